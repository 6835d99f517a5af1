package io.github.seamline.internal.bridge;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The switch of one join point. The JIT takes its state for a constant, and recompiles when that changes. */
public final class JoinPointSwitch {
    private static final Map<String, JoinPointSwitch> GATES = new ConcurrentHashMap<>();
    private static final MethodHandle CLOSED = MethodHandles.constant(HitFactory.class, null);

    final MutableCallSite site = new MutableCallSite(CLOSED);
    volatile @Nullable HitFactory door;

    private JoinPointSwitch() {}

    /** Returns the gate of a join point, which every copy of its class shares. */
    public static JoinPointSwitch of(String key) {
        JoinPointSwitch gate = GATES.get(key);
        if (gate == null) {
            JoinPointSwitch fresh = new JoinPointSwitch();
            gate = GATES.putIfAbsent(key, fresh);
            return gate == null ? fresh : gate;
        }
        return gate;
    }

    /** Opens the gate to a door, or closes it if that is null. */
    public synchronized void set(@Nullable HitFactory opened) {
        if (door != opened) {
            door = opened;
            site.setTarget(opened == null ? CLOSED : MethodHandles.constant(HitFactory.class, opened));
            MutableCallSite.syncAll(new MutableCallSite[] {site});
        }
    }
}
