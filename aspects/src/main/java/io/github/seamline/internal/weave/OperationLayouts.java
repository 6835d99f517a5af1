package io.github.seamline.internal.weave;

import io.github.seamline.internal.match.ClassFiles;
import io.github.seamline.internal.operation.ClassOperations;
import io.github.seamline.internal.operation.MemberUse;
import io.github.seamline.internal.operation.MethodFrames;
import io.github.seamline.internal.operation.NamedLocals;
import io.github.seamline.internal.operation.Operation;
import io.github.seamline.internal.operation.TracedValue;
import io.github.seamline.internal.operation.UseKind;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.OperationLayout;
import io.github.seamline.internal.source.SourceText;
import io.github.seamline.internal.spi.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Lays out the join points of calls and field accesses. It reads the class file alone, so a layout stays the same when
 * labels are woven into the same method later.
 */
final class OperationLayouts {
    private static final Pattern STATIC_IMPORT = Pattern.compile("\\bimport\\s+static\\s+([\\w$.*\\s]+);");
    private static final String USE_AFTER = " Use a point in the code that runs afterwards, or throwAt.";

    private final ClassOperations scanned;
    private final ClassFiles classes;
    private final NamedLocals namedLocals;
    private final List<String> staticImports = new ArrayList<>();

    OperationLayouts(ClassOperations scanned, @Nullable SourceText source, ClassFiles classes) {
        this.scanned = scanned;
        this.classes = classes;
        this.namedLocals = new NamedLocals(scanned);
        Matcher imports = STATIC_IMPORT.matcher(source == null ? "" : source.code());
        while (imports.find()) {
            staticImports.add(imports.group(1).replaceAll("\\s", ""));
        }
    }

    OperationPlan of(Operation operation) {
        OperationPlan plan = start(operation);
        JoinPointLayout layout = plan.layout;
        MethodFrames method = operation.method;
        for (LocalVariableNode local : namedLocals.at(operation)) {
            String whyUnwritable = namedLocals.whyUnwritable(method, local);
            plan.localSlots.put(layout.variables.size(), local.index);
            layout.variables.add(new Variable(
                    local.name,
                    local.desc,
                    null,
                    whyUnwritable != null ? whyUnwritable : whyNoCast(Type.getType(local.desc)),
                    true));
        }
        if (!method.hasThis()) {
            layout.whyNoThis = method.node.name.startsWith("lambda$")
                    ? "the lambda does not use it, or the code is static"
                    : "the code is static";
            layout.whyNoReturn =
                    method.node.name.equals("<clinit>") ? "Java allows no return in an initialiser." + USE_AFTER : null;
        } else if (TracedValue.awaitsConstructor(
                method.frameAt(operation.instruction).getLocal(0))) {
            layout.whyNoThis = "it comes before super(...) or this(...)";
            layout.whyNoReturn =
                    "A constructor cannot return before it has called super(...) or this(...)." + USE_AFTER;
        }
        if (wasMovedOut(operation)) {
            layout.whyNoReturn =
                    "AspectJ has moved it into a method of its own for around advice, so a return would leave only that."
                            + USE_AFTER;
        }
        return finish(plan, operation);
    }

    /** AspectJ names such a method after the member that is used. Unlike a moved body, it has no named variables. */
    private static boolean wasMovedOut(Operation operation) {
        MethodNode method = operation.method.node;
        String member = operation.use.isConstructor() ? "init$" : operation.use.name;
        return method.name.startsWith(member + "_aroundBody") && method.localVariables.isEmpty();
    }

    /** Lays out the call that a method reference stands for. Like a lambda that captures nothing, it has no locals. */
    OperationPlan ofReference(ReferenceForwarder forwarder) {
        OperationPlan plan = start(forwarder.call);
        plan.forwarder = forwarder;
        plan.layout.whyNoThis = "a method reference does not have it";
        plan.details().unseenReference = forwarder.holdingField.unseenInterface();
        return finish(plan, forwarder.reference);
    }

    /** Adds the arguments and the result. */
    private OperationPlan start(Operation operation) {
        OperationPlan plan = new OperationPlan(operation);
        List<Variable> variables = plan.layout.variables;
        MemberUse use = operation.use;
        OperationLayout details = new OperationLayout();
        plan.layout.operation = details;
        details.isCall = use.kind == UseKind.CALL;
        details.line = operation.line;
        if (details.isCall) {
            details.owner = use.owner.replace('/', '.');
            details.name = use.sourceName();
            details.descriptor = use.descriptor;
        }
        for (Type type : use.parameterTypes()) {
            String name = details.isCall ? "$" + (variables.size() + 1) : Variable.VALUE;
            variables.add(new Variable(name, type.getDescriptor(), null, whyNoCast(type), false));
        }
        Type result = use.resultType();
        if (result.getSort() != Type.VOID) {
            details.result = variables.size();
            details.answerDescriptor = answerType(operation).getDescriptor();
            variables.add(new Variable(
                    details.isCall ? Variable.RESULT : Variable.VALUE,
                    result.getDescriptor(),
                    null,
                    whyNoCast(result),
                    false));
        }
        if (use.kind == UseKind.READ) {
            details.fieldToRead = use.owner.replace('/', '.') + "." + use.name;
        }
        return plan;
    }

    /** Adds the target and the facts about the class, and derives the key from the operation as the source wrote it. */
    private OperationPlan finish(OperationPlan plan, Operation written) {
        Operation operation = plan.operation;
        JoinPointLayout layout = plan.layout;
        if (operation.target >= 0) {
            Frame<BasicValue> frame = operation.frame();
            boolean unfinished = TracedValue.awaitsConstructor(
                    frame.getStack(frame.getStackSize() - operation.operands + operation.target));
            plan.details().target = layout.variables.size();
            layout.variables.add(new Variable(
                    Variable.TARGET,
                    Type.getObjectType(operation.use.owner).getDescriptor(),
                    unfinished ? "its constructor has not called super(...) yet" : null,
                    "only the arguments, the result and the value can be replaced",
                    false));
        }
        layout.ids = IntStream.range(0, layout.variables.size()).toArray();
        layout.returnDescriptor = Type.getReturnType(operation.method.node.desc).getDescriptor();
        layout.staticImports.addAll(staticImports);
        layout.enclosingLocals.addAll(namedLocals.capturedByClasses());
        MethodNode method = written.method.node;
        layout.seal(scanned.node.name + "." + method.name + method.desc + " " + written.use.identity() + "#o"
                + written.ordinal);
        return plan;
    }

    /** The code casts the result of a generic method at once, so an answer of any other type could only fail there. */
    private Type answerType(Operation operation) {
        AbstractInsnNode next = operation.method.neighbour(operation.instruction, 1);
        if (next != null && next.getOpcode() == Opcodes.CHECKCAST && operation.use.kind == UseKind.CALL) {
            MethodNode callee = scanned.hierarchy.methodOf(operation.use);
            if (callee != null && callee.signature != null && callee.signature.contains(")T")) {
                return Type.getObjectType(((TypeInsnNode) next).desc);
            }
        }
        return operation.use.resultType();
    }

    private @Nullable String whyNoCast(Type type) {
        return classes.isAccessible(type, scanned.node.name) ? null : JoinPointCode.INACCESSIBLE;
    }
}
