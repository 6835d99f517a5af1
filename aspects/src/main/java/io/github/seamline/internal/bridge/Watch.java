package io.github.seamline.internal.bridge;

import org.jspecify.annotations.Nullable;

/**
 * What the code of a region calls. Each run of a watched method holds one of these in a local, or null if its thread
 * neither records nor replays. The static methods accept that null, which saves the woven code a branch.
 */
public abstract class Watch {
    /** Set by the agent when a region is first used. */
    public static volatile @Nullable Watch entrance;

    public static @Nullable Watch enter(@Nullable Object self, int method) {
        Watch first = entrance;
        return first == null ? null : first.open(self, method);
    }

    /** Called by the methods of the JDK that open connections, start processes and write files. */
    public static void world(String action, @Nullable Object detail) {
        Watch first = entrance;
        if (first != null) {
            first.guard(action, detail);
        }
    }

    /** The call that stands for a hit. It does nothing: the aspect's advice on it dispatches the hit. */
    public static void reach(Watch hit) {}

    public static boolean wantsArguments(@Nullable Watch watch) {
        return watch != null && watch.needsArguments();
    }

    public static void returned(@Nullable Object result, @Nullable Watch watch) {
        if (watch != null) {
            watch.afterCall(result);
        }
    }

    public static void returned(long bits, @Nullable Watch watch) {
        if (watch != null) {
            watch.afterCall(bits);
        }
    }

    public static void returned(double result, @Nullable Watch watch) {
        if (watch != null) {
            watch.afterCall(result);
        }
    }

    public static void exit(@Nullable Object result, @Nullable Watch watch, int line) {
        if (watch != null) {
            watch.leave(result, line);
        }
    }

    public static void exit(long bits, @Nullable Watch watch, int line) {
        if (watch != null) {
            watch.leave(bits, line);
        }
    }

    public static void exit(double result, @Nullable Watch watch, int line) {
        if (watch != null) {
            watch.leave(result, line);
        }
    }

    public static void thrown(Throwable thrown, @Nullable Watch watch, boolean leaves) {
        if (watch != null) {
            watch.handle(thrown, leaves);
        }
    }

    /** Comes before a conditional jump. Unless {@link #fellThrough} comes next, the jump was taken. */
    public static void fork(@Nullable Watch watch, int number) {
        if (watch != null) {
            watch.beforeJump(number);
        }
    }

    public static void fellThrough(@Nullable Watch watch) {
        if (watch != null) {
            watch.afterJump();
        }
    }

    public static void select(int key, @Nullable Watch watch, int table) {
        if (watch != null) {
            watch.beforeSwitch(key, table);
        }
    }

    /** Comes before {@code ==} or {@code !=} on two objects. Returns what the first is to be compared with. */
    public static @Nullable Object compare(@Nullable Object first, @Nullable Object second, @Nullable Watch watch) {
        if (watch == null || first == null || second == null || first.getClass() != second.getClass()) {
            return second;
        }
        return watch.countsAsSame(first, second) ? first : second;
    }

    /** Comes after {@code instanceof}, whose operand and answer it is given. */
    public static boolean tested(@Nullable Object operand, boolean isInstance, @Nullable Watch watch) {
        if (watch != null && operand != null && isInstance) {
            watch.afterTypeTest(operand);
        }
        return isInstance;
    }

    public static Object reference(Object function, @Nullable Object receiver, @Nullable Watch watch, int callee) {
        return watch == null ? function : watch.refer(function, receiver, callee);
    }

    public static boolean wants(@Nullable Object target, Watch watch, int callee) {
        return watch.select(target, callee);
    }

    /** Returns whether to read {@link #answer} in the place of the field. */
    public static boolean read(@Nullable Object value, Watch watch, int field) {
        return watch.access(value, field, false);
    }

    /** Returns whether to leave the write out. */
    public static boolean write(@Nullable Object value, Watch watch, int field) {
        return watch.access(value, field, true);
    }

    public abstract void begin(@Nullable Object[] arguments);

    /** Returns whether the call that {@link #wants} asked for is answered. */
    public abstract boolean call(@Nullable Object[] arguments) throws Throwable;

    public abstract @Nullable Object answer();

    /** Returns whether the call is to be made with the values of {@link #argument}. */
    public abstract boolean hasNewArguments();

    public abstract @Nullable Object argument(int index);

    /** Hands the current hit to the runtime. The aspect's advice calls it. */
    public abstract void dispatch();

    protected abstract @Nullable Watch open(@Nullable Object self, int method);

    protected abstract void guard(String action, @Nullable Object detail);

    protected abstract boolean needsArguments();

    protected abstract boolean select(@Nullable Object target, int callee);

    protected abstract void afterCall(@Nullable Object result);

    protected abstract void leave(@Nullable Object result, int line);

    protected abstract void handle(Throwable thrown, boolean leaves);

    protected abstract boolean access(@Nullable Object value, int field, boolean write);

    protected abstract Object refer(Object function, @Nullable Object receiver, int callee);

    protected abstract boolean countsAsSame(Object first, Object second);

    protected abstract void afterTypeTest(Object instance);

    protected abstract void beforeJump(int number);

    protected abstract void afterJump();

    protected abstract void beforeSwitch(int key, int table);
}
