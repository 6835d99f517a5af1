package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import io.github.seamline.Capture;
import io.github.seamline.snapshots.fixtures.Programs;
import io.github.seamline.snapshots.fixtures.Samples;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.Test;

/** What needs a JVM of its own: a small heap, another locale, the CI variable, an old Hamcrest or none. */
public class OtherJvmTest extends SnapshotFolder {
    private static final Path OLD_HAMCREST = Path.of("target", "dependency", "hamcrest-core-1.3.jar");

    private static String locationOf(Class<?> type) {
        return Path.of(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString()))
                .toString();
    }

    private String run(Path hamcrest, boolean onCi, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Dseamline.snapshotDir=" + root,
                "-cp",
                String.join(
                        File.pathSeparator,
                        locationOf(Capture.class),
                        locationOf(Programs.class),
                        hamcrest.toString())));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("CI", onCi ? "true" : "");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(output, process.waitFor(), is(0));
        return output.replace("\r\n", "\n");
    }

    private String run(String program) throws IOException, InterruptedException {
        return run(OLD_HAMCREST, false, Programs.class.getName(), program);
    }

    @Test
    public void localeTimeZoneAndEncodingChangeNothing() throws Exception {
        String output = run(
                OLD_HAMCREST,
                false,
                "-Duser.language=th",
                "-Duser.country=TH",
                "-Duser.variant=TH",
                "-Duser.timezone=Pacific/Chatham",
                "-Dfile.encoding=ISO-8859-1",
                Programs.class.getName(),
                "samples");

        assertThat(output, not(containsString("WARNING")));
        for (String name : Samples.all().keySet()) {
            assertThat(
                    FormatTest.portableLines(Files.readString(
                            root.resolve(Programs.class.getName()).resolve(name + ".snap"))),
                    is(FormatTest.portableLines(Files.readString(FormatTest.SAMPLES.resolve(name + ".snap")))));
        }
    }

    @Test
    public void ciNeverWrites() throws Exception {
        assertThat(
                run(OLD_HAMCREST, true, Programs.class.getName(), "missing"),
                startsWith("missing: there is no snapshot"));
        assertThat(root.toFile().list(), is(new String[0]));
    }

    @Test
    public void theMatchersWorkWithHamcrest13() throws Exception {
        assertThat(
                run("matchers"),
                allOf(
                        containsString("wasHit: <BIG> (Big.java:1) was hit once"),
                        containsString("x[0]: expected 2, was 1"),
                        containsString("record: true"),
                        containsString("hit 1, x[0]: stored 1, now 2"),
                        containsString("not(...) never records")));
    }

    @Test
    public void capturingNeedsNoHamcrest() throws Exception {
        assertThat(run(root, false, Programs.CaptureOnly.class.getName()), is("1.00\n"));
    }

    @Test
    public void realSizesFitInHalfAGigabyte() throws Exception {
        assertThat(
                run("large"),
                allOf(
                        containsString("hit 1, x[999999]: stored 1.0d, now 2.0d"),
                        containsString(".right.right.left: stored 1, now 2"),
                        containsString("hit 1000000, x: stored 1, now 2")));
    }

    @Test
    public void eachLimitIsAClearFailure() throws Exception {
        String capture = ": The capture at <BIG> (Big.java:1) ";
        assertThat(
                run("tooLarge").lines().toList(),
                contains(
                        startsWith("hits" + capture + "has more than the limit of 10,000,000 hits. Name only"),
                        startsWith("size" + capture + "is larger than the limit of 200 MB"),
                        startsWith("strings" + capture + "does not fit in what is left of the"),
                        startsWith("copies" + capture + "is larger than the limit of 200 MB"),
                        startsWith("depth" + capture + "is nested deeper than the limit of 1,000,000"),
                        startsWith("lines: The snapshot \"lines\" is larger than the limit of 5,000,000 lines")));
    }
}
