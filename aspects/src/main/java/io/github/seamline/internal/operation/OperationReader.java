package io.github.seamline.internal.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Says what the source wrote where the class file has an instruction.
 *
 * <p>Mostly that is the instruction's own member. But compilers for Java 10 and older reach a private member of another
 * nested class through an <em>accessor</em>: {@code total} becomes {@code Outer.access$000(outer)}, and a private
 * constructor gets a twin with one more parameter. An accessor that does one thing is seen through, so that the join
 * point stands in its caller. One that reads and writes, as for {@code total++}, is a {@link FieldUpdate}.
 */
final class OperationReader {
    private static final String ACCESSOR = "access$";

    private final ClassHierarchy hierarchy;

    OperationReader(ClassHierarchy hierarchy) {
        this.hierarchy = hierarchy;
    }

    /** Returns whether a call is one of an accessor. */
    private static boolean callsAccessor(MethodInsnNode call) {
        return call.getOpcode() == Opcodes.INVOKESTATIC && call.name.startsWith(ACCESSOR);
    }

    /** Returns the operations that an instruction stands for: none, one, or the read and the write of an update. */
    List<Operation> read(MethodFrames method, AbstractInsnNode instruction) {
        MethodNode accessor = instruction instanceof MethodInsnNode && callsAccessor((MethodInsnNode) instruction)
                ? methodOf((MethodInsnNode) instruction)
                : null;
        FieldUpdate update = accessor == null ? null : FieldUpdate.of(accessor);
        if (update == null) {
            Operation operation = readOne(method, instruction);
            return operation == null ? Collections.emptyList() : Collections.singletonList(operation);
        }
        List<Operation> both = new ArrayList<>();
        for (FieldInsnNode access : update.accesses) {
            Operation operation = Objects.requireNonNull(describe(method, instruction, access, null));
            operation.update = update;
            both.add(operation);
        }
        return both;
    }

    private @Nullable Operation readOne(MethodFrames method, AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode) {
            return reference(method, (InvokeDynamicInsnNode) instruction);
        }
        if (instruction instanceof MethodInsnNode
                && ((MethodInsnNode) instruction).name.equals(MemberUse.CONSTRUCTOR)
                && method.producerOfTarget((MethodInsnNode) instruction) == null) {
            // No "new" has made its target, so this is super(...) or this(...).
            return null;
        }
        return instruction instanceof MethodInsnNode || instruction instanceof FieldInsnNode
                ? describe(method, instruction, instruction, null)
                : null;
    }

    private @Nullable Operation reference(MethodFrames method, InvokeDynamicInsnNode creation) {
        MethodInsnNode call = MethodReferences.callOf(creation);
        if (call == null) {
            return null;
        }
        // Some compilers name the class that declares the method. The source names the type of the bound target.
        Type[] bound = Type.getArgumentTypes(creation.desc);
        boolean isBound = bound.length == 1
                && call.getOpcode() != Opcodes.INVOKESTATIC
                && call.getOpcode() != Opcodes.INVOKESPECIAL;
        return describe(method, creation, call, isBound ? bound[0].getInternalName() : null);
    }

    private @Nullable Operation describe(
            MethodFrames method, AbstractInsnNode at, AbstractInsnNode access, @Nullable String namedOwner) {
        MethodInsnNode call = access instanceof MethodInsnNode ? (MethodInsnNode) access : null;
        if (call != null && call.name.equals(MemberUse.CONSTRUCTOR)) {
            return creation(method, at, call);
        }
        AbstractInsnNode meant = call != null && callsAccessor(call) ? soleMemberUsedBy(call) : access;
        if (meant == null) {
            return null;
        }
        MemberUse use = useOf(meant, namedOwner);
        Operation operation = new Operation(use, method, at);
        operation.target = use.isStatic ? -1 : 0;
        operation.firstArgument = use.isStatic ? 0 : 1;
        operation.operands = operation.firstArgument + use.parameterTypes().length;
        operation.leavesWrittenValue = use.kind == UseKind.WRITE && call != null && !call.desc.endsWith(")V");
        return operation;
    }

    private static MemberUse useOf(AbstractInsnNode access, @Nullable String namedOwner) {
        int opcode = access.getOpcode();
        if (access instanceof FieldInsnNode) {
            FieldInsnNode field = (FieldInsnNode) access;
            boolean reads = opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC;
            return new MemberUse(
                    reads ? UseKind.READ : UseKind.WRITE,
                    field.owner,
                    field.name,
                    field.desc,
                    opcode <= Opcodes.PUTSTATIC);
        }
        MethodInsnNode call = (MethodInsnNode) access;
        return new MemberUse(
                UseKind.CALL,
                namedOwner == null ? call.owner : namedOwner,
                call.name,
                call.desc,
                opcode == Opcodes.INVOKESTATIC);
    }

    /** Describes a {@code new}, leaving out the parameters that the source's constructor does not have. */
    private @Nullable Operation creation(MethodFrames method, AbstractInsnNode at, MethodInsnNode call) {
        Type[] parameters = Type.getArgumentTypes(call.desc);
        int first = 0;
        int end = parameters.length;
        ClassNode created = call.owner.startsWith("java/") ? null : hierarchy.read(call.owner);
        if (created != null && (created.access & Opcodes.ACC_ENUM) != 0) {
            return null;
        } else if (created != null) {
            MethodNode constructor = ClassHierarchy.methodIn(created, call.name, call.desc);
            AbstractInsnNode real = constructor != null && (constructor.access & Opcodes.ACC_SYNTHETIC) != 0
                    ? soleMemberUsedBy(call)
                    : null;
            end = real instanceof MethodInsnNode ? Type.getArgumentCount(((MethodInsnNode) real).desc) : end;
            first = end > 0 && takesOuterInstance(created, parameters[0]) ? 1 : 0;
            MethodNode declared = real instanceof MethodInsnNode ? methodOf((MethodInsnNode) real) : constructor;
            end = Math.max(first, end - capturedValues(created, declared));
        }
        String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, Arrays.copyOfRange(parameters, first, end));
        Operation operation =
                new Operation(new MemberUse(UseKind.CALL, call.owner, call.name, descriptor, false), method, at);
        operation.operands = 1 + parameters.length;
        operation.firstArgument = 1 + first;
        return operation;
    }

    /**
     * Counts the locals that a local class takes behind its constructor's own parameters. It keeps each in a field, except
     * that ECJ does not if only the constructor uses it. Such a parameter is known by having no name.
     */
    private static int capturedValues(ClassNode created, @Nullable MethodNode constructor) {
        int fields = (int) created.fields.stream()
                .filter(field -> field.name.startsWith("val$"))
                .count();
        if (created.outerClass == null
                || constructor == null
                || constructor.localVariables == null
                || constructor.localVariables.isEmpty()) {
            return fields;
        }
        int unnamed = 0;
        int slot = 1;
        for (Type parameter : Type.getArgumentTypes(constructor.desc)) {
            int own = slot;
            unnamed = constructor.localVariables.stream().anyMatch(local -> local.index == own) ? 0 : unnamed + 1;
            slot += parameter.getSize();
        }
        return Math.max(fields, unnamed);
    }

    private boolean takesOuterInstance(ClassNode created, Type firstParameter) {
        for (InnerClassNode nested : created.innerClasses) {
            if (nested.name.equals(created.name) && nested.outerName != null) {
                return (nested.access & Opcodes.ACC_STATIC) == 0;
            }
        }
        if (created.fields.stream().anyMatch(field -> field.name.startsWith("this$"))) {
            return true;
        }
        // Since Java 18 a local class that does not use its outer instance keeps no field for it, but still takes it.
        ClassNode outer = created.outerMethod == null || "java/lang/Record".equals(created.superName)
                ? null
                : hierarchy.read(created.outerClass);
        MethodNode enclosing =
                outer == null ? null : ClassHierarchy.methodIn(outer, created.outerMethod, created.outerMethodDesc);
        return enclosing != null
                && (enclosing.access & Opcodes.ACC_STATIC) == 0
                && firstParameter.equals(Type.getObjectType(created.outerClass));
    }

    /** Returns the one call or field access in the method that a call leads to, or null if there is not just one. */
    private @Nullable AbstractInsnNode soleMemberUsedBy(MethodInsnNode call) {
        MethodNode accessor = methodOf(call);
        List<AbstractInsnNode> used = accessor == null ? Collections.emptyList() : membersUsedBy(accessor);
        return used.size() == 1 ? used.get(0) : null;
    }

    private @Nullable MethodNode methodOf(MethodInsnNode call) {
        ClassNode owner = hierarchy.read(call.owner);
        return owner == null ? null : ClassHierarchy.methodIn(owner, call.name, call.desc);
    }

    private static List<AbstractInsnNode> membersUsedBy(MethodNode method) {
        List<AbstractInsnNode> used = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof FieldInsnNode
                    || (instruction instanceof MethodInsnNode
                            && !((MethodInsnNode) instruction).name.startsWith("$jacoco"))) {
                used.add(instruction);
            }
        }
        return used;
    }
}
