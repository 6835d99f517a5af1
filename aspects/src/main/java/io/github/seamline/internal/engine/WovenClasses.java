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
    /** What is woven into one class of one loader. */
    private static final class ClassState {
        /** Null if none was found, in which case only calls and field accesses can be woven. */
        final @Nullable SourceFile source;

        /** What tests have asked for. The labels of the source are woven in addition. */
        final Set<WeaveRequest> requests = ConcurrentHashMap.newKeySet();

        /** The names of the companion classes that have been defined beside it. */
        final Set<String> companions = ConcurrentHashMap.newKeySet();

        volatile WeaveReport report = new WeaveReport();

        ClassState(@Nullable SourceFile source) {
            this.source = source;
        }

        boolean isFrom(@Nullable SourceFile other) {
            return other == null || (source != null && source.id.equals(other.id));
        }

        boolean isAt(String path) {
            return source != null && source.path().equals(path);
        }

        /** Returns the state for another version of the source, which keeps what does not depend on the source. */
        ClassState withSource(@Nullable SourceFile other) {
            ClassState next = new ClassState(other);
            requests.stream()
                    .filter(request -> !request.anchor.kind.needsSource)
                    .forEach(next.requests::add);
            next.companions.addAll(companions);
            return next;
        }
    }

    /** New requests for a class, on their way through the JVM to the transformer, and the outcome on its way back. */
    private static final class Retransformation {
        final ClassState state;
        final Set<WeaveRequest> requests;

        @Nullable
        WeaveReport outcome;

        Retransformation(ClassState state, Set<WeaveRequest> requests) {
            this.state = state;
            this.requests = requests;
        }
    }

    /** The JVM calls the transformer on the thread that asked it to retransform, and passes nothing of its own along. */
    private static final ThreadLocal<@Nullable Retransformation> UNDER_WAY = new ThreadLocal<>();

    private final Instrumentation instrumentation;
    private final CachingWeaver weaver;
    private final ClassDefiner definer;
    private final Map<ClassLoader, Map<String, ClassState>> states = new WeakHashMap<>();

    /** What was asked of classes by their names, and so of the copies that are loaded later too. */
    private final Map<String, ClassState> byName = new ConcurrentHashMap<>();

    private final Object retransforming = new Object();

    WovenClasses(Instrumentation instrumentation, CachingWeaver weaver, ClassDefiner definer) {
        this.instrumentation = instrumentation;
        this.weaver = weaver;
        this.definer = definer;
    }

    boolean knows(ClassLoader loader, String name) {
        return stateOf(loader, name) != null;
    }

    /** Returns whether a test has asked for something in every class of a name, as compiled from a source file. */
    boolean awaits(String name, String path) {
        ClassState named = byName.get(name);
        return named != null && named.isAt(path);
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
            for (Map.Entry<ClassLoader, Map<String, ClassState>> entry : states.entrySet()) {
                ClassState state = entry.getValue().get(name);
                if (state != null && state.isAt(source.path())) {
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
        ClassState state = stateOf(loader, name);
        if (state == null) {
            ClassState named = byName.get(name);
            state = new ClassState(Objects.requireNonNull(source));
            if (named != null && named.isFrom(source)) {
                state.requests.addAll(named.requests);
            } else if (source.text().labels().isEmpty()) {
                return null;
            }
            put(loader, name, state);
        }
        Retransformation asked = UNDER_WAY.get();
        WeaveReport report = null;
        if (asked != null && asked.state == state) {
            asked.outcome = weave(loader, name, bytes, state, asked.requests);
            report = asked.requests.stream().allMatch(asked.outcome::has) ? asked.outcome : null;
        }
        report = report != null ? report : weave(loader, name, bytes, state, Collections.emptySet());
        state.report = report;
        // If a retransformation got null, the JVM would rebuild the class file for the next one, and its constant pool
        // would grow without end.
        return report.bytes.length > 0 ? report.bytes : asked != null ? bytes.clone() : null;
    }

    /**
     * Weaves some requests into a class, all or none, if they are not there yet.
     *
     * @param source the class's source; null keeps the one that it was last woven with, if any
     * @param everywhere whether copies of the class that are loaded later should get them too
     * @return a report that has each request, or else tells why not, unless the class has no such place
     */
    WeaveReport require(Class<?> type, @Nullable SourceFile source, Set<WeaveRequest> requests, boolean everywhere) {
        String name = type.getName().replace('.', '/');
        ClassState state = stateOf(type.getClassLoader(), name);
        WeaveReport report = state != null && state.isFrom(source) ? state.report : null;
        if (state != null
                && report != null
                && isSettled(report, requests)
                && (!everywhere || Collections.disjoint(state.requests, requests))) {
            return report;
        }
        synchronized (retransforming) {
            report = retransform(type, name, source, requests);
            if (everywhere && requests.stream().allMatch(report::has)) {
                ClassState named = byName.get(name);
                named = named != null && named.isFrom(source) ? named : new ClassState(source);
                named.requests.addAll(requests);
                byName.put(name, named);
            }
            return report;
        }
    }

    /** Returns whether weaving again would change nothing for some requests. */
    private static boolean isSettled(WeaveReport report, Set<WeaveRequest> requests) {
        for (WeaveRequest request : requests) {
            if (!report.has(request) && !report.refusals.containsKey(request.toString())) {
                return false;
            }
        }
        return true;
    }

    private WeaveReport retransform(
            Class<?> type, String name, @Nullable SourceFile source, Set<WeaveRequest> requests) {
        ClassState known = stateOf(type.getClassLoader(), name);
        ClassState state =
                known == null ? new ClassState(source) : known.isFrom(source) ? known : known.withSource(source);
        put(type.getClassLoader(), name, state);
        WeaveReport before = state.report;
        if (requests.stream()
                .allMatch(request ->
                        before.has(request) || (before.problem != null && request.anchor.kind.needsSource))) {
            return before;
        }
        Retransformation asked = new Retransformation(state, requests);
        UNDER_WAY.set(asked);
        try {
            instrumentation.retransformClasses(type);
        } catch (UnmodifiableClassException | LinkageError | UnsupportedOperationException | InternalError e) {
            state.report = before;
            throw new SeamlineException(
                    type.getName() + " is not woven: the JVM would not take the change (" + e + "). Use another place.",
                    e);
        } finally {
            UNDER_WAY.remove();
        }
        WeaveReport outcome = asked.outcome;
        if (outcome == null) {
            throw new SeamlineException(
                    type.getName()
                            + " is not woven: the JVM did not hand it to the agent. Inject before or after the loading of a class, not during it.");
        }
        if (requests.stream().allMatch(outcome::has)) {
            state.requests.addAll(requests);
        }
        return outcome;
    }

    /** Weaves the labels of a class, what tests have asked for so far, and some new requests. It throws nothing. */
    private WeaveReport weave(
            ClassLoader loader, String name, byte[] bytes, ClassState state, Set<WeaveRequest> added) {
        SortedSet<WeaveRequest> wanted = new TreeSet<>(state.requests);
        wanted.addAll(added);
        String problem;
        try {
            WeaveReport report = weaveWithLabels(loader, name, bytes, state, wanted, added);
            for (Map.Entry<String, byte[]> companion : report.companions.entrySet()) {
                if (state.companions.add(companion.getKey())) {
                    definer.define(companion.getValue(), loader, null);
                }
            }
            return report;
        } catch (SourceException e) {
            problem = e.getMessage();
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
            StackTraceElement[] trace = e.getStackTrace();
            problem = name.replace('/', '.') + " is not woven, through a fault in Seamline: " + e
                    + (trace.length == 0 ? "" : " at " + trace[0]) + ". Please report it, with the source.";
        }
        WeaveReport failed = new WeaveReport();
        failed.problem = problem;
        return failed;
    }

    private WeaveReport weaveWithLabels(
            ClassLoader loader,
            String name,
            byte[] bytes,
            ClassState state,
            SortedSet<WeaveRequest> wanted,
            Set<WeaveRequest> added)
            throws IOException {
        String unparsed = null;
        try {
            if (state.source != null && !state.source.text().labels().isEmpty()) {
                wanted.addAll(labelsOf(state.source, name));
            }
        } catch (SourceException e) {
            // A source that cannot be parsed does not stand in the way of calls and field accesses.
            unparsed = e.getMessage();
        }
        WeaveReport report = new WeaveReport();
        if (!wanted.isEmpty() && !Bridge.isVisibleTo(loader)) {
            report.problem = name.replace('/', '.') + " is not woven: its class loader, "
                    + loader.getClass().getName()
                    + ", does not pass the package io.github.seamline.internal.bridge on to the boot class loader. Have it delegate that package.";
        } else if (!wanted.isEmpty()) {
            report = weaver.weave(loader, name, bytes, state.source, wanted, inUse(state, wanted, added));
        }
        report.problem = report.problem != null ? report.problem : unparsed;
        return report;
    }

    /** Returns the requests that must stay when a method has no room for all: the new ones, and those that are armed. */
    private static SortedSet<WeaveRequest> inUse(ClassState state, Set<WeaveRequest> wanted, Set<WeaveRequest> added) {
        SortedSet<WeaveRequest> urgent = new TreeSet<>(added);
        for (WeaveRequest request : wanted) {
            List<JoinPointLayout> layouts = state.report.joinPointsAt(request.anchor);
            if (layouts != null && layouts.stream().anyMatch(LiveJoinPoint::isArmed)) {
                urgent.add(request);
            }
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

    private @Nullable ClassState stateOf(ClassLoader loader, String name) {
        synchronized (states) {
            return states.getOrDefault(loader, Collections.emptyMap()).get(name);
        }
    }

    private void put(ClassLoader loader, String name, ClassState state) {
        synchronized (states) {
            states.putIfAbsent(loader, new HashMap<>());
            Objects.requireNonNull(states.get(loader)).put(name, state);
        }
    }
}
