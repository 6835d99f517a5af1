package io.github.seamline.internal.inject;

import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An armed join point: receives its arrivals and carries out its injections. An arrival takes no lock. */
final class Dispatcher implements Consumer<Arrival> {
    /** How many injections are here or land here. Guarded, like {@link #injections}, by the registry's lock. */
    int users;

    private final JoinPoint joinPoint;

    /** By place, then by phase, then by age. */
    private final List<Injection> injections = new ArrayList<>();

    private volatile InjectionsAtPlace[] stops = new InjectionsAtPlace[0];

    /** The injection, if there is just one and it has no condition: the usual case in a hot loop. */
    private volatile @Nullable Injection lone;

    /** Those of the class that arrived last. Threads may race to set it, as each checks what it reads. */
    private @Nullable Names lastNames;

    Dispatcher(JoinPoint joinPoint) {
        this.joinPoint = joinPoint;
    }

    @Override
    public void accept(Arrival arrival) {
        ThreadState thread = ThreadState.current();
        if (thread.dispatching) {
            return;
        }
        thread.dispatching = true;
        try {
            Names names = namesIn(arrival.declaringClass());
            Object luggage = arrival.luggage();
            Injection only = lone;
            if (luggage != null) {
                land((TakeJump.Luggage) luggage, thread, arrival, names);
            } else if (only != null && only.isRoutine() && only.appliesTo(thread, names.type)) {
                run(only, arrival, names);
            } else {
                visitStops(thread, arrival, names, Integer.MIN_VALUE);
            }
        } finally {
            thread.dispatching = false;
        }
    }

    InjectionsAtPlace[] stops() {
        return stops;
    }

    void add(Injection injection) {
        int index = injections.size();
        while (index > 0 && actsBefore(injection, injections.get(index - 1))) {
            index--;
        }
        injections.add(index, injection);
        publish();
    }

    void remove(Injection injection) {
        injections.remove(injection);
        lastNames = null;
        publish();
    }

    private void land(TakeJump.Luggage luggage, ThreadState thread, Arrival arrival, Names names) {
        try {
            luggage.jump.supplies.unpack(arrival, names);
        } catch (Throwable thrown) {
            luggage.injection.fail(thrown);
            arrival.thenThrow(thrown);
            return;
        }
        visitStops(thread, arrival, names, luggage.jump.supplies.landing.order());
    }

    private void visitStops(ThreadState thread, Arrival arrival, Names names, int firstOrder) {
        Injection leaving = null;
        for (InjectionsAtPlace stop : stops) {
            if (stop.order < firstOrder) {
                continue;
            }
            boolean[] selected = stop.conditional ? stop.select(thread, arrival, names) : null;
            if (stop.conditional && selected == null) {
                return;
            }
            for (int i = 0; i < stop.injections.length; i++) {
                Injection injection = stop.injections[i];
                if (selected == null ? applies(injection, thread, names) : selected[i] && injection.isLive()) {
                    injection.request.fulfil();
                    if (injection.leaves()) {
                        leaving = injection;
                    } else if (!run(injection, arrival, names)) {
                        return;
                    }
                }
            }
            // A skip leaves out the next statement only, and the remaining places lie before that.
            if (leaving != null && !leaving.skips()) {
                break;
            }
        }
        if (leaving != null && leaving.isLive()) {
            run(leaving, arrival, names);
        }
    }

    private static boolean applies(Injection injection, ThreadState thread, Names names) {
        boolean applies = injection.appliesTo(thread, names.type);
        if (!applies) {
            injection.request.markPassedBy(injection);
        }
        return applies;
    }

    /** Returns false if the action failed. The failure is thrown into the code too, so that nothing runs on. */
    private static boolean run(Injection injection, Arrival arrival, Names names) {
        try {
            injection.action.run(injection, arrival, names);
            return true;
        } catch (Throwable thrown) {
            injection.fail(thrown);
            arrival.thenThrow(thrown);
            return false;
        }
    }

    private Names namesIn(Class<?> type) {
        Names names = lastNames;
        if (names == null || names.type != type) {
            names = Names.at(joinPoint, type);
            lastNames = names;
        }
        return names;
    }

    private void publish() {
        List<InjectionsAtPlace> grouped = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= injections.size(); end++) {
            if (end == injections.size()
                    || injections.get(end).place.order()
                            != injections.get(start).place.order()) {
                grouped.add(new InjectionsAtPlace(injections.subList(start, end)));
                start = end;
            }
        }
        stops = grouped.toArray(new InjectionsAtPlace[0]);
        lone = injections.size() == 1 && injections.get(0).trigger.isUnconditional() ? injections.get(0) : null;
    }

    private static boolean actsBefore(Injection a, Injection b) {
        int byPlace = Integer.compare(a.place.order(), b.place.order());
        return byPlace != 0 ? byPlace < 0 : a.action.phase.compareTo(b.action.phase) < 0;
    }
}
