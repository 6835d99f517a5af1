package io.github.seamline.internal.operation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Finds the parameters and locals at an operation in the class file's debug information. Without {@code -g} there are none. */
public final class NamedLocals {
    private final ClassOperations scanned;

    /** For each lambda's method, by name and descriptor, the variables that it captures, in the slots that it has them in. */
    private final Map<String, List<LocalVariableNode>> captured = new HashMap<>();

    public NamedLocals(ClassOperations scanned) {
        this.scanned = scanned;
        for (MethodFrames method : scanned.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                Handle body = instruction instanceof InvokeDynamicInsnNode
                        ? MethodReferences.implementationOf((InvokeDynamicInsnNode) instruction)
                        : null;
                if (body != null && body.getName().startsWith("lambda$")) {
                    captured.put(
                            body.getName() + body.getDesc(), capturedBy(method, (InvokeDynamicInsnNode) instruction));
                }
            }
        }
    }

    /** Returns the variables that have a value at an operation, in the order of their slots. */
    public Collection<LocalVariableNode> at(Operation operation) {
        Map<Integer, LocalVariableNode> bySlot = new TreeMap<>();
        MethodFrames method = operation.method;
        capturedIn(method).stream()
                .filter(variable -> !variable.name.isEmpty())
                .forEach(variable -> bySlot.put(variable.index, variable));
        method.variablesAt(operation.instruction).forEach(variable -> bySlot.put(variable.index, variable));
        // Older compilers list a variable from its first assignment on, also on paths that have not assigned it.
        Frame<BasicValue> frame = method.frameAt(operation.instruction);
        bySlot.values().removeIf(variable -> !holds(frame.getLocal(variable.index), Type.getType(variable.desc)));
        return bySlot.values();
    }

    /** Returns why assigning a variable would not do what it does in the source, or null if it would. */
    public @Nullable String whyUnwritable(MethodFrames method, LocalVariableNode variable) {
        if (capturedIn(method).stream().anyMatch(copy -> copy.index == variable.index)) {
            return "the lambda has only a copy of it";
        }
        return mayBeConstant(method, variable)
                ? "the code never reads it: it is unused, or a compile-time constant that the compiler has copied to its uses"
                : null;
    }

    /** Returns the names of the locals that the class has captured, and then those of each class further out. */
    public List<Set<String>> capturedByClasses() {
        List<Set<String>> names = new ArrayList<>();
        for (ClassNode node = scanned.node; node != null; node = enclosingClassOf(node)) {
            names.add(node.fields.stream()
                    .map(field -> field.name)
                    .filter(name -> name.startsWith("val$"))
                    .map(name -> name.substring("val$".length()))
                    .collect(Collectors.toCollection(TreeSet::new)));
        }
        return names;
    }

    private @Nullable ClassNode enclosingClassOf(ClassNode node) {
        String outer = node.innerClasses.stream()
                .filter(nested -> nested.name.equals(node.name) && nested.outerName != null)
                .map(nested -> nested.outerName)
                .findFirst()
                .orElse(node.outerClass);
        return outer == null ? null : scanned.hierarchy.read(outer);
    }

    private List<LocalVariableNode> capturedIn(MethodFrames method) {
        return captured.getOrDefault(method.node.name + method.node.desc, Collections.emptyList());
    }

    /** ECJ and javac 8 may not name the captured variables in the lambda, but the code that makes it loads each by name. */
    private static List<LocalVariableNode> capturedBy(MethodFrames method, InvokeDynamicInsnNode creation) {
        List<LocalVariableNode> variables = new ArrayList<>();
        Type[] types = Type.getArgumentTypes(creation.desc);
        int slot = 0;
        for (int i = 0; i < types.length; i++) {
            LocalVariableNode outer = method.variableLoadedBy(method.neighbour(creation, i - types.length));
            variables.add(new LocalVariableNode(
                    outer == null ? "" : outer.name, types[i].getDescriptor(), null, null, null, slot));
            slot += types[i].getSize();
        }
        return variables;
    }

    /** A constant is stored like any variable, and then never loaded. */
    private static boolean mayBeConstant(MethodFrames method, LocalVariableNode variable) {
        int start = method.positionOf(variable.start);
        AbstractInsnNode value = start < 2 ? null : method.instructions.get(start - 2);
        if (value == null || value.getOpcode() < Opcodes.ICONST_M1 || value.getOpcode() > Opcodes.LDC) {
            return false;
        }
        return method.instructions.stream()
                .filter(instruction ->
                        instruction instanceof VarInsnNode && ((VarInsnNode) instruction).var == variable.index)
                .map(method::variableLoadedBy)
                .noneMatch(loaded -> loaded != null && loaded.name.equals(variable.name));
    }

    private static boolean holds(BasicValue value, Type type) {
        return value.getType() != null
                && !TracedValue.awaitsConstructor(value)
                && value.getType().getOpcode(Opcodes.ILOAD) == type.getOpcode(Opcodes.ILOAD);
    }
}
