package io.github.seamline.internal.bridge;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns one join point on and off. Woven code asks it for a {@link HitFactory}, and passes the join point by if it gets
 * null. The JIT takes the answer for a constant, and compiles the method again when it changes.
 */
public final class JoinPointSwitch {
    private static final Map<String, JoinPointSwitch> SWITCHES = new ConcurrentHashMap<>();
    private static final MethodHandle OFF = MethodHandles.constant(HitFactory.class, null);

    final MutableCallSite callSite = new MutableCallSite(OFF);
    volatile @Nullable HitFactory factory;

    private JoinPointSwitch() {}

    /** Returns the switch of a join point, which every loaded copy of its class shares. */
    public static JoinPointSwitch of(String key) {
        JoinPointSwitch known = SWITCHES.get(key);
        if (known == null) {
            JoinPointSwitch fresh = new JoinPointSwitch();
            known = SWITCHES.putIfAbsent(key, fresh);
            return known == null ? fresh : known;
        }
        return known;
    }

    /** Turns the join point on with a factory, or off with null. */
    public synchronized void set(@Nullable HitFactory newFactory) {
        if (factory != newFactory) {
            factory = newFactory;
            callSite.setTarget(newFactory == null ? OFF : MethodHandles.constant(HitFactory.class, newFactory));
            MutableCallSite.syncAll(new MutableCallSite[] {callSite});
        }
    }
}
