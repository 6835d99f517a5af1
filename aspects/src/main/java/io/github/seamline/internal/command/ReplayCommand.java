package io.github.seamline.internal.command;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.cli.CommonOptions;
import io.github.seamline.internal.cli.Json;
import io.github.seamline.internal.cli.Main;
import io.github.seamline.internal.cli.Terminal;
import io.github.seamline.internal.cli.UsageException;
import io.github.seamline.internal.explain.TestRunner;
import io.github.seamline.internal.page.ReportPage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Replays recordings against today's code, with no test. */
@Command(name = "replay", description = "Replay recordings against today's code, and show each difference.")
final class ReplayCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    CommonOptions options = new CommonOptions();

    @Mixin
    ReplaySettings settings = new ReplaySettings();

    @Parameters(
            paramLabel = "PATH",
            description = "A recording, or a folder of them. Default: src/test/recordings, in each module.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Write a report with the reached source, the calls and the differences.")
    @Nullable
    Path html;

    @Option(names = "--test", description = "Print a test class with one test for each recording, and replay nothing.")
    boolean test;

    @Option(
            names = "--runner",
            paramLabel = "NAME",
            description = "What --test writes for: testng, junit5 or junit4. Default: what the project uses.")
    @Nullable
    TestRunner runner;

    ReplayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        checkOptions();
        try {
            List<RegionRun> regions = RecordingSearch.find(paths);
            if (test) {
                terminal.out.print(new ReplayTestWriter(regions, settings).write(testAnnotation(regions.get(0))));
                return Main.DONE;
            }
            new ProjectReplays(settings, options.encoding, terminal).run(regions);
            return report(regions);
        } catch (SeamlineException e) {
            terminal.err.println("seamline: " + e.getMessage());
        } catch (IOException | UncheckedIOException e) {
            terminal.err.println("seamline: A file cannot be used: " + e + ". Check that path and its permissions.");
        }
        return Main.FAULT;
    }

    private void checkOptions() {
        if (test && (options.json || html != null || settings.update)) {
            throw new UsageException("--test replays nothing, so it goes with none of --json, --html and --update.");
        } else if (html != null
                && (Files.isDirectory(html)
                        || !html.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?"))) {
            // In "--html a.rec" the file's name has been forgotten, and the recording must not be overwritten.
            throw new UsageException(
                    "--html needs the name of a file that ends in .html, such as target/replay.html, and not " + html
                            + ".");
        }
        settings.check();
    }

    private String testAnnotation(RegionRun first) {
        File project = first.project == null ? new File("").getAbsoluteFile() : first.project.toFile();
        return (runner != null ? runner : TestRunner.of(project)).testAnnotationName();
    }

    private int report(List<RegionRun> regions) throws IOException {
        ReplaySummary summary = new ReplaySummary(regions);
        if (options.json) {
            terminal.out.println(Json.text(summary.json()));
        } else {
            summary.print(terminal);
        }
        terminal.out.flush();
        summary.warnings().forEach(warning -> terminal.err.println("seamline: " + warning));
        if (html != null) {
            ReportPage.write(html, new ReportData(regions).json());
            (options.json ? terminal.err : terminal.out).println("Report: " + html);
        }
        return regions.stream().anyMatch(region -> region.faults() > 0) ? Main.FAULT : Main.DONE;
    }
}
