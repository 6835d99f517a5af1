package io.github.seamline.internal.watch;

import io.github.seamline.internal.spi.WatchedMember;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/**
 * Copies a method and adds the code that watches it: its entry and exits, its handlers, its branches, its uses of
 * {@code ==} and {@code instanceof}, and through {@link WatchedCallWriter} its calls and fields.
 */
final class WatchedMethodWriter extends MethodVisitor {
    private static final String OBJECT = WatchCode.OBJECT;
    private static final String WATCH = WatchCode.WATCH_TYPE;

    private final ClassWatching owner;
    private final MethodNode method;
    private final WatchedMember.MemberKind kind;
    private final WatchCode code;
    private final StaticMutations.Tracker statics;
    private final WatchedCallWriter calls;
    private final HandlerRanges handlers;
    private final Label bodyStart = new Label();
    private int line;
    private int branches;
    private int unfinishedObjects;

    WatchedMethodWriter(ClassWatching owner, MethodNode method, WatchedMember.MemberKind kind, WatchCode code) {
        super(Opcodes.ASM9, code);
        this.owner = owner;
        this.method = method;
        this.kind = kind;
        this.code = code;
        this.statics = owner.mutations.tracker(code);
        this.calls = new WatchedCallWriter(owner, code);
        this.handlers = new HandlerRanges(method);
    }

    @Override
    public void visitCode() {
        code.visitCode();
        boolean isStatic = (method.access & Opcodes.ACC_STATIC) != 0;
        if (isStatic || isConstructor()) {
            code.aconst(null);
        } else {
            code.visitVarInsn(Opcodes.ALOAD, 0);
        }
        code.iconst(owner.register(kind, owner.name, method.name, method.desc, method.access, 0));
        code.callStatic("enter", "(" + OBJECT + "I)" + WATCH);
        code.visitVarInsn(Opcodes.ASTORE, code.watchSlot);
        if (!method.name.startsWith("<")) {
            code.loadWatch();
            code.callStatic("wantsArguments", "(" + WATCH + ")Z");
            WatchCode.JumpTarget begun = code.jump(Opcodes.IFEQ);
            code.loadWatch();
            code.pack(Type.getArgumentTypes(method.desc), isStatic ? 0 : 1);
            code.callWatch("begin", "([" + OBJECT + ")V");
            begun.placeLast();
        }
        code.visitLabel(bodyStart);
    }

    @Override
    public void visitLabel(Label label) {
        code.visitLabel(label);
        if (handlers.isReportingPlace(label) && watchesBody()) {
            code.dup();
            reportThrown(false);
        }
    }

    @Override
    public void visitFrame(
            int type, int localCount, @Nullable Object[] locals, int stackCount, @Nullable Object[] stack) {
        code.ownFrame(locals, localCount, stack, stackCount);
    }

    @Override
    public void visitLineNumber(int number, Label start) {
        line = number;
        code.visitLineNumber(number, start);
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
            String result = code.copyResult(Type.getReturnType(method.desc));
            code.loadWatch();
            code.iconst(line);
            code.callStatic("exit", "(" + result + WATCH + "I)V");
        } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE && watchesBody()) {
            statics.mutate(opcode == Opcodes.LASTORE || opcode == Opcodes.DASTORE ? 4 : 3);
        }
        code.visitInsn(opcode);
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
        code.visitVarInsn(opcode, slot);
        statics.pushed(null);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        unfinishedObjects += opcode == Opcodes.NEW ? 1 : 0;
        boolean testsType = opcode == Opcodes.INSTANCEOF && watchesBody() && !type.startsWith("java/");
        if (testsType) {
            code.dup();
        }
        code.visitTypeInsn(opcode, type);
        if (testsType) {
            code.loadWatch();
            code.callStatic("tested", "(" + OBJECT + "Z" + WATCH + ")Z");
        }
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
        if (watchesBody() && (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE)) {
            code.dup2();
            code.loadWatch();
            code.callStatic("compare", "(" + OBJECT + OBJECT + WATCH + ")" + OBJECT);
            code.swap();
            code.pop();
        }
        boolean counted = owner.branches && watchesBody() && opcode != Opcodes.GOTO;
        if (counted) {
            code.loadWatch();
            code.iconst(nextBranch());
            code.callStatic("fork", "(" + WATCH + "I)V");
        }
        code.visitJumpInsn(opcode, label);
        if (counted) {
            code.loadWatch();
            code.callStatic("fellThrough", "(" + WATCH + ")V");
        }
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
        countSwitch(IntStream.rangeClosed(min, max).toArray(), labels, otherwise);
        code.visitTableSwitchInsn(min, max, otherwise, labels);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
        countSwitch(keys, labels, otherwise);
        code.visitLookupSwitchInsn(otherwise, keys, labels);
    }

    @Override
    public void visitFieldInsn(int opcode, String type, String name, String descriptor) {
        Runnable access = () -> code.visitFieldInsn(opcode, type, name, descriptor);
        if (!watchesBody() || type.startsWith("java/") || ClassWatching.isGenerated(name)) {
            access.run();
        } else if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC) {
            int field = owner.register(WatchedMember.MemberKind.STATIC_FIELD, type, name, descriptor, 0, line);
            calls.watchStatic(opcode == Opcodes.GETSTATIC, Type.getType(descriptor), field, access);
        } else if (type.equals(owner.name) || isSuperUnfinished()) {
            access.run();
        } else if (opcode == Opcodes.GETFIELD) {
            calls.watchCall(
                    WatchedMember.MemberKind.FIELD_ACCESS, type, "get:" + name, "()" + descriptor, line, access);
        } else {
            calls.watchCall(
                    WatchedMember.MemberKind.FIELD_ACCESS, type, "set:" + name, "(" + descriptor + ")V", line, access);
        }
        statics.pushed(opcode == Opcodes.GETSTATIC ? type + "." + name : null);
    }

    @Override
    public void visitMethodInsn(int opcode, String type, String name, String descriptor, boolean ofInterface) {
        Runnable call = () -> code.visitMethodInsn(opcode, type, name, descriptor, ofInterface);
        int slots = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
        boolean creates = name.equals("<init>");
        boolean plainNew = creates && unfinishedObjects > 0 && isFreshPair(slots);
        unfinishedObjects -= creates && unfinishedObjects > 0 ? 1 : 0;
        if (watchesBody() && opcode != Opcodes.INVOKESTATIC && StaticMutations.isMutator(name)) {
            statics.mutate(slots);
        }
        if (!watchesBody()
                || (creates && !plainNew)
                || !(owner.mayCross(type, name) || ClassWatching.takesFunction(type, descriptor))) {
            call.run();
        } else if (creates) {
            calls.watchCall(WatchedMember.MemberKind.CONSTRUCTOR_CALL, type, "new", descriptor, line, call);
        } else {
            boolean isStatic = opcode == Opcodes.INVOKESTATIC;
            calls.watchCall(
                    isStatic ? WatchedMember.MemberKind.STATIC_CALL : WatchedMember.MemberKind.INSTANCE_CALL,
                    type,
                    name,
                    descriptor,
                    line,
                    call);
        }
        statics.pushed(null);
    }

    /** A method reference calls its method from a class that the JVM spins, where no call can be watched. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... constants) {
        boolean lambda = bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && bootstrap.getName().equals("metafactory");
        Handle callee = lambda ? (Handle) constants[1] : null;
        int captured = Type.getArgumentTypes(descriptor).length;
        if (callee == null
                || !watchesBody()
                || captured > 1
                || callee.getName().startsWith("lambda$")
                || !owner.mayCross(callee.getOwner(), callee.getName())
                || (captured == 1
                        && (callee.getTag() == Opcodes.H_INVOKESTATIC
                                || callee.getTag() == Opcodes.H_NEWINVOKESPECIAL))) {
            code.visitInvokeDynamicInsn(name, descriptor, bootstrap, constants);
            return;
        }
        if (captured == 1) {
            code.dup();
        } else {
            code.aconst(null);
        }
        code.visitInvokeDynamicInsn(name, descriptor, bootstrap, constants);
        code.swap();
        code.loadWatch();
        boolean creates = callee.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        WatchedMember.MemberKind callKind = callee.getTag() == Opcodes.H_INVOKESTATIC
                ? WatchedMember.MemberKind.STATIC_CALL
                : WatchedMember.MemberKind.INSTANCE_CALL;
        code.iconst(owner.register(
                creates ? WatchedMember.MemberKind.CONSTRUCTOR_CALL : callKind,
                callee.getOwner(),
                creates ? "new" : callee.getName(),
                callee.getDesc(),
                0,
                line));
        code.callStatic("reference", "(" + OBJECT + OBJECT + WATCH + "I)" + OBJECT);
        code.checkcast(Type.getReturnType(descriptor));
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
        // No handler may cover the part of a constructor before super(). Its caller sees what it throws.
        if (!isConstructor()) {
            Label handler = new Label();
            code.visitTryCatchBlock(bodyStart, handler, handler, null);
            code.visitLabel(handler);
            code.ownFrame(new Object[0], 0, new Object[] {"java/lang/Throwable"}, 1);
            code.dup();
            reportThrown(true);
            code.athrow();
        }
        code.writeDetours();
        // The added code needs at most an array, its copy, an index, a wide value and two more slots for a watch.
        code.visitMaxs(maxStack + 8, code.watchSlot + 1 + maxStack);
    }

    private void countSwitch(int[] keys, Object[] labels, Object otherwise) {
        if (owner.branches && watchesBody()) {
            code.dup();
            code.loadWatch();
            code.iconst(owner.registry.add(new WatchRegistry.SwitchTable(nextBranch(), keys, labels, otherwise)));
            code.callStatic("select", "(I" + WATCH + "I)V");
        }
    }

    private int nextBranch() {
        return (owner.name + method.name + method.desc).hashCode() * 31 + branches++;
    }

    private void reportThrown(boolean leaves) {
        code.loadWatch();
        code.iconst(leaves ? 1 : 0);
        code.callStatic("thrown", "(Ljava/lang/Throwable;" + WATCH + "Z)V");
    }

    /** Returns whether a constructor's target lies on the stack twice and nowhere else, as {@code new} leaves it. */
    private boolean isFreshPair(int slots) {
        List<Object> stack = code.stack();
        if (stack == null) {
            return true;
        }
        int target = stack.size() - slots;
        Object fresh = stack.get(target);
        return fresh instanceof Label
                && target > 0
                && stack.indexOf(fresh) == target - 1
                && !code.locals().contains(fresh);
    }

    private boolean isSuperUnfinished() {
        return code.locals().contains(Opcodes.UNINITIALIZED_THIS);
    }

    private boolean isConstructor() {
        return method.name.equals("<init>");
    }

    private boolean watchesBody() {
        return kind == WatchedMember.MemberKind.METHOD;
    }
}
