package io.github.seamline.internal.inject;

import io.github.seamline.internal.scope.Revision;
import io.github.seamline.internal.spi.JoinPoint;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The injections of every scope, by join point. A join point is armed exactly while it is listed here. */
public final class Registry {
    private static final Map<JoinPoint, Dispatcher> DISPATCHERS = new ConcurrentHashMap<>();

    private Registry() {}

    /** Returns how many join points are armed. */
    public static int armed() {
        return DISPATCHERS.size();
    }

    static synchronized void add(Injection injection) {
        // Landings come first, so that no thread jumps to a join point that is still at rest.
        for (JoinPoint landing : injection.landings) {
            acquire(landing);
        }
        for (JoinPoint joinPoint : injection.joinPoints) {
            acquire(joinPoint).add(injection);
        }
        Revision.advance();
    }

    static synchronized void remove(Injection injection) {
        for (JoinPoint joinPoint : injection.joinPoints) {
            Dispatcher dispatcher = DISPATCHERS.get(joinPoint);
            if (dispatcher != null) {
                dispatcher.remove(injection);
            }
            release(joinPoint);
        }
        for (JoinPoint landing : injection.landings) {
            release(landing);
        }
        Revision.advance();
    }

    static InjectionsAtPlace[] placesAt(JoinPoint joinPoint) {
        Dispatcher dispatcher = DISPATCHERS.get(joinPoint);
        return dispatcher == null ? new InjectionsAtPlace[0] : dispatcher.places();
    }

    private static Dispatcher acquire(JoinPoint joinPoint) {
        Dispatcher dispatcher = DISPATCHERS.get(joinPoint);
        if (dispatcher == null) {
            dispatcher = new Dispatcher(joinPoint);
            joinPoint.arm(dispatcher);
            DISPATCHERS.put(joinPoint, dispatcher);
        }
        dispatcher.users++;
        return dispatcher;
    }

    private static void release(JoinPoint joinPoint) {
        Dispatcher dispatcher = DISPATCHERS.get(joinPoint);
        if (dispatcher != null && --dispatcher.users == 0) {
            DISPATCHERS.remove(joinPoint);
            joinPoint.arm(null);
        }
    }
}
