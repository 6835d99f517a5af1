package io.github.seamline.internal.replay;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.pass.Passes;
import io.github.seamline.internal.pass.ThreadPasses;
import io.github.seamline.internal.record.RecordingOutput;
import io.github.seamline.internal.record.RecordingPass;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.snapshot.SnapshotMode;
import io.github.seamline.internal.spi.Watcher;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Replays one recording on the calling thread. */
public final class Replayer {
    /** The default zone and locale belong to the whole JVM, so replays take turns. */
    private static final Object DEFAULTS = new Object();

    private static final Map<List<Set<String>>, Boundary> BOUNDARIES = new ConcurrentHashMap<>();

    /** Nearly all recordings name the same locale, and parsing its tag takes a good part of a short replay. */
    private static final Map<String, Object> LOCALES = new ConcurrentHashMap<>();

    private Replayer() {}

    /** Runs the code of a region with the inputs of a pass, and tells the pass when it has ended. */
    public interface RegionRunner {
        void run(ReplayPass pass, Map<String, @Nullable Object> inputs, ThreadPasses thread)
                throws ReflectiveOperationException;
    }

    /**
     * Replays a recording of a whole method, or of a stretch if a runner for that is given.
     *
     * @param type today's class of the region
     * @throws SeamlineException if the recording does not fit today's classes
     */
    public static ReplayResult replay(
            Path file, Recording recording, Class<?> type, ReplayOptions options, @Nullable RegionRunner stretch) {
        Watcher watcher = Passes.watcher("The replay of " + recording.regionName());
        ClassLookup classes = new ClassLookup(type.getClassLoader());
        watcher.include(type);
        recording.inside.stream().map(classes::find).filter(Objects::nonNull).forEach(watcher::includeOnly);
        Boundary boundary = BOUNDARIES.computeIfAbsent(
                Arrays.asList(recording.outside, recording.inside),
                key -> new Boundary(recording.outside, recording.inside, watcher));
        boolean updating = SnapshotMode.current() == SnapshotMode.UPDATE;
        try {
            requireWatched(watcher, type);
            RegionRunner runner = stretch != null ? stretch : wholeMethod(type, recording.pass.callee);
            return withDefaultsOf(
                    recording,
                    classes,
                    () -> ThreadPasses.replaying(thread -> {
                        ReplayPass pass = new ReplayPass(recording, boundary, classes, options, thread);
                        run(pass, runner, thread, type, updating);
                        return resultOf(file, recording, pass);
                    }));
        } catch (SeamlineException e) {
            throw new SeamlineException(
                    "The recording " + file + " cannot be replayed: " + e.getMessage() + ".", e.getCause());
        }
    }

    private static void run(
            ReplayPass pass, RegionRunner runner, ThreadPasses thread, Class<?> type, boolean updating) {
        thread.guardWorldFor(pass);
        try {
            runner.run(pass, pass.buildInputs(type, updating), thread);
        } catch (ReplayStopped ignored) {
            // The pass has kept the reason.
        } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError e) {
            if (pass.progress.difference() == null) {
                throw new SeamlineException(
                        "its method cannot be called with the recorded inputs (" + e + "). Record again", e);
            }
        } finally {
            thread.guardWorldFor(null);
            thread.remove(pass);
            pass.putBackStatics();
        }
    }

    /** Refuses a class that could not be woven, with a clause. */
    public static void requireWatched(Watcher watcher, Class<?> type) {
        String problem =
                watcher.isInProject(type) ? watcher.whyUnwatched(type.getName()) : "it is the JDK's, or is generated";
        if (problem != null) {
            throw new SeamlineException(type.getName() + " cannot be watched, since " + problem);
        }
    }

    private static RegionRunner wholeMethod(Class<?> type, MethodName name) {
        return (pass, inputs, thread) -> {
            Method method = RegionMethods.find(type, name);
            Class<?>[] types = method.getParameterTypes();
            @Nullable Object[] arguments = new Object[types.length];
            for (int i = 0; i < types.length; i++) {
                Object input = inputs.get(Handover.argument(i));
                arguments[i] = input == null ? FinalFields.zero(types[i]) : input;
            }
            if (pass.subject() == null && !Modifier.isStatic(method.getModifiers())) {
                throw new SeamlineException("the method was static when it was recorded. Record again");
            }
            thread.add(pass, null);
            try {
                Object result = method.invoke(pass.subject(), arguments);
                pass.end(method.getReturnType() != void.class, result, null);
            } catch (InvocationTargetException e) {
                pass.end(false, null, e.getCause());
            }
        };
    }

    private static ReplayResult resultOf(Path file, Recording recording, ReplayPass pass) {
        ReplayDifference difference = pass.progress.difference();
        RecordingPass rewritten = pass.rewritten();
        if (rewritten != null) {
            if (rewritten.problem() != null) {
                throw new SeamlineException("it cannot be updated: " + rewritten.problem());
            }
            rewritten.recording().stretch.addAll(recording.stretch);
            rewritten.recording().notes.addAll(recording.notes);
            RecordingOutput.save(rewritten.recording(), recording.omitting, file, SnapshotMode.UPDATE);
        }
        return new ReplayResult(
                file, recording, difference, pass.progress.made, pass.progress.cause(), rewritten != null);
    }

    private static <T> T withDefaultsOf(Recording recording, ClassLookup classes, Supplier<T> replay) {
        Locale recorded = localeOf(recording.locale, classes);
        Locale recordedFormat = localeOf(recording.formatLocale, classes);
        TimeZone recordedZone = TimeZone.getTimeZone(recording.zone);
        if (recordedZone.getID().equals("GMT") && !recording.zone.equals("GMT")) {
            throw new SeamlineException("this JDK does not know the time zone " + recording.zone
                    + ". Give the file's zone line another name for it, or record again");
        }
        synchronized (DEFAULTS) {
            TimeZone zone = TimeZone.getDefault();
            Locale locale = Locale.getDefault();
            Locale format = Locale.getDefault(Locale.Category.FORMAT);
            Locale display = Locale.getDefault(Locale.Category.DISPLAY);
            try {
                TimeZone.setDefault(recordedZone);
                Locale.setDefault(recorded);
                Locale.setDefault(Locale.Category.FORMAT, recordedFormat);
                return replay.get();
            } finally {
                TimeZone.setDefault(zone);
                Locale.setDefault(locale);
                Locale.setDefault(Locale.Category.FORMAT, format);
                Locale.setDefault(Locale.Category.DISPLAY, display);
            }
        }
    }

    private static Locale localeOf(Object stored, ClassLookup classes) {
        Object locale =
                LOCALES.computeIfAbsent(LiteralCodec.text(stored), text -> LiteralCodec.valueOf(stored, classes));
        if (!(locale instanceof Locale)) {
            throw new SeamlineException(stored + " is no locale. Restore the file, or record again");
        }
        return (Locale) locale;
    }
}
