package io.github.seamline.internal.watch;

import io.github.seamline.internal.bridge.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Writes instructions and stack map frames into a watched method. Frames are taken from the method's own, so no class is
 * looked up. The method's {@link Watch} lies in the first slot after its own locals, and arguments are parked after that.
 */
final class WatchCode extends InstructionAdapter {
    static final String WATCH = "io/github/seamline/internal/bridge/Watch";
    static final String WATCH_TYPE = "L" + WATCH + ";";
    static final String OBJECT = "Ljava/lang/Object;";

    final int watchSlot;

    private final AnalyzerAdapter analyzer;
    private final boolean hasFrames;

    /** The stops at the method's end, each with the place that it jumps back to. */
    private final Map<JumpTarget, Label> detours = new LinkedHashMap<>();

    WatchCode(AnalyzerAdapter analyzer, int watchSlot, boolean hasFrames) {
        super(Opcodes.ASM9, analyzer);
        this.analyzer = analyzer;
        this.watchSlot = watchSlot;
        this.hasFrames = hasFrames;
    }

    /** Returns the types on the operand stack, one for each slot, or null in an old class file that does not tell. */
    @Nullable
    List<Object> stack() {
        return analyzer.stack;
    }

    List<Object> locals() {
        return analyzer.locals == null ? Collections.emptyList() : analyzer.locals;
    }

    void loadWatch() {
        visitVarInsn(Opcodes.ALOAD, watchSlot);
    }

    void callStatic(String name, String descriptor) {
        invokestatic(WATCH, name, descriptor, false);
    }

    void callWatch(String name, String descriptor) {
        invokevirtual(WATCH, name, descriptor, false);
    }

    /** Writes a jump to a new place, which remembers the frame that it is reached with. */
    JumpTarget jump(int opcode) {
        JumpTarget target = new JumpTarget();
        if (opcode == Opcodes.GOTO) {
            target.remember();
        }
        visitJumpInsn(opcode, target.label);
        if (opcode != Opcodes.GOTO) {
            target.remember();
        }
        return target;
    }

    /**
     * Writes the jump from an answer of some type, which lies on the stack, to the place where the real value arrives too.
     *
     * <p>To word a NullPointerException, the JVM follows the code from top to bottom as far as the instruction that threw. If two
     * ways have met by then, it cannot tell where the null came from. So the jump goes by way of the method's end, unless an
     * object is under construction, with which the verifier allows no jump backwards.
     */
    void jumpFromAnswer(Type type, JumpTarget meeting) {
        boolean mayBeNamed = type.getSort() >= Type.ARRAY || type.getSort() == Type.INT;
        if (mayBeNamed && hasFrames && !isConstructing()) {
            detours.put(jump(Opcodes.GOTO), meeting.label);
        } else {
            goTo(meeting.label);
        }
    }

    /** Writes the stops of {@link #jumpFromAnswer}, after all other code. */
    void writeDetours() {
        detours.forEach((stop, meeting) -> {
            stop.place();
            goTo(meeting);
        });
    }

    /** Returns a new place, which is to be reached with the frame that holds now. */
    JumpTarget target() {
        JumpTarget target = new JumpTarget();
        target.remember();
        return target;
    }

    private boolean isConstructing() {
        return analyzer.stack == null
                || Stream.concat(analyzer.stack.stream(), analyzer.locals.stream())
                        .anyMatch(type -> type instanceof Label || Opcodes.UNINITIALIZED_THIS.equals(type));
    }

    /** Writes one of the method's own frames, with the watch added. */
    void ownFrame(@Nullable Object[] locals, int localCount, @Nullable Object[] stack, int stackCount) {
        List<Object> all = new ArrayList<>();
        int slots = 0;
        for (int i = 0; i < localCount; i++) {
            all.add(Objects.requireNonNull(locals[i]));
            slots += isWide(all.get(i)) ? 2 : 1;
        }
        all.addAll(Collections.nCopies(watchSlot - slots, Opcodes.TOP));
        all.add(WATCH);
        if (hasFrames) {
            visitFrame(Opcodes.F_NEW, all.size(), all.toArray(), stackCount, stack);
        }
    }

    /** Pushes an array of the values in some consecutive slots. */
    void pack(Type[] types, int firstSlot) {
        iconst(types.length);
        newarray(OBJECT_TYPE);
        int slot = firstSlot;
        for (int i = 0; i < types.length; i++) {
            dup();
            iconst(i);
            load(slot, types[i]);
            box(types[i]);
            astore(OBJECT_TYPE);
            slot += types[i].getSize();
        }
    }

    void box(Type type) {
        if (type.getSort() < Type.ARRAY) {
            String wrapper = wrapperOf(type);
            invokestatic(wrapper, "valueOf", "(" + type + ")L" + wrapper + ";", false);
        }
    }

    /** Pushes the watch's answer as a value of a type. */
    void pushAnswer(Type type) {
        if (type.getSort() != Type.VOID) {
            loadWatch();
            callWatch("answer", "()" + OBJECT);
            checkcast(type.getSort() < Type.ARRAY ? Type.getObjectType(wrapperOf(type)) : type);
            if (type.getSort() < Type.ARRAY) {
                invokevirtual(wrapperOf(type), type.getClassName() + "Value", "()" + type, false);
            }
        }
    }

    void copyTop(Type type) {
        visitInsn(type.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
    }

    void dropTop(Type type) {
        visitInsn(type.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    }

    /** Pushes a copy of a result as an object, a long or a double, and returns the descriptor of that. */
    String copyResult(Type type) {
        if (type.getSort() == Type.VOID) {
            aconst(null);
            return OBJECT;
        }
        copyTop(type);
        if (type.getSort() <= Type.FLOAT) {
            visitInsn(type.getSort() == Type.FLOAT ? Opcodes.F2D : Opcodes.I2L);
        }
        boolean fraction = type.getSort() == Type.FLOAT || type.getSort() == Type.DOUBLE;
        return type.getSort() >= Type.ARRAY ? OBJECT : fraction ? "D" : "J";
    }

    private static String wrapperOf(Type primitive) {
        String[] bySort = {"Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double"};
        return "java/lang/" + bySort[primitive.getSort()];
    }

    private static boolean isWide(Object type) {
        return Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type);
    }

    /** The analyzer gives a long or double two entries, and a frame gives it one. */
    private static Object[] compact(List<Object> slots) {
        List<Object> types = new ArrayList<>();
        for (int i = 0; i < slots.size(); i += isWide(slots.get(i)) ? 2 : 1) {
            types.add(slots.get(i));
        }
        return types.toArray();
    }

    /** A place in the added code. */
    final class JumpTarget {
        final Label label = new Label();
        private Object @Nullable [] locals;
        private Object[] stack = {};

        private void remember() {
            if (analyzer.locals != null) {
                locals = compact(analyzer.locals);
                stack = compact(analyzer.stack);
            }
        }

        /** Forgets the parked arguments, which only some of the ways to this place have. */
        JumpTarget withoutParked() {
            int watch = locals == null ? -1 : Arrays.asList(locals).indexOf(WATCH);
            locals = locals == null ? null : Arrays.copyOf(locals, watch + 1);
            return this;
        }

        /** Gives the parked arguments their declared types, which is all that their replacements are known to have. */
        JumpTarget withParked(Type[] types) {
            int first = locals == null ? -1 : Arrays.asList(locals).indexOf(WATCH) + 1;
            for (int i = 0; i < types.length && locals != null; i++) {
                if (types[i].getSort() >= Type.ARRAY) {
                    locals[first + i] = types[i].getInternalName();
                }
            }
            return this;
        }

        /** Does the same for the arguments on top of the stack. */
        JumpTarget withOperands(Type[] types) {
            for (int i = 0; i < types.length && locals != null; i++) {
                if (types[i].getSort() >= Type.ARRAY) {
                    stack[stack.length - types.length + i] = types[i].getInternalName();
                }
            }
            return this;
        }

        void place() {
            visitLabel(label);
            if (hasFrames && locals != null) {
                visitFrame(Opcodes.F_NEW, locals.length, locals, stack.length, stack);
            }
        }

        /** Places it where one of the method's own frames may follow, which must not be at the same offset. */
        void placeLast() {
            place();
            nop();
        }
    }
}
