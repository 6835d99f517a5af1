package io.github.seamline.runners;

import static io.github.seamline.forks.ForkedProject.AGENT;
import static io.github.seamline.forks.ForkedProject.AGENT_FLAG;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.forks.ForkedProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The agent and the command line on each JDK. Most other tests are written in Java 17, and cannot run on 8. */
public class EachJdkTest {
    private static final String EXPECTED = """
            plain 8 [opened, closed, finally]
            goto 42 [opened, closed, finally]
            assign 12 [opened, closed, finally]
            skip 5 [opened, closed, finally]
            return 7 [opened, closed, finally]
            throw -1 [opened, closed, caught injected, finally]
            eval 99 [opened, closed, finally]
            field 106 [opened, closed, finally]
            call 42
            pause false
            snapshot 8 true
            """;

    private final List<Path> hamcrest = ForkedProject.libraries("hamcrest-3.0");
    private ForkedProject project;

    @BeforeClass
    public void compile() throws IOException {
        project = new ForkedProject("verbs").add("verbs").compile(hamcrest);
    }

    @DataProvider
    Object[] jdks() {
        return ForkedProject.jdks().toArray();
    }

    /** The first JDK records the snapshot, and the others must match it. Each weaves anew, having a cache of its own. */
    @Test(dataProvider = "jdks")
    public void eachVerbWorksAtEachKindOfPoint(Path jdk) throws Exception {
        String printed = project.run(jdk, hamcrest, AGENT_FLAG, "app.Main");

        assertThat(printed.replaceAll("(?mi)^.*recorded.*\\n", ""), is(EXPECTED));
    }

    @Test(dataProvider = "jdks")
    public void theCommandLineListsLabels(Path jdk) throws Exception {
        assertThat(
                project.run(jdk, List.of(), "-jar", AGENT.toString(), "list", "src/main/java"),
                stringContainsInOrder("START", "ADD", "END"));
    }
}
