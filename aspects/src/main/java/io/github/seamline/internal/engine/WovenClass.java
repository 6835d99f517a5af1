package io.github.seamline.internal.engine;

import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.Label;
import io.github.seamline.internal.index.Outline;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.report.AnchorKind;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.RequestKind;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import io.github.seamline.internal.source.SourceException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is woven into one class of one loader, and the choice of what to weave into it next. */
final class WovenClass {
    /**
     * Each new place costs a weaving of the whole class. So once this many places without a label are armed together, all
     * the other gaps are woven too, and a test that goes on to arm them all takes linear time.
     */
    private static final int MANY_ARMED = 8;

    /** The class's internal name. */
    final String name;

    /** Null if none was found, in which case only calls and field accesses can be woven. */
    final @Nullable SourceFile source;

    /** What tests have asked for. The labels of the source are woven in addition. */
    final Set<WeaveRequest> requests = ConcurrentHashMap.newKeySet();

    volatile WeaveReport report = new WeaveReport();

    /** The class file on disk, if the report is for that because the JVM has not loaded the class yet; else null. */
    volatile byte @Nullable [] previewed;

    /** The static initialiser that the class was given when it was loaded, or null. */
    volatile @Nullable DroppedInitialiser initialiser;

    /** The names of the companion classes that have been defined beside it. */
    private final Set<String> companions = ConcurrentHashMap.newKeySet();

    WovenClass(String name, @Nullable SourceFile source) {
        this.name = name;
        this.source = source;
    }

    boolean isFrom(@Nullable SourceFile other) {
        return other == null || (source != null && source.id.equals(other.id));
    }

    boolean isAt(String path) {
        return source != null && source.path().equals(path);
    }

    /** Returns the state for another version of the source, which keeps what does not depend on the source. */
    WovenClass withSource(@Nullable SourceFile other) {
        WovenClass next = new WovenClass(name, other);
        requests.stream().filter(request -> !request.anchor.kind.needsSource).forEach(next.requests::add);
        next.companions.addAll(companions);
        next.initialiser = initialiser;
        return next;
    }

    /** Returns the static initialiser that the class needs for its labels and does not have, or null. */
    @Nullable
    DroppedInitialiser missingInitialiser(ClassLoader loader, byte[] bytes) {
        try {
            if (source != null && !source.text().labels().isEmpty()) {
                Outline outline = source.outline();
                for (Label label : outline.labels) {
                    Body body = label.gap < 0 ? null : outline.bodyOf(label.gap);
                    if (body != null && body.name.equals("<clinit>") && holds(body)) {
                        return DroppedInitialiser.of(loader, name, body, bytes);
                    }
                }
            }
        } catch (RuntimeException | StackOverflowError ignored) {
            // Weaving meets the same fault, and reports it.
        }
        return null;
    }

    /** Weaves the labels, what tests have asked for so far, and some new requests. It throws nothing. */
    WeaveReport weave(
            ClassLoader loader, byte[] bytes, Set<WeaveRequest> added, CachingWeaver weaver, ClassDefiner definer) {
        String problem;
        try {
            WeaveReport woven = weaveWithLabels(loader, bytes, added, weaver);
            for (Map.Entry<String, byte[]> companion : woven.companions.entrySet()) {
                if (companions.add(companion.getKey())) {
                    definer.define(companion.getValue(), loader, null);
                }
            }
            return woven;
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

    private WeaveReport weaveWithLabels(ClassLoader loader, byte[] bytes, Set<WeaveRequest> added, CachingWeaver weaver)
            throws IOException {
        SortedSet<WeaveRequest> wanted = new TreeSet<>(requests);
        wanted.addAll(added);
        String unparsed = null;
        try {
            if (source != null && !source.text().labels().isEmpty()) {
                addLabels(source.outline(), wanted);
            }
            if (source != null && hasManyArmed()) {
                addGaps(source.outline(), wanted);
            }
        } catch (SourceException e) {
            // A source that cannot be parsed does not stand in the way of calls and field accesses.
            unparsed = e.getMessage();
        }
        WeaveReport woven = new WeaveReport();
        if (!wanted.isEmpty() && !Bridge.isVisibleTo(loader)) {
            woven.problem = name.replace('/', '.') + " is not woven: its class loader, "
                    + loader.getClass().getName()
                    + ", does not pass the package io.github.seamline.internal.bridge on to the boot class loader. Have it delegate that package.";
        } else if (!wanted.isEmpty()) {
            woven = weaver.weave(loader, name, bytes, source, wanted, inUse(wanted, added));
        }
        woven.problem = woven.problem != null ? woven.problem : unparsed;
        return woven;
    }

    /** Returns the requests that must stay when a method has no room for all: the new ones, and those that are armed. */
    private SortedSet<WeaveRequest> inUse(Set<WeaveRequest> wanted, Set<WeaveRequest> added) {
        SortedSet<WeaveRequest> urgent = new TreeSet<>(added);
        for (WeaveRequest request : wanted) {
            if (isArmed(request)) {
                urgent.add(request);
            }
        }
        return urgent;
    }

    private boolean isArmed(WeaveRequest request) {
        List<JoinPointLayout> layouts = report.joinPointsAt(request.anchor);
        return layouts != null && layouts.stream().anyMatch(LiveJoinPoint::isArmed);
    }

    private boolean hasManyArmed() {
        int armed = 0;
        for (WeaveRequest request : requests) {
            boolean isGap = request.kind == RequestKind.JOIN_POINTS && request.anchor.kind == AnchorKind.GAP;
            armed += isGap && isArmed(request) ? 1 : 0;
        }
        return armed >= MANY_ARMED;
    }

    private void addLabels(Outline outline, Set<WeaveRequest> wanted) {
        for (Label label : outline.labels) {
            if (label.gap >= 0 && holds(outline.bodyOf(label.gap))) {
                wanted.add(WeaveRequest.gap(label.gap));
            }
        }
    }

    private void addGaps(Outline outline, Set<WeaveRequest> wanted) {
        for (int gap = 0; gap < outline.gaps.size(); gap++) {
            if (holds(outline.bodyOf(gap))) {
                wanted.add(WeaveRequest.gap(gap));
            }
        }
    }

    private boolean holds(Body body) {
        return Body.fits(body.type, name.substring(name.lastIndexOf('/') + 1));
    }
}
