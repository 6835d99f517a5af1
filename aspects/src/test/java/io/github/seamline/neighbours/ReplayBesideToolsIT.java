package io.github.seamline.neighbours;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Project;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hamcrest.Matcher;
import org.testng.annotations.Test;

/** A recording does not depend on the agents beside which it was made or is replayed. */
public class ReplayBesideToolsIT {
    /** Each is a list of agents in the order of the command line. */
    private final String[] setUps = System.getProperty(
                    "replay.agents", "jacoco,weaver,seamline byteman,seamline,byte_buddy")
            .trim()
            .split("\\s+");

    private int recordings;

    @Test
    public void whatWasRecordedBesideSomeToolsReplaysBesideOthersAndAlone() throws IOException {
        Project project =
                Project.create("replay").libraries(List.of(Project.locationOf(Matcher.class), Jar.WEAVER.path()));
        Trial.filesIn("neighbours/replay").forEach(project::source);
        project.compile(Compiler.JAVAC);

        recordAndReplay(project, "seamline", "alone");
        for (String agents : setUps) {
            recordAndReplay(project, agents, agents.replace(',', '-'));
        }
        recordAndReplay(project, "seamline", "again");
    }

    private void recordAndReplay(Project project, String agents, String name) throws IOException {
        List<String> command = new ArrayList<>(Trial.SHORT_RUN);
        command.addAll(Agents.forLibrary(agents, project));
        command.addAll(List.of("-Dseamline.snapshots=record", "checks.RecordAndReplay", name));

        String output = project.forkWithoutAgent(Jdk.current(), command.toArray(String[]::new))
                .output();

        recordings += 2;
        assertThat(agents, output, containsString("replayed " + recordings + " and " + recordings));
    }
}
