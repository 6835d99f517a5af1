package io.github.seamline.replays;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.tools.ExecFileLoader;
import org.testng.annotations.Test;

/** Replays the billing example under JaCoCo's agent, and reads the coverage as JaCoCo's report does. */
public class CoverageIT {
    private static final Path EXAMPLE = Path.of("../spring-legacy").toAbsolutePath();
    private static final String SERVICE = "com.example.billing.legacy.BillingService";
    private static final String FILE = SERVICE.replace('.', '/');

    @Test
    public void allTheRecordingsCoverEachLineOfTheMethod() throws Exception {
        IClassCoverage service = coverageOf("*");

        ICounter lines = service.getMethods().stream()
                .filter(method -> method.getName().equals("bill"))
                .findFirst()
                .orElseThrow()
                .getLineCounter();
        assertThat(lines.getCoveredCount(), greaterThan(40));
        assertThat(lines.getMissedCount(), is(0));
    }

    @Test
    public void oneRecordingCoversOnlyTheLinesThatItRuns() throws Exception {
        IClassCoverage service = coverageOf("basic-new");

        assertThat(statusOf(service, "subject = \"Please pay \""), is(ICounter.FULLY_COVERED));
        assertThat(statusOf(service, "ledger.book("), is(ICounter.FULLY_COVERED));
        assertThat(statusOf(service, "if (receipt.isApproved())"), is(ICounter.PARTLY_COVERED));
        assertThat(statusOf(service, "subject = \"Invoice \""), is(ICounter.NOT_COVERED));
        assertThat(statusOf(service, "pct = 10;"), is(ICounter.NOT_COVERED));
    }

    /** Replays a copy of those recordings whose names match a glob. */
    private static IClassCoverage coverageOf(String names) throws IOException, InterruptedException {
        Path folder = Fork.newFolder("coverage");
        Path region = Path.of(SERVICE, "bill-long");
        Path copies = Files.createDirectories(folder.resolve("recordings").resolve(region));
        try (var files =
                Files.newDirectoryStream(EXAMPLE.resolve("src/test/recordings").resolve(region), names + ".rec")) {
            for (Path file : files) {
                Files.copy(file, copies.resolve(file.getFileName()));
            }
        }
        Path data = folder.resolve("jacoco.exec");
        List<String> options = List.of(
                "-javaagent:" + jacocoAgent() + "=includes=com.example.*,destfile=" + data,
                "-Dseamline.recordingDir=" + folder.resolve("recordings"),
                "-cp",
                Fork.classPathWithoutDriver());
        String output =
                new Fork(folder.resolve("replay.log"), options, List.of(ReplayAll.class.getName(), SERVICE)).finish();
        assertThat(output, ReplayAll.linesThatStart(ReplayAll.RED, output).isEmpty());

        ExecFileLoader loader = new ExecFileLoader();
        loader.load(data.toFile());
        CoverageBuilder coverage = new CoverageBuilder();
        new Analyzer(loader.getExecutionDataStore(), coverage)
                .analyzeAll(EXAMPLE.resolve("target/classes/" + FILE + ".class").toFile());
        return coverage.getClasses().iterator().next();
    }

    private static int statusOf(IClassCoverage service, String start) throws IOException {
        List<String> lines = Files.readAllLines(EXAMPLE.resolve("src/main/java/" + FILE + ".java"));
        String line = lines.stream()
                .filter(text -> text.strip().startsWith(start))
                .findFirst()
                .orElseThrow();
        return service.getLine(lines.indexOf(line) + 1).getStatus();
    }

    private static String jacocoAgent() {
        return Arrays.stream(Fork.classPath().split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().startsWith("org.jacoco.agent-"))
                .findFirst()
                .orElseThrow();
    }
}
