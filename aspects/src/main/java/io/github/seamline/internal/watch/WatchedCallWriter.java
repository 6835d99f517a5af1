package io.github.seamline.internal.watch;

import io.github.seamline.internal.spi.WatchedMember;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the code around one call or one use of a field. A call becomes, in effect:
 *
 * <pre>{@code
 * if (watch != null && Watch.wants(dao, watch, 17) && watch.call(new Object[] {id})) {
 *     order = (Order) watch.answer();
 * } else {
 *     order = dao.find(id);
 *     Watch.returned(order, watch);
 * }
 * }</pre>
 *
 * A call has no handler of its own. What it throws is seen at the start of the handler that catches it, or by one
 * handler around the whole method.
 */
final class WatchedCallWriter {
    private static final String OBJECT = WatchCode.OBJECT;
    private static final String WATCH = WatchCode.WATCH_TYPE;

    /** Common parameter types for which the code that replaces a lambda would only take up room. */
    private static final Pattern NO_FUNCTIONS =
            Pattern.compile("java/(lang/(?!Runnable)|math/|time/|util/(List|Map|Set|Date)$).*");

    private final ClassWatching owner;
    private final WatchCode code;

    WatchedCallWriter(ClassWatching owner, WatchCode code) {
        this.owner = owner;
        this.code = code;
    }

    /** Writes a call, or the use of an instance field, so that the watch can answer it. */
    void watchCall(
            WatchedMember.MemberKind callKind, String type, String name, String descriptor, int line, Runnable call) {
        Type[] parameters = Type.getArgumentTypes(descriptor);
        boolean creates = callKind == WatchedMember.MemberKind.CONSTRUCTOR_CALL;
        Type result = creates ? Type.getObjectType(type) : Type.getReturnType(descriptor);
        int[] slots = new int[parameters.length + 1];
        slots[0] = code.watchSlot + 1;
        for (int i = 0; i < parameters.length; i++) {
            slots[i + 1] = slots[i] + parameters[i].getSize();
        }
        code.loadWatch();
        WatchCode.JumpTarget plain = code.jump(Opcodes.IFNULL).withoutParked().withOperands(parameters);
        for (int i = parameters.length - 1; i >= 0; i--) {
            code.store(slots[i], parameters[i]);
        }
        code.visitInsn(creates || callKind == WatchedMember.MemberKind.STATIC_CALL ? Opcodes.ACONST_NULL : Opcodes.DUP);
        code.loadWatch();
        code.iconst(owner.register(callKind, type, name, descriptor, 0, line));
        code.callStatic("wants", "(" + OBJECT + WATCH + "I)Z");
        WatchCode.JumpTarget reload = code.jump(Opcodes.IFEQ).withParked(parameters);
        code.loadWatch();
        code.pack(parameters, slots[0]);
        code.callWatch("call", "([" + OBJECT + ")Z");
        WatchCode.JumpTarget proceed = code.jump(Opcodes.IFEQ);
        if (callKind != WatchedMember.MemberKind.STATIC_CALL) {
            code.visitInsn(creates ? Opcodes.POP2 : Opcodes.POP);
        }
        code.pushAnswer(result);
        WatchCode.JumpTarget end = code.target().withoutParked();
        // What a constructor gives is never null.
        code.jumpFromAnswer(creates ? Type.VOID_TYPE : result, end);
        proceed.place();
        replaceCallbacks(parameters, slots, reload, type.startsWith("java/lang/reflect/"));
        reload.place();
        for (int i = 0; i < parameters.length; i++) {
            code.load(slots[i], parameters[i]);
        }
        if (parameters.length == 0) {
            code.nop();
        }
        plain.place();
        call.run();
        String copied = code.copyResult(result);
        code.loadWatch();
        code.callStatic("returned", "(" + copied + WATCH + ")V");
        end.placeLast();
    }

    /** Writes the code that takes the arguments back from the watch, which may have put proxies in front of lambdas. */
    private void replaceCallbacks(Type[] parameters, int[] slots, WatchCode.JumpTarget otherwise, boolean reflective) {
        code.nop();
        boolean first = true;
        for (int i = 0; i < parameters.length; i++) {
            // In a call by reflection, the callbacks lie in the array of arguments.
            if (reflective ? parameters[i].getSort() == Type.ARRAY : mayBeLambda(parameters[i])) {
                if (first) {
                    code.loadWatch();
                    code.callWatch("hasNewArguments", "()Z");
                    code.ifeq(otherwise.label);
                    first = false;
                }
                code.loadWatch();
                code.iconst(i);
                code.callWatch("argument", "(I)" + OBJECT);
                code.checkcast(parameters[i]);
                code.store(slots[i], parameters[i]);
            }
        }
    }

    private static boolean mayBeLambda(Type type) {
        return type.getSort() == Type.OBJECT
                && !NO_FUNCTIONS.matcher(type.getInternalName()).matches();
    }

    /** Writes the use of a static field so that the watch can replace what is read, or leave the write out. */
    void watchStatic(boolean reads, Type type, int field, Runnable access) {
        if (reads) {
            access.run();
        }
        code.loadWatch();
        WatchCode.JumpTarget plain = code.jump(Opcodes.IFNULL);
        code.copyTop(type);
        code.box(type);
        code.loadWatch();
        code.iconst(field);
        code.callStatic(reads ? "read" : "write", "(" + OBJECT + WATCH + "I)Z");
        code.ifeq(plain.label);
        code.dropTop(type);
        if (reads) {
            code.pushAnswer(type);
            code.jumpFromAnswer(type, plain);
            plain.placeLast();
        } else {
            WatchCode.JumpTarget end = code.jump(Opcodes.GOTO);
            plain.place();
            access.run();
            end.placeLast();
        }
    }
}
