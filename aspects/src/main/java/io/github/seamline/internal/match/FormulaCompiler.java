package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Formula;
import io.github.seamline.internal.flow.Local;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Compiles a {@link Formula} to instructions that end in a jump, which is taken if the test is true. */
final class FormulaCompiler {
    /** In the order of the opcodes. */
    private static final List<String> COMPARISONS = Arrays.asList("==", "!=", "<", ">=", ">", "<=");

    private static final String ARITHMETIC = "+-*/%";

    /** The types that arithmetic is done in, from the narrowest. */
    private static final List<Type> NUMBERS =
            Arrays.asList(Type.INT_TYPE, Type.LONG_TYPE, Type.FLOAT_TYPE, Type.DOUBLE_TYPE);

    private static final Type REFERENCE = Type.getType(Object.class);

    final List<AbstractInsnNode> nodes = new ArrayList<>();

    private final ClassNode owner;
    private final boolean hasThis;
    private final LocalFlow locals;
    private final Map<Local, Integer> slots;
    private final @Nullable Type result;

    /**
     * Prepares to compile a test for one edge.
     *
     * @param hasThis whether slot 0 holds {@code this}, as it also does in a static method to which advice has moved the body
     * @param result the type of the call's result that is on the stack there, or null if there is none
     */
    FormulaCompiler(ClassNode owner, boolean hasThis, LocalFlow locals, Edge edge, @Nullable Type result) {
        this.owner = owner;
        this.hasThis = hasThis;
        this.locals = locals;
        this.slots = locals.on(edge);
        this.result = result;
    }

    /** Returns whether a test could be compiled. It cannot if it needs a variable that is out of reach, or unboxing. */
    boolean compile(Formula test) {
        Formula first = test;
        while (first.left != null) {
            first = first.left;
        }
        if ((first.form == Formula.Form.CALL) != (result != null)) {
            return false;
        }
        if (test.left == null || test.right == null) {
            return Type.INT_TYPE.equals(push(test)) && jump(Opcodes.IFNE);
        }
        int comparison = COMPARISONS.indexOf(String.valueOf(test.value));
        Type type = comparison < 0 ? null : pushBoth(test.left, test.right);
        if (type == null || type.equals(REFERENCE)) {
            return type != null && comparison < 2 && jump(Opcodes.IF_ACMPEQ + comparison);
        } else if (type.equals(Type.INT_TYPE)) {
            return jump(Opcodes.IF_ICMPEQ + comparison);
        }
        // NaN must make the test false, so it counts as greater under < and <=, and else as less.
        int nanIsGreater = String.valueOf(test.value).startsWith("<") ? 1 : 0;
        nodes.add(new InsnNode(
                type.equals(Type.LONG_TYPE)
                        ? Opcodes.LCMP
                        : (type.equals(Type.FLOAT_TYPE) ? Opcodes.FCMPL : Opcodes.DCMPL) + nanIsGreater));
        return jump(Opcodes.IFEQ + comparison);
    }

    private boolean jump(int opcode) {
        return nodes.add(new JumpInsnNode(opcode, new LabelNode()));
    }

    /** Pushes a value, and returns its type on the stack, or null if it cannot be compiled. */
    private @Nullable Type push(Formula formula) {
        Object value = formula.value;
        switch (formula.form) {
            case CALL:
                return result == null ? null : onStack(result);
            case LITERAL:
                nodes.add(value == null ? new InsnNode(Opcodes.ACONST_NULL) : new LdcInsnNode(value));
                return value == null ? REFERENCE : value instanceof Long ? Type.LONG_TYPE : Type.INT_TYPE;
            case LOCAL:
                return pushLocal((Local) Objects.requireNonNull(value));
            case FIELD:
                return pushField(String.valueOf(value));
            default:
                Type type = pushBoth(Objects.requireNonNull(formula.left), Objects.requireNonNull(formula.right));
                if (type == null || type.equals(REFERENCE)) {
                    return null;
                }
                nodes.add(new InsnNode(type.getOpcode(Opcodes.IADD + 4 * ARITHMETIC.indexOf(String.valueOf(value)))));
                return type;
        }
    }

    /** Pushes two operands, each widened to the type of the other if that is wider. */
    private @Nullable Type pushBoth(Formula left, Formula right) {
        Type first = push(left);
        int between = nodes.size();
        Type second = push(right);
        if (first == null || second == null || first.equals(second)) {
            return second == null ? null : first;
        }
        int from = Math.min(NUMBERS.indexOf(first), NUMBERS.indexOf(second));
        int to = Math.max(NUMBERS.indexOf(first), NUMBERS.indexOf(second));
        if (from < 0) {
            return null;
        }
        // The conversions come in groups of three, one group for each type that is converted.
        InsnNode widening = new InsnNode(Opcodes.I2L + 3 * from + to - 1);
        nodes.add(NUMBERS.indexOf(first) == from ? between : nodes.size(), widening);
        return NUMBERS.get(to);
    }

    private @Nullable Type pushLocal(Local local) {
        Integer slot = slots.get(local);
        String descriptor = locals.descriptorOf(local);
        if (slot == null || descriptor == null) {
            return null;
        }
        nodes.add(new VarInsnNode(Type.getType(descriptor).getOpcode(Opcodes.ILOAD), slot));
        return onStack(Type.getType(descriptor));
    }

    private @Nullable Type pushField(String name) {
        for (FieldNode field : owner.fields) {
            boolean isStatic = (field.access & Opcodes.ACC_STATIC) != 0;
            if (field.name.equals(name) && (isStatic || hasThis)) {
                if (!isStatic) {
                    nodes.add(new VarInsnNode(Opcodes.ALOAD, 0));
                }
                nodes.add(new FieldInsnNode(
                        isStatic ? Opcodes.GETSTATIC : Opcodes.GETFIELD, owner.name, name, field.desc));
                return onStack(Type.getType(field.desc));
            }
        }
        return null;
    }

    private static Type onStack(Type type) {
        return type.getSort() >= Type.ARRAY ? REFERENCE : type.getSort() <= Type.INT ? Type.INT_TYPE : type;
    }
}
