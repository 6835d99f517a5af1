package io.github.seamline.internal.region;

import io.github.seamline.Point;
import io.github.seamline.Region;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Nearest;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.pass.Passes;
import io.github.seamline.internal.record.RegionPlan;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.recording.RecordingFolder;
import io.github.seamline.internal.replay.ReplayOptions;
import io.github.seamline.internal.replay.ReplayResult;
import io.github.seamline.internal.replay.Replayer;
import io.github.seamline.internal.scope.RunningTest;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.snapshot.SnapshotMode;
import io.github.seamline.internal.spi.Watcher;
import io.github.seamline.internal.verb.Misuse;
import io.github.seamline.internal.verb.NamedPoint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A region as the test wrote it. Nothing is looked up until it is used. */
public final class NamedRegion implements Region {
    private static final int MOST_FAILURES_SHOWN = 50;

    private final String title;
    private final Supplier<RegionCode> code;
    private final List<Class<?>> outside = new ArrayList<>();
    private final List<Class<?>> inside = new ArrayList<>();
    private final List<Class<?>> anyOrder = new ArrayList<>();
    private final List<String> ignoring = new ArrayList<>();
    private final List<String> omitting = new ArrayList<>();

    private NamedRegion(String title, Supplier<RegionCode> code) {
        this.title = title;
        this.code = code;
    }

    public static Region ofMethod(Class<?> type, String method, Class<?>[] parameters) {
        List<Class<?>> types = all(parameters, "parameter type");
        String title = "region(" + given(type, "class").getSimpleName() + ", " + given(method, "method's name") + ")";
        return new NamedRegion(title, () -> new WholeMethod(type, method, types));
    }

    public static Region ofStretch(Point from, Point to, Class<?> caller) {
        NamedPoint.addressOf(from);
        NamedPoint.addressOf(to);
        return new NamedRegion(
                "region(" + from + ", " + to + ")", () -> new Stretch(from, to, caller.getClassLoader()));
    }

    @Override
    public Region outside(Class<?>... types) {
        return with(copy -> copy.outside, all(types, "type"));
    }

    @Override
    public Region inside(Class<?>... types) {
        return with(copy -> copy.inside, all(types, "type"));
    }

    @Override
    public Region ignoring(String... paths) {
        return with(copy -> copy.ignoring, all(paths, "path"));
    }

    @Override
    public Region anyOrder(Class<?>... owners) {
        return with(copy -> copy.anyOrder, all(owners, "owner"));
    }

    @Override
    public Region omitting(String... paths) {
        return with(copy -> copy.omitting, all(paths, "path"));
    }

    @Override
    public void record(String name) {
        if (given(name, "recording's name").isEmpty()) {
            throw new SeamlineException("The recording's name is empty.");
        }
        Watcher watcher = Passes.watcher("record on " + title);
        TestScope scope = RunningTest.scope();
        RegionCode found = code.get();
        SnapshotMode.current();
        watcher.include(found.type());
        inside.forEach(watcher::includeOnly);
        try {
            Replayer.requireWatched(watcher, found.type());
        } catch (SeamlineException e) {
            throw new SeamlineException(title + " cannot be recorded: " + e.getMessage() + ".");
        }
        RegionPlan plan = new RegionPlan(
                found.type(),
                found.method(),
                found.points(),
                new Boundary(names(outside), names(inside), watcher),
                omitting);
        if (scope == null || scope.purpose() == TestScope.Purpose.CLASS_TEAR_DOWN || !found.record(plan, name, scope)) {
            throw Misuse.noScope("record");
        }
    }

    @Override
    public List<String> recordings() {
        return Collections.unmodifiableList(
                new ArrayList<>(folderOf(code.get()).files().keySet()));
    }

    @Override
    public void replay() {
        RegionCode found = code.get();
        RecordingFolder folder = folderOf(found);
        Map<String, Path> files = folder.files();
        if (files.isEmpty()) {
            throw new AssertionError(
                    title + " has no recordings in " + folder.path
                            + ". Call record(name) in a test that runs the code, or start the application with -Dseamline.record.");
        }
        ReplayOptions options = options();
        List<Throwable> failures = new ArrayList<>();
        for (Path file : files.values()) {
            try {
                replay(found, file, options);
            } catch (AssertionError | SeamlineException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            raise(failures, files.size());
        }
        List<String> unused = options.unusedPaths();
        if (!unused.isEmpty()) {
            throw new SeamlineException(
                    "ignoring(\"" + String.join("\", \"", unused) + "\") matches nothing in the recordings of " + title
                            + ". Write a path as a failure shows it, such as $1.created or *.created, or take it away.");
        }
    }

    @Override
    public void replay(String name) {
        RegionCode found = code.get();
        RecordingFolder folder = folderOf(found);
        Path usual = folder.newFile(given(name, "recording's name"));
        Path file = Files.exists(usual) ? usual : folder.files().get(name);
        if (file == null) {
            Set<String> names = folder.files().keySet();
            throw new AssertionError(title + " has no recording \"" + name + "\" in " + folder.path + ". "
                    + (names.isEmpty()
                            ? "Call record(\"" + name + "\") in a test that runs the code."
                            : "The nearest are " + String.join(", ", Nearest.to(name, names)) + "."));
        }
        replay(found, file, options());
    }

    @Override
    public String toString() {
        return title;
    }

    private static void replay(RegionCode found, Path file, ReplayOptions options) {
        Recording recording = RecordingFolder.read(file);
        if (!recording.stretch.equals(found.points())
                || (found.points().isEmpty() && !recording.pass.callee.equals(found.method()))) {
            throw new SeamlineException("The recording " + file + " cannot be replayed: it is one of "
                    + recording.pass.callee + ", not of " + found.method()
                    + ". If that was renamed, change the file's second line; else move the file back.");
        }
        ReplayResult result = found.replay(file, recording, options);
        if (!result.passed()) {
            throw new AssertionError(result.message(), result.cause);
        }
    }

    private void raise(List<Throwable> failures, int of) {
        String message = (of == 1 ? "" : failures.size() + " of " + of + " recordings of " + title + " failed.\n\n")
                + failures.stream()
                        .limit(MOST_FAILURES_SHOWN)
                        .map(Throwable::getMessage)
                        .collect(Collectors.joining("\n\n"))
                + failures.stream()
                        .skip(MOST_FAILURES_SHOWN)
                        .map(failure ->
                                "\n" + String.valueOf(failure.getMessage()).split("\n", 2)[0])
                        .collect(Collectors.joining());
        Throwable cause = failures.get(0).getCause();
        if (failures.stream().anyMatch(AssertionError.class::isInstance)) {
            throw new AssertionError(message, cause);
        }
        throw new SeamlineException(message, cause);
    }

    private ReplayOptions options() {
        return new ReplayOptions(ignoring, names(anyOrder));
    }

    private <T> Region with(Function<NamedRegion, List<T>> option, List<T> more) {
        NamedRegion copy = new NamedRegion(title, code);
        copy.outside.addAll(outside);
        copy.inside.addAll(inside);
        copy.anyOrder.addAll(anyOrder);
        copy.ignoring.addAll(ignoring);
        copy.omitting.addAll(omitting);
        option.apply(copy).addAll(more);
        for (Class<?> type : copy.outside) {
            if (copy.inside.contains(type)) {
                throw new SeamlineException(
                        title + " has " + type.getName() + " both outside and inside. Take one away.");
            }
        }
        return copy;
    }

    private static RecordingFolder folderOf(RegionCode found) {
        return new RecordingFolder(found.method(), found.points());
    }

    private static Set<String> names(List<Class<?>> types) {
        return types.stream().map(Class::getName).collect(Collectors.toSet());
    }

    private static <T> List<T> all(T[] items, String what) {
        List<T> list = new ArrayList<>();
        for (T item : given(items, "list of " + what + "s")) {
            list.add(given(item, what));
        }
        return list;
    }

    private static <T> T given(@Nullable T value, String what) {
        return Misuse.given(value, what);
    }
}
