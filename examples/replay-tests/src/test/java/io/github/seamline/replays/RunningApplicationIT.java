package io.github.seamline.replays;

import static io.github.seamline.replays.ReplayAll.GREEN;
import static io.github.seamline.replays.ReplayAll.linesThatStart;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Records the web example from its executable jar, by the flag, while its script sends it requests. */
public class RunningApplicationIT {
    private static final Path EXAMPLE = Path.of("../boot-orders").toAbsolutePath();
    private static final String SERVICE = "com.example.orders.legacy.OrderService";

    private Path folder;
    private Path recordings;
    private String printed;

    @BeforeClass
    public void recordTheApplication() throws Exception {
        folder = Fork.newFolder("application");
        recordings = folder.resolve("recordings");
        List<String> options = List.of(
                "-Dseamline.record=" + SERVICE, "-Dseamline.recordingDir=" + recordings, "-Dseamline.snapshots=record");
        List<String> program = List.of("-jar", executableJar().toString(), "--server.port=0");
        try (Fork application = new Fork(folder.resolve("application.log"), options, program)) {
            String port = application.await(Pattern.compile("Tomcat started on port\\(s\\): (\\d+) "));
            List<String> classPath =
                    List.of("-cp", EXAMPLE.resolve("target/test-classes").toString());
            new Fork(folder.resolve("requests.log"), classPath, List.of("com.example.orders.Requests", port)).finish();
            printed = application.output();
        }
    }

    @Test
    public void eachPassReplaysWithNoContextAndNoDriver() throws Exception {
        List<String> options = List.of("-Dseamline.recordingDir=" + recordings, "-cp", Fork.classPathWithoutDriver());

        String output =
                new Fork(folder.resolve("replay.log"), options, List.of(ReplayAll.class.getName(), SERVICE)).finish();

        assertThat(
                output,
                linesThatStart(GREEN, output),
                hasSize(ReplayAll.recordingsIn(recordings).size()));
    }

    @Test
    public void itKeepsAsManyPassesAsTheExampleHasCommitted() throws IOException {
        List<Path> committed = ReplayAll.recordingsIn(EXAMPLE.resolve("src/test/recordings"));

        assertThat(ReplayAll.recordingsIn(recordings), hasSize(committed.size()));
    }

    @Test
    public void itHasNothingToWarnOf() {
        assertThat(linesThatStart("Seamline: ", printed), everyItem(startsWith("Seamline: recorded ")));
    }

    @Test
    public void noRecordingNamesAGeneratedClass() throws IOException {
        for (Path file : ReplayAll.recordingsIn(recordings)) {
            for (String mark : List.of("$Proxy", "CGLIB", "$HibernateProxy", "$$Lambda")) {
                assertThat(file.toString(), Files.readString(file), not(containsString(mark)));
            }
        }
    }

    private static Path executableJar() throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(EXAMPLE.resolve("target"), "*-exec.jar")) {
            return jars.iterator().next();
        }
    }
}
