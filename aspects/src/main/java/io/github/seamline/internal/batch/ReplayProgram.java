package io.github.seamline.internal.batch;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.cli.Json;
import io.github.seamline.internal.coverage.ProbeTransformer;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.recording.RecordedCall;
import io.github.seamline.internal.region.Recordings;
import io.github.seamline.internal.replay.ReplayDifference;
import io.github.seamline.internal.replay.ReplayOptions;
import io.github.seamline.internal.replay.ReplayResult;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.instrument.Instrumentation;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.stream.Collectors;

/** The program of the JVM that {@link ReplayJvm} starts: it replays each file, and writes its outcome at once. */
public final class ReplayProgram {
    private static final int CAUSE_LINES_SHOWN = 8;

    private ReplayProgram() {}

    /** Takes the file with the request, and the file for the outcomes. */
    public static void run(Instrumentation instrumentation, String[] arguments) throws IOException {
        ReplayRequest request = ReplayRequest.read(Paths.get(arguments[0]));
        ProbeTransformer probes = ProbeTransformer.install(instrumentation, request.subjects);
        ReplayOptions options = new ReplayOptions(request.ignoring, request.anyOrder);
        // A channel would be closed by code under test that interrupts its thread.
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(arguments[1])))) {
            out.writeByte(0);
            out.flush();
            for (String file : request.files) {
                FileOutcome outcome = replay(Paths.get(file), options, probes);
                Thread.interrupted();
                outcome.write(out);
                out.flush();
            }
        }
        // Threads that the code under test has started must not keep this JVM alive.
        Runtime.getRuntime().halt(0);
    }

    private static FileOutcome replay(Path file, ReplayOptions options, ProbeTransformer probes) throws IOException {
        String problem;
        try {
            ReplayResult result =
                    Recordings.replay(withinWorkingFolder(file), ClassLoader.getSystemClassLoader(), options);
            ReplayDifference difference = result.difference;
            if (difference != null) {
                difference.hints.replaceAll(hint -> CommandLineHints.reword(hint, result.recording));
            }
            return difference == null
                    ? new FileOutcome(
                            result.updated ? ReplayStatus.UPDATED : ReplayStatus.PASSED,
                            "",
                            "null",
                            probes.takeProbes())
                    : new FileOutcome(
                            ReplayStatus.FAILED,
                            result.message(),
                            Json.compact(json(result, difference)),
                            probes.takeProbes());
        } catch (SeamlineException e) {
            problem = CommandLineHints.reword(String.valueOf(e.getMessage()));
        } catch (RuntimeException | Error e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            System.err.print(trace);
            problem = "The recording " + file + " cannot be replayed"
                    + (e instanceof LinkageError ? ". Check the class path" : "") + ":\n"
                    + Backports.lines(trace.toString()).limit(CAUSE_LINES_SHOWN).collect(Collectors.joining("\n"));
        }
        probes.takeProbes();
        return FileOutcome.broken(problem);
    }

    private static Path withinWorkingFolder(Path file) {
        Path here = Paths.get("").toAbsolutePath();
        return file.startsWith(here) ? here.relativize(file) : file;
    }

    /** The page knows each handover by its time. A call that has matched can differ only in what it hands back. */
    private static Object json(ReplayResult result, ReplayDifference difference) {
        RecordedCall call = difference.call;
        boolean atEnd = result.recording.pass.equals(call) || result.calls.contains(call);
        return Json.object(
                "summary", difference.summary,
                "position", difference.position,
                "expected", difference.expected,
                "actual", difference.actual,
                "paths", difference.paths,
                "hints", difference.hints,
                "time", call == null ? -1 : (atEnd ? call.end : call.start).time,
                "made", Json.array(result.calls, made -> made.start.time));
    }
}
