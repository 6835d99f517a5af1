package io.github.seamline.internal.snapshot;

/** What the call stack tells about the use of a snapshot matcher. */
public final class Callers {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private Callers() {}

    /** Returns the class that called the method of {@code api} that is running, or the named class around it. */
    public static Class<?> of(Class<?> api) {
        Class<?> caller = STACK.walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                .dropWhile(type -> !type.equals(api))
                .filter(type -> !type.equals(api))
                .findFirst()
                .orElse(api));
        return named(caller);
    }

    /** Returns the first class, from this one outwards, whose name holds no number that a compiler chose. */
    public static Class<?> named(Class<?> type) {
        Class<?> named = type;
        while (named.isAnonymousClass() || named.isLocalClass()) {
            named = named.getEnclosingClass();
        }
        return named;
    }

    /** Returns whether Hamcrest's {@code not} is asking. Its value is meant to differ, and must never be stored. */
    public static boolean isNegated() {
        return STACK.walk(
                frames -> frames.anyMatch(frame -> frame.getClassName().equals("org.hamcrest.core.IsNot")));
    }
}
