package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is woven into each loaded class, and the weaving of more when a test asks for it. It holds no class or loader. */
final class WovenClasses {
    /** New requests for a class, on their way through the JVM to the transformer, and the outcome on its way back. */
    private static final class Retransformation {
        final WovenClass state;
        final Set<WeaveRequest> requests;

        @Nullable
        WeaveReport outcome;

        Retransformation(WovenClass state, Set<WeaveRequest> requests) {
            this.state = state;
            this.requests = requests;
        }
    }

    /** The JVM calls the transformer on the thread that asked it to retransform, and passes nothing of its own along. */
    private static final ThreadLocal<@Nullable Retransformation> UNDER_WAY = new ThreadLocal<>();

    private final Instrumentation instrumentation;
    private final CachingWeaver weaver;
    private final ClassDefiner definer;
    private final Map<ClassLoader, Map<String, WovenClass>> states = new WeakHashMap<>();

    /** What was asked of classes by their names, and so of the copies that are loaded later too. */
    private final Map<String, WovenClass> byName = new ConcurrentHashMap<>();

    private final Object retransforming = new Object();

    /** While this is set, a class's report may tell of code that the JVM has not installed yet. */
    private volatile boolean isInstalling;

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
        WovenClass named = byName.get(name);
        return named != null && named.isAt(path);
    }

    /** Returns what is woven into a class now. */
    WeaveReport current(Class<?> type) {
        return Objects.requireNonNull(
                        stateOf(StandInLoader.loaderOf(type), type.getName().replace('.', '/')))
                .report;
    }

    /** Returns the loaders in which a class has been woven from a source. */
    List<ClassLoader> loadersOf(String name, SourceFile source) {
        List<ClassLoader> loaders = new ArrayList<>();
        synchronized (states) {
            for (Map.Entry<ClassLoader, Map<String, WovenClass>> entry : states.entrySet()) {
                WovenClass state = entry.getValue().get(name);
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
    byte @Nullable [] transform(
            ClassLoader loader, String name, @Nullable SourceFile source, byte[] handed, boolean isLoading) {
        WovenClass state = stateOf(loader, name);
        if (state == null) {
            WovenClass named = byName.get(name);
            state = new WovenClass(name, Objects.requireNonNull(source));
            if (named != null && named.isFrom(source)) {
                state.requests.addAll(named.requests);
            } else if (source.text().labels().isEmpty()) {
                return null;
            }
            put(loader, name, state);
        }
        if (isLoading) {
            state.initialiser = state.missingInitialiser(loader, handed);
        }
        DroppedInitialiser initialiser = state.initialiser;
        byte[] bytes = initialiser == null ? handed : initialiser.addTo(handed);
        Retransformation asked = UNDER_WAY.get();
        WeaveReport report = Arrays.equals(state.previewed, bytes) ? state.report : null;
        if (asked != null && asked.state == state) {
            asked.outcome = state.weave(loader, bytes, asked.requests, weaver, definer);
            report = asked.requests.stream().allMatch(asked.outcome::has) ? asked.outcome : null;
        }
        report = report != null ? report : state.weave(loader, bytes, Collections.emptySet(), weaver, definer);
        state.report = report;
        state.previewed = null;
        // If a retransformation got null, the JVM would rebuild the class file for the next one, and its constant pool
        // would grow without end.
        return report.bytes.length > 0 ? report.bytes : asked != null || initialiser != null ? bytes.clone() : null;
    }

    /** Weaves the labels of a class file for the cache alone, where the class will find them when it is loaded. */
    void fillCache(ClassLoader loader, String name, SourceFile source, byte[] bytes) {
        new WovenClass(name, source).weave(loader, bytes, Collections.emptySet(), weaver, definer);
    }

    /**
     * Weaves some requests into a class, all or none, if they are not there yet.
     *
     * @param source the class's source; null keeps the one that it was last woven with, if any
     * @param everywhere whether copies of the class that are loaded later should get them too
     * @return a report in which each request is woven or has a refusal; a request with neither names a place that this
     *     class does not have
     */
    WeaveReport require(Class<?> given, @Nullable SourceFile source, Set<WeaveRequest> requests, boolean everywhere) {
        Class<?> type = StandInLoader.current(given);
        String name = type.getName().replace('.', '/');
        WovenClass state = stateOf(StandInLoader.loaderOf(type), name);
        boolean isCurrent =
                state != null && state.isFrom(source) && (state.previewed != null) == StandInLoader.isStandIn(type);
        WeaveReport report = state != null && isCurrent ? state.report : null;
        if (state != null
                && report != null
                && !isInstalling
                && isSettled(report, requests)
                && (!everywhere || Collections.disjoint(state.requests, requests))) {
            return report;
        }
        synchronized (retransforming) {
            report = StandInLoader.isStandIn(type) ? preview(type, name, source, requests) : null;
            // Another thread may have loaded the class meanwhile.
            Class<?> loaded = StandInLoader.current(type);
            report = report != null && loaded == type ? report : retransform(loaded, name, source, requests);
            if (everywhere && requests.stream().allMatch(report::has)) {
                WovenClass named = byName.get(name);
                named = named != null && named.isFrom(source) ? named : new WovenClass(name, source);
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

    private WovenClass stateFor(ClassLoader loader, String name, @Nullable SourceFile source) {
        WovenClass known = stateOf(loader, name);
        WovenClass state =
                known == null ? new WovenClass(name, source) : known.isFrom(source) ? known : known.withSource(source);
        put(loader, name, state);
        return state;
    }

    /** Weaves the file of a class that is not loaded, to learn the outcome, and keeps the requests for when it is. */
    private WeaveReport preview(
            Class<?> standIn, String name, @Nullable SourceFile source, Set<WeaveRequest> requests) {
        ClassLoader loader = StandInLoader.loaderOf(standIn);
        WovenClass state = stateFor(loader, name, source);
        byte[] file = Objects.requireNonNull(ClassOutline.bytesOf(loader, name));
        DroppedInitialiser initialiser = state.missingInitialiser(loader, file);
        byte[] bytes = initialiser == null ? file : initialiser.addTo(file);
        WeaveReport outcome = state.weave(loader, bytes, requests, weaver, definer);
        if (requests.stream().allMatch(outcome::has)) {
            state.requests.addAll(requests);
            state.report = outcome;
            state.previewed = bytes;
        }
        return outcome;
    }

    private WeaveReport retransform(
            Class<?> type, String name, @Nullable SourceFile source, Set<WeaveRequest> requests) {
        WovenClass state = stateFor(type.getClassLoader(), name, source);
        WeaveReport before = state.report;
        if (state.previewed == null
                && requests.stream()
                        .allMatch(request ->
                                before.has(request) || (before.problem != null && request.anchor.kind.needsSource))) {
            return before;
        }
        Retransformation asked = new Retransformation(state, requests);
        UNDER_WAY.set(asked);
        isInstalling = true;
        try {
            instrumentation.retransformClasses(type);
        } catch (UnmodifiableClassException | LinkageError | UnsupportedOperationException | InternalError e) {
            state.report = before;
            throw new SeamlineException(
                    type.getName() + " is not woven: the JVM would not take the change (" + e + "). Use another place.",
                    e);
        } finally {
            isInstalling = false;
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

    private @Nullable WovenClass stateOf(ClassLoader loader, String name) {
        synchronized (states) {
            return states.getOrDefault(loader, Collections.emptyMap()).get(name);
        }
    }

    private void put(ClassLoader loader, String name, WovenClass state) {
        synchronized (states) {
            states.putIfAbsent(loader, new HashMap<>());
            Objects.requireNonNull(states.get(loader)).put(name, state);
        }
    }
}
