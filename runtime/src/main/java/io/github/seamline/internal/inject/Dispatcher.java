package io.github.seamline.internal.inject;

import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An armed join point: receives its arrivals and carries out its injections. An arrival takes no lock. */
final class Dispatcher implements Consumer<Arrival> {
    /** Set once a region is used. */
    static volatile @Nullable InjectionObserver observer;

    /** How many injections are here or land here. Guarded, like {@link #injections}, by the registry's lock. */
    int users;

    private final JoinPoint joinPoint;

    /** The injections in the order in which they act: by the rank of their place, then by phase, then oldest first. */
    private final List<Injection> injections = new ArrayList<>();

    private volatile InjectionsAtPlace[] places = new InjectionsAtPlace[0];

    /** The injection, if there is just one and it has no condition: the usual case in a hot loop. */
    private volatile @Nullable Injection lone;

    /** The names in the class that arrived last. Threads may race to set it, since each checks the class of what it reads. */
    private @Nullable Names lastNames;

    /** The state of the thread that arrived first, which is usually the only one. Threads may race to set it. */
    private @Nullable ThreadState firstThread;

    Dispatcher(JoinPoint joinPoint) {
        this.joinPoint = joinPoint;
    }

    @Override
    public void accept(Arrival arrival) {
        ThreadState thread = ThreadState.current(firstThread);
        if (firstThread == null) {
            firstThread = thread;
        }
        if (thread.dispatching) {
            return;
        }
        thread.dispatching = true;
        try {
            Names names = namesIn(arrival.declaringClass());
            Object jumpTaken = arrival.jumpTaken();
            Injection only = lone;
            if (jumpTaken != null) {
                land((TakeJump.JumpTaken) jumpTaken, thread, arrival, names);
            } else if (only != null && only.isQuiet() && only.appliesTo(thread, names.type)) {
                run(only, arrival, names);
            } else {
                visitPlaces(thread, arrival, names, Integer.MIN_VALUE);
            }
        } finally {
            thread.dispatching = false;
        }
    }

    InjectionsAtPlace[] places() {
        return places;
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

    private void land(TakeJump.JumpTaken jumpTaken, ThreadState thread, Arrival arrival, Names names) {
        try {
            jumpTaken.jump.supplies.assignAll(arrival, names);
        } catch (Throwable thrown) {
            jumpTaken.injection.fail(thrown);
            arrival.thenThrow(thrown);
            return;
        }
        visitPlaces(thread, arrival, names, jumpTaken.jump.supplies.landing.order());
    }

    private void visitPlaces(ThreadState thread, Arrival arrival, Names names, int firstOrder) {
        Injection ending = null;
        for (InjectionsAtPlace atPlace : places) {
            if (atPlace.order < firstOrder) {
                continue;
            }
            boolean[] selected = atPlace.conditional ? atPlace.select(thread, arrival, names) : null;
            if (atPlace.conditional && selected == null) {
                return;
            }
            List<Injection> pauses = Collections.emptyList();
            for (int i = 0; i < atPlace.injections.length; i++) {
                Injection injection = atPlace.injections[i];
                if (selected == null
                        ? InjectionsAtPlace.applies(injection, thread, arrival, names)
                        : selected[i] && injection.isLive()) {
                    injection.verbCall.fulfil();
                    if (injection.action.effect.endsHit()) {
                        ending = injection;
                    } else if (injection.action.effect == Effect.HOLDS) {
                        pauses = new ArrayList<>(pauses);
                        pauses.add(injection);
                    } else if (!run(injection, arrival, names)) {
                        return;
                    }
                }
            }
            // A pause holds the thread only here, after the answer, throw or return has been counted as reached.
            // Otherwise a test that ends while the thread is held would fail for an unreached injection.
            for (int i = 0; i < pauses.size(); i++) {
                if (!run(pauses.get(i), arrival, names)) {
                    return;
                }
            }
            // A skip leaves out the next statement only, and the remaining places lie before that.
            if (ending != null && ending.action.effect != Effect.SKIPS) {
                break;
            }
        }
        // A thread that a pause held until the end of the test still gets its answer, so that it does not make the real
        // call.
        if (ending != null && (ending.isLive() || ending.owner.testClass() == null)) {
            run(ending, arrival, names);
        }
    }

    /** Returns false if the action failed. The failure is thrown into the code too, so that nothing runs on. */
    private static boolean run(Injection injection, Arrival arrival, Names names) {
        try {
            Action action = injection.action;
            InjectionObserver told = action.effect.changesTheRun() ? observer : null;
            if (told == null) {
                action.run(injection, arrival, names);
            } else {
                runObserved(told, injection, arrival, names);
            }
            return true;
        } catch (Throwable thrown) {
            injection.fail(thrown);
            arrival.thenThrow(thrown);
            return false;
        }
    }

    private static void runObserved(InjectionObserver told, Injection injection, Arrival arrival, Names names) {
        Action action = injection.action;
        told.around(
                () -> action.describe() + " at " + Wording.of(injection.place),
                action.effect == Effect.ANSWERS || action.effect == Effect.THROWS,
                names.joinPoint,
                arrival,
                () -> action.run(injection, arrival, names));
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
        places = grouped.toArray(new InjectionsAtPlace[0]);
        Injection first = injections.size() == 1 ? injections.get(0) : null;
        lone = first != null && first.trigger.isUnconditional() && first.place.targetsAt(joinPoint) == null
                ? first
                : null;
    }

    private static boolean actsBefore(Injection a, Injection b) {
        int byPlace = Integer.compare(a.place.order(), b.place.order());
        return byPlace != 0 ? byPlace < 0 : a.action.effect.phase.compareTo(b.action.effect.phase) < 0;
    }
}
