package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.Label;
import io.github.seamline.internal.index.Outline;
import io.github.seamline.internal.index.SourceFile;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import io.github.seamline.internal.source.SourceException;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is woven into each loaded class, and the weaving of more when a test asks for it. It holds no class or loader. */
final class WovenClasses {
    /** One class of one loader. */
    private static final class State {
        final SourceFile source;
        final SortedSet<WeaveRequest> requests = new TreeSet<>();
        volatile WeaveReport report = new WeaveReport();

        /** The request that a retransformation is under way for, and then the outcome of trying it. */
        @Nullable
        WeaveRequest pending;

        @Nullable
        WeaveReport attempt;

        State(SourceFile source) {
            this.source = source;
        }
    }

    private final Instrumentation instrumentation;
    private final CachingWeaver loom;
    private final Map<ClassLoader, Map<String, State>> states = new WeakHashMap<>();

    /** What was asked of classes by their names, and so of the copies that are loaded later too. */
    private final Map<String, State> byName = new ConcurrentHashMap<>();

    private final Object retransforming = new Object();

    WovenClasses(Instrumentation instrumentation, CachingWeaver loom) {
        this.instrumentation = instrumentation;
        this.loom = loom;
    }

    boolean knows(ClassLoader loader, String name) {
        return stateOf(loader, name) != null;
    }

    /** Returns whether a test has asked for something in every class of a name, as compiled from a source file. */
    boolean awaits(String name, String path) {
        State named = byName.get(name);
        return named != null && named.source.path().equals(path);
    }

    /** Returns what is woven into a class now. */
    WeaveReport current(Class<?> type) {
        return Objects.requireNonNull(
                        stateOf(type.getClassLoader(), type.getName().replace('.', '/')))
                .report;
    }

    /** Returns the loaders in which a class has been woven from a source. */
    List<ClassLoader> loadersOf(String name, SourceFile source) {
        List<ClassLoader> loaders = new ArrayList<>();
        synchronized (states) {
            for (Map.Entry<ClassLoader, Map<String, State>> entry : states.entrySet()) {
                State state = entry.getValue().get(name);
                if (state != null && state.source.path().equals(source.path())) {
                    loaders.add(entry.getKey());
                }
            }
        }
        return loaders;
    }

    /**
     * Returns the woven form of a class that the JVM is loading or retransforming, or null to leave it as it is.
     *
     * @param source its source, which may have labels; null if the class is {@link #knows known}
     */
    byte @Nullable [] transform(ClassLoader loader, String name, @Nullable SourceFile source, byte[] bytes) {
        State state = stateOf(loader, name);
        if (state == null) {
            State named = byName.get(name);
            state = new State(Objects.requireNonNull(source));
            if (named != null && named.source.id.equals(state.source.id)) {
                state.requests.addAll(requestsOf(named));
            } else if (source.text().labels().isEmpty()) {
                return null;
            }
            put(loader, name, state);
        }
        SortedSet<WeaveRequest> requests = requestsOf(state);
        WeaveRequest pending = state.pending;
        WeaveReport report = null;
        if (pending != null) {
            SortedSet<WeaveRequest> more = new TreeSet<>(requests);
            more.add(pending);
            state.attempt = weave(loader, name, bytes, state, more, pending);
            report = state.attempt.has(pending) ? state.attempt : null;
        }
        report = report != null ? report : weave(loader, name, bytes, state, requests, null);
        state.report = report;
        // Given null, the JVM would rebuild the class file for each retransformation, and its constant pool would grow
        // without end.
        return report.bytes.length > 0 ? report.bytes : pending != null ? bytes.clone() : null;
    }

    /**
     * Weaves a request into a class if it is not there yet.
     *
     * @param everywhere whether copies of the class that are loaded later should get it too
     * @return a report that has the request, or else tells why not, unless the class has no such place
     */
    WeaveReport require(Class<?> type, SourceFile source, WeaveRequest request, boolean everywhere) {
        String name = type.getName().replace('.', '/');
        State state = stateOf(type.getClassLoader(), name);
        WeaveReport report = state == null || !state.source.id.equals(source.id) ? null : state.report;
        if (report != null
                && (report.has(request) || report.refusals.containsKey(request.toString()))
                && (!everywhere || !isAsked(state, request))) {
            return report;
        }
        synchronized (retransforming) {
            report = report != null && report.has(request) ? report : retransform(type, name, source, request);
            if (everywhere && report.has(request)) {
                State named = byName.get(name);
                named = named != null && named.source.id.equals(source.id) ? named : new State(source);
                add(named, request);
                byName.put(name, named);
            }
            return report;
        }
    }

    private WeaveReport retransform(Class<?> type, String name, SourceFile source, WeaveRequest request) {
        State known = stateOf(type.getClassLoader(), name);
        State state = known != null && known.source.id.equals(source.id) ? known : new State(source);
        put(type.getClassLoader(), name, state);
        WeaveReport before = state.report;
        if (before.has(request) || before.problem != null) {
            return before;
        }
        state.attempt = null;
        state.pending = request;
        try {
            instrumentation.retransformClasses(type);
        } catch (UnmodifiableClassException | LinkageError | UnsupportedOperationException | InternalError e) {
            state.report = before;
            throw new SeamlineException(
                    type.getName() + " is not woven: the JVM would not take the change (" + e + "). Use another place.",
                    e);
        } finally {
            state.pending = null;
        }
        WeaveReport attempt = state.attempt;
        if (attempt == null) {
            throw new SeamlineException(
                    type.getName()
                            + " is not woven: the JVM did not hand it to the agent. Inject before or after the loading of a class, not during it.");
        }
        if (attempt.has(request)) {
            add(state, request);
        }
        return attempt;
    }

    private WeaveReport weave(
            ClassLoader loader,
            String name,
            byte[] bytes,
            State state,
            SortedSet<WeaveRequest> requests,
            @Nullable WeaveRequest pending) {
        WeaveReport failed = new WeaveReport();
        try {
            SortedSet<WeaveRequest> wanted = labelsOf(state.source, name);
            wanted.addAll(requests);
            if (wanted.isEmpty()) {
                return failed;
            }
            if (Bridge.isVisibleTo(loader)) {
                return loom.weave(loader, name, bytes, state.source, wanted, inUse(state, wanted, pending));
            }
            failed.problem = name.replace('/', '.') + " is not woven: its class loader, "
                    + loader.getClass().getName()
                    + ", does not pass the package io.github.seamline.internal.bridge on to the boot class loader. Have it delegate that package.";
        } catch (SourceException e) {
            failed.problem = e.getMessage();
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
            StackTraceElement[] trace = e.getStackTrace();
            failed.problem = name.replace('/', '.') + " is not woven, through a fault in Seamline: " + e
                    + (trace.length == 0 ? "" : " at " + trace[0]) + ". Please report it, with the source.";
        }
        return failed;
    }

    /** Returns the requests that must stay when a method has no room for all: the new one, and those that are armed. */
    private static SortedSet<WeaveRequest> inUse(
            State state, Set<WeaveRequest> wanted, @Nullable WeaveRequest pending) {
        SortedSet<WeaveRequest> urgent = new TreeSet<>();
        for (WeaveRequest request : wanted) {
            WeaveRequest place = request.kind == WeaveRequest.Kind.EXIT ? request : WeaveRequest.gap(request.from);
            for (JoinPointLayout layout :
                    state.report.joinPoints.getOrDefault(place.toString(), Collections.emptyList())) {
                if (LiveJoinPoint.isArmed(layout)) {
                    urgent.add(request);
                }
            }
        }
        if (pending != null) {
            urgent.add(pending);
        }
        return urgent;
    }

    private static SortedSet<WeaveRequest> labelsOf(SourceFile source, String name) {
        SortedSet<WeaveRequest> requests = new TreeSet<>();
        Outline outline = source.outline();
        String simpleName = name.substring(name.lastIndexOf('/') + 1);
        for (Label label : outline.labels) {
            if (label.gap >= 0 && Body.fits(outline.bodyOf(label.gap).type, simpleName)) {
                requests.add(WeaveRequest.gap(label.gap));
            }
        }
        return requests;
    }

    private static boolean isAsked(@Nullable State state, WeaveRequest request) {
        return state != null && requestsOf(state).contains(request);
    }

    private static SortedSet<WeaveRequest> requestsOf(State state) {
        synchronized (state.requests) {
            return new TreeSet<>(state.requests);
        }
    }

    private static void add(State state, WeaveRequest request) {
        synchronized (state.requests) {
            state.requests.add(request);
        }
    }

    private @Nullable State stateOf(ClassLoader loader, String name) {
        synchronized (states) {
            return states.getOrDefault(loader, Collections.emptyMap()).get(name);
        }
    }

    private void put(ClassLoader loader, String name, State state) {
        synchronized (states) {
            states.putIfAbsent(loader, new HashMap<>());
            Objects.requireNonNull(states.get(loader)).put(name, state);
        }
    }
}
