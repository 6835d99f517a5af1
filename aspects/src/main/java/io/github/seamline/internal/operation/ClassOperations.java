package io.github.seamline.internal.operation;

import io.github.seamline.internal.source.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.JSRInlinerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The operations of one class: the calls, method references and field accesses that its source wrote. */
public final class ClassOperations {
    public final ClassNode node;
    public final ClassHierarchy hierarchy;

    /** The methods that hold code of the source, with any subroutines inlined. */
    public final List<MethodFrames> methods = new ArrayList<>();

    /** In the order of the class file. */
    public final List<Operation> operations = new ArrayList<>();

    private final @Nullable SourceText source;
    private @Nullable SourceCalls sourceCalls;

    /** Reads a class, which must have been parsed with its debug information. */
    public ClassOperations(ClassNode node, @Nullable SourceText source, ClassHierarchy hierarchy) {
        this.node = node;
        this.source = source;
        this.hierarchy = hierarchy;
        OperationReader reader = new OperationReader(hierarchy);
        for (MethodNode method : node.methods) {
            if (method.instructions.size() > 0 && holdsSourceCode(method)) {
                MethodFrames frames = new MethodFrames(node.name, withoutSubroutines(method));
                methods.add(frames);
                read(frames, reader);
            }
        }
    }

    private void read(MethodFrames method, OperationReader reader) {
        Set<AbstractInsnNode> generated = generatedCallsIn(method);
        Map<String, Integer> counts = new HashMap<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (generated.contains(instruction)) {
                continue;
            }
            for (Operation operation : reader.read(method, instruction)) {
                if (!isToolsMember(operation.use)) {
                    operation.line = method.lineOf(instruction);
                    operation.ordinal = counts.merge(operation.use.identity(), 1, Integer::sum) - 1;
                    operations.add(operation);
                }
            }
        }
    }

    private Set<AbstractInsnNode> generatedCallsIn(MethodFrames method) {
        GeneratedCalls shapes = new GeneratedCalls(method);
        // A constructor call or a concatenation is found in the source by its "new", and any other call by itself.
        Map<AbstractInsnNode, AbstractInsnNode> soughtAs = new HashMap<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode && shapes.includes((MethodInsnNode) instruction)) {
                MethodInsnNode call = (MethodInsnNode) instruction;
                AbstractInsnNode creation = call.name.equals(MemberUse.CONSTRUCTOR)
                        ? method.producerOfTarget(call)
                        : shapes.concatenationOf(call);
                soughtAs.put(call, creation == null ? call : creation);
            }
        }
        if (source != null && !soughtAs.isEmpty()) {
            sourceCalls = sourceCalls == null ? new SourceCalls(source) : sourceCalls;
            Set<AbstractInsnNode> doubtful = new HashSet<>(soughtAs.values());
            doubtful.addAll(soughtAs.keySet());
            soughtAs.values().removeAll(sourceCalls.written(method, doubtful));
        }
        return soughtAs.keySet();
    }

    private boolean holdsSourceCode(MethodNode method) {
        if ((node.access & Opcodes.ACC_SYNTHETIC) != 0 || node.name.contains("$AjcClosure")) {
            return false;
        }
        if (method.name.startsWith("lambda$") || method.name.matches(".*_aroundBody\\d+")) {
            return true;
        }
        boolean isEnumMethod = (node.access & Opcodes.ACC_ENUM) != 0
                && (method.access & Opcodes.ACC_STATIC) != 0
                && ((method.name.equals("values") && method.desc.startsWith("()"))
                        || (method.name.equals("valueOf") && method.desc.startsWith("(Ljava/lang/String;)")));
        return (method.access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_BRIDGE)) == 0
                && !isEnumMethod
                && !isToolsName(method.name);
    }

    /** Returns whether a member is one that a compiler, JaCoCo, AspectJ, Hibernate or Seamline has added. */
    private static boolean isToolsMember(MemberUse use) {
        return isToolsName(use.name)
                || use.name.equals("aspectOf")
                || use.name.contains("_aroundBody")
                || use.owner.startsWith("org/aspectj/runtime/")
                || use.owner.contains("$AjcClosure")
                || use.owner.startsWith("io/github/seamline/internal/bridge/");
    }

    private static boolean isToolsName(String name) {
        return name.indexOf('$') >= 0 && name.matches("(\\$|ajc\\$|this\\$|val\\$|access\\$|ENUM\\$).+|.*\\$advice");
    }

    /** Compilers for Java 5 may call a {@code finally} block as a subroutine. Each call gets a copy instead. */
    private static MethodNode withoutSubroutines(MethodNode method) {
        if (Arrays.stream(method.instructions.toArray())
                .noneMatch(instruction -> instruction.getOpcode() == Opcodes.JSR)) {
            return method;
        }
        MethodNode inlined = new JSRInlinerAdapter(
                null,
                method.access,
                method.name,
                method.desc,
                method.signature,
                method.exceptions.toArray(new String[0]));
        method.accept(inlined);
        return inlined;
    }
}
