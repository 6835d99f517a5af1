package io.github.seamline.internal.inject;

import io.github.seamline.internal.scope.Revision;
import io.github.seamline.internal.spi.JoinPoint;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The injections of every scope, by join point. A join point is armed exactly while it is listed here. */
public final class Registry {
    private static final Map<JoinPoint, Dispatcher> SITES = new ConcurrentHashMap<>();

    private Registry() {}

    /** Returns how many join points are armed. */
    public static int armed() {
        return SITES.size();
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
            Dispatcher site = SITES.get(joinPoint);
            if (site != null) {
                site.remove(injection);
            }
            release(joinPoint);
        }
        for (JoinPoint landing : injection.landings) {
            release(landing);
        }
        Revision.advance();
    }

    static InjectionsAtPlace[] stopsAt(JoinPoint joinPoint) {
        Dispatcher site = SITES.get(joinPoint);
        return site == null ? new InjectionsAtPlace[0] : site.stops();
    }

    private static Dispatcher acquire(JoinPoint joinPoint) {
        Dispatcher site = SITES.get(joinPoint);
        if (site == null) {
            site = new Dispatcher(joinPoint);
            joinPoint.arm(site);
            SITES.put(joinPoint, site);
        }
        site.users++;
        return site;
    }

    private static void release(JoinPoint joinPoint) {
        Dispatcher site = SITES.get(joinPoint);
        if (site != null && --site.users == 0) {
            SITES.remove(joinPoint);
            joinPoint.arm(null);
        }
    }
}
