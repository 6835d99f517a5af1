package io.github.seamline.internal.bridge;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The switch of one join point. The JIT takes its state for a constant, and recompiles when that changes. */
public final class Gate {
    private static final Map<String, Gate> GATES = new ConcurrentHashMap<>();
    private static final MethodHandle CLOSED = MethodHandles.constant(Door.class, null);

    final MutableCallSite site = new MutableCallSite(CLOSED);
    volatile @Nullable Door door;

    private Gate() {}

    /** Returns the gate of a join point, which every copy of its class shares. */
    public static Gate of(String key) {
        Gate gate = GATES.get(key);
        if (gate == null) {
            Gate fresh = new Gate();
            gate = GATES.putIfAbsent(key, fresh);
            return gate == null ? fresh : gate;
        }
        return gate;
    }

    /** Opens the gate to a door, or closes it if that is null. */
    public synchronized void set(@Nullable Door opened) {
        if (door != opened) {
            door = opened;
            site.setTarget(opened == null ? CLOSED : MethodHandles.constant(Door.class, opened));
            MutableCallSite.syncAll(new MutableCallSite[] {site});
        }
    }
}
