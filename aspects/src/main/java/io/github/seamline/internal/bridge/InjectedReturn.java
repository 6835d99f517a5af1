package io.github.seamline.internal.bridge;

/**
 * Carries a {@code returnAt} from a call or a field access through the {@code finally} blocks around it. Woven code
 * throws it only at the handlers that clean up, so no {@code catch} clause sees it, and it never leaves the method.
 */
@SuppressWarnings({"serial", "ExtendsThrowable"})
public final class InjectedReturn extends Throwable {
    private final Hit hit;

    private InjectedReturn(Hit hit) {
        super(null, null, false, false);
        this.hit = hit;
    }

    public static Throwable of(Hit hit) {
        return new InjectedReturn(hit);
    }

    /** Returns the hit that has the value to return. */
    public static Hit hitOf(Throwable injectedReturn) {
        return ((InjectedReturn) injectedReturn).hit;
    }

    /** Returns what a {@code try} goes on with after a resource has failed to close: that failure overrides a return. */
    public static Throwable prevailing(Throwable first, Throwable ofClosing) {
        return first instanceof InjectedReturn ? ofClosing : first;
    }
}
