package io.github.seamline.internal.region;

import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.record.RegionPlan;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.replay.RegionMethods;
import io.github.seamline.internal.replay.ReplayOptions;
import io.github.seamline.internal.replay.ReplayResult;
import io.github.seamline.internal.replay.Replayer;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.spi.Address;
import io.github.seamline.internal.spi.AgentLink;
import io.github.seamline.internal.spi.EffectsAhead;
import io.github.seamline.internal.spi.Locator;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Route;
import io.github.seamline.internal.spi.Variable;
import io.github.seamline.internal.verb.NamedPoint;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A region between two points of one body. It is entered and left by injections. */
final class Stretch implements RegionCode {
    final Point from;
    final Point to;

    /** The entry of the body, and {@link #from} without its conditions. */
    final Place entry;

    final Place start;
    final Point bareFrom;

    /** Null if the stretch runs to the method's exit. */
    final @Nullable Place end;

    /** The locals that the stretch may read before it assigns them, and those that the code after it may. */
    final List<String> read;

    final List<String> usedLater;

    private final Class<?> type;
    private final @Nullable Method host;
    private final List<String> points;

    Stretch(Point from, Point to, ClassLoader loader) {
        Address first = NamedPoint.addressOf(from);
        Address second = NamedPoint.addressOf(to);
        String subject = "region(" + from + ", " + to + ")";
        Locator locator = AgentLink.require(subject);
        if (textOf(first) == null
                || textOf(second) == null
                || first.kind == Address.Kind.EXIT
                || second.kind == Address.Kind.ENTRY) {
            throw new SeamlineException(
                    subject
                            + " is refused: a stretch starts at a label, line, statement or entry, and ends at a label, line, statement or exit.");
        } else if (!NamedPoint.isUnconditional(to)) {
            throw new SeamlineException(
                    subject
                            + " is refused: a stretch ends whenever its second point is reached. Put when and onHit on the first.");
        }
        this.from = from;
        this.to = to;
        bareFrom = NamedPoint.at(first);
        points = Arrays.asList(textOf(first), textOf(second));
        start = locator.locate(first, loader);
        entry = locator.entryOf(start);
        Place last = locator.locate(second, loader);
        if (!entry.equals(locator.entryOf(last)) || start.equals(last)) {
            throw new SeamlineException(
                    subject + " is refused: its points must be two places in one method or lambda, but are "
                            + start.position() + " and " + last.position() + ".");
        }
        end = second.kind == Address.Kind.EXIT ? null : last;
        type = start.declaringClass(start.joinPoints().get(0));
        host = hostOf(type, entry);
        if (host == null && !entry.name().contains("lambda")) {
            throw new SeamlineException(
                    subject + " is refused: it lies in a constructor or an initialiser, which a replay cannot enter.");
        }
        usedLater =
                end == null ? Collections.emptyList() : locator.jump(entry, end).reads(stoppingAt(null));
        read = start.equals(entry)
                ? variables(entry).stream().map(variable -> variable.name).collect(Collectors.toList())
                : locator.jump(entry, start).reads(stoppingAt(end));
    }

    /** Finds the stretch that a recording names. */
    static Stretch of(Recording recording, Class<?> type) {
        ClassLookup classes = new ClassLookup(type.getClassLoader());
        List<Class<?>> parameters =
                recording.pass.callee.parameters.stream().map(classes::require).collect(Collectors.toList());
        Point[] points = new Point[2];
        for (int i = 0; i < 2; i++) {
            String[] words = recording.stretch.get(i).split(" ", 2);
            Address.Kind kind = Arrays.stream(Address.Kind.values())
                    .filter(candidate -> words.length == 2 && candidate.name().equalsIgnoreCase(words[0]))
                    .findFirst()
                    .orElseThrow(() -> new SeamlineException(
                            "\"" + words[0] + "\" is no kind of point. Restore the file, or record again."));
            boolean ofMethod = kind == Address.Kind.ENTRY || kind == Address.Kind.EXIT;
            points[i] = NamedPoint.at(new Address(
                    kind,
                    type,
                    null,
                    words[1],
                    ofMethod ? parameters : Collections.emptyList(),
                    Collections.emptyList()));
        }
        return new Stretch(points[0], points[1], type.getClassLoader());
    }

    static List<Variable> variables(Place place) {
        return place.joinPoints().get(0).variables();
    }

    private static @Nullable String textOf(Address address) {
        String kind = address.kind.name().toLowerCase(Locale.ROOT);
        return Arrays.asList("label", "line", "statement", "entry", "exit").contains(kind)
                ? kind + " " + address.text
                : null;
    }

    /** An entry's name ends with that of its method, and its variables are the parameters. */
    private static @Nullable Method hostOf(Class<?> type, Place entry) {
        String name = entry.name().replaceFirst("\\(.*", "").replaceFirst(".*\\.", "");
        List<String> parameters = Callee.typeNames(
                variables(entry).stream().map(variable -> variable.descriptor).collect(Collectors.joining()));
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> !entry.name().contains("lambda ")
                        && method.getName().equals(name)
                        && !method.isBridge()
                        && MethodName.of(type, method).parameters.equals(parameters))
                .findFirst()
                .orElse(null);
    }

    /** Returns the effects of a run with no injections, other than that it ends at a place. */
    private static EffectsAhead stoppingAt(@Nullable Place stop) {
        return (joinPoint, firstOrder) ->
                new NoInjections(stop == null || !stop.joinPoints().contains(joinPoint) || stop.order() < firstOrder);
    }

    /** Returns the method that holds the stretch today. A lambda's is known from the recording alone. */
    Method host(Recording recording) throws IllegalAccessException {
        return host != null ? Jdk.accessible(host) : RegionMethods.find(type, recording.pass.callee);
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public MethodName method() {
        return host != null
                ? MethodName.of(type, host)
                : new MethodName(type.getName(), "lambda", Collections.emptyList());
    }

    @Override
    public List<String> points() {
        return points;
    }

    @Override
    public boolean record(RegionPlan plan, String name, TestScope scope) {
        StretchRecorder recorder = new StretchRecorder(this, plan, name, scope, null);
        if (!scope.add(recorder)) {
            return false;
        }
        recorder.inject();
        return true;
    }

    @Override
    public ReplayResult replay(Path file, Recording recording, ReplayOptions options) {
        return Replayer.replay(file, recording, type, options, new StretchRunner(this, recording));
    }

    /** A join point at which nothing is injected. */
    private static final class NoInjections implements EffectsAhead.Effects {
        private final boolean continues;

        NoInjections(boolean continues) {
            this.continues = continues;
        }

        @Override
        public Set<String> assigned() {
            return Collections.emptySet();
        }

        @Override
        public boolean mayContinue() {
            return continues;
        }

        @Override
        public boolean mayReturn() {
            return false;
        }

        @Override
        public boolean mayThrow() {
            return false;
        }

        @Override
        public List<Route> jumps() {
            return Collections.emptyList();
        }

        @Override
        public Set<String> suppliedBy(Route jump) {
            return Collections.emptySet();
        }
    }
}
