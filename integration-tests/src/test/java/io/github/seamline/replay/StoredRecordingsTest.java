package io.github.seamline.replay;

import static io.github.seamline.Seamline.region;
import static io.github.seamline.forks.ForkedProject.AGENT_FLAG;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import io.github.seamline.forks.ForkedProject;
import io.github.seamline.replay.fixtures.Kennel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Recordings of format 1 must replay in every later release, and on every JDK. Those in {@code
 * src/test/resources/replay/format-1} were written by release 0.2.0: never record them again.
 */
public class StoredRecordingsTest extends RecordingTestCase {
    private static final Path STORED =
            Path.of("src/test/resources/replay/format-1").toAbsolutePath();

    private static final int REGIONS = 5;

    private ForkedProject project;

    @BeforeClass
    public void compile() throws IOException {
        project = new ForkedProject("stored").add("stored").compile(List.of());
    }

    @DataProvider
    public Object[] jdks() {
        return ForkedProject.jdks().toArray();
    }

    /** Each region has one recording from Java 8 and one from Java 25. */
    @Test(dataProvider = "jdks")
    public void thoseOfFormat1Replay(Path jdk) throws Exception {
        String printed = project.run(jdk, List.of(), AGENT_FLAG, "-Dseamline.recordingDir=" + STORED, "app.Main");

        assertThat(printed, is("replayed 2\n".repeat(REGIONS)));
    }

    @Test
    public void soDoThoseOfLazyAssociations() {
        System.setProperty("seamline.recordingDir", STORED.toString());

        Stream.of("adopt", "ownerOf")
                .forEach(method -> region(Kennel.class, method).replay());
    }

    /** The JDKs record in turn, and each replays what is there. Then the earlier ones replay the later ones' too. */
    @Test
    public void thoseOfOneJdkReplayOnEveryOther() throws Exception {
        List<Path> jdks = ForkedProject.jdks();
        for (int i = 0; i < jdks.size(); i++) {
            String printed = project.run(jdks.get(i), List.of(), AGENT_FLAG, "app.Main", "jdk" + i);
            assertThat(
                    printed.replaceAll("(?m)^Seamline: .*\n", ""), is(("replayed " + (i + 1) + "\n").repeat(REGIONS)));
        }
        for (Path jdk : jdks.subList(0, jdks.size() - 1)) {
            assertThat(
                    project.run(jdk, List.of(), AGENT_FLAG, "app.Main"),
                    is(("replayed " + jdks.size() + "\n").repeat(REGIONS)));
        }
    }
}
