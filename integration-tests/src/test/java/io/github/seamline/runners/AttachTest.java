package io.github.seamline.runners;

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

/** Without {@code -javaagent}, the first verb attaches the agent. */
public class AttachTest {
    private static final Path JDK = ForkedProject.jdks().get(0);

    private ForkedProject project;

    @BeforeClass
    public void compile() throws IOException {
        project = new ForkedProject("attach").add("attach").compile(List.of());
    }

    @DataProvider
    Object[] jdks() {
        return ForkedProject.jdks().toArray();
    }

    @Test(dataProvider = "jdks")
    public void labelsWorkInClassesThatWereLoadedEarlier(Path jdk) throws Exception {
        String printed = project.run(jdk, List.of(), "app.Main", "loadedEarlier");

        // From Java 21 on, the JVM itself warns of each agent that is loaded late.
        String own = ForkedProject.versionOf(jdk) >= 21 ? printed.replaceAll("(?m)^WARNING: .*\n", "") : printed;
        assertThat(own, is("RESULT 2 2 22 20\n"));
    }

    @Test(dataProvider = "jdks")
    public void anInterruptOrAMissingTemporaryFolderDoesNotStopIt(Path jdk) throws Exception {
        String missing = "-Djava.io.tmpdir=target/temporary/" + ForkedProject.versionOf(jdk);

        assertThat(
                project.run(jdk, List.of(), missing, "app.Main", "interrupted"),
                endsWith("RESULT 20\nINTERRUPTED true\n"));
    }

    @Test
    public void aRunWithoutAVerbAttachesNothing() throws Exception {
        String printed = project.run(JDK, List.of(), "-verbose:class", "app.Main", "noVerb");

        assertThat(printed, allOf(containsString("RESULT 2"), containsString("seamline.internal.scope")));
        assertThat(printed, not(anyOf(containsString("seamline.internal.agent"), containsString("sun.instrument"))));
    }

    @Test
    public void theSettingForbidsItAndTheMessageGivesTheFlag() throws Exception {
        assertThat(
                project.run(JDK, List.of(), "-Dseamline.attach=false", "app.Main", "oneVerb"),
                is(
                        "REFUSED assignAt at label(Counter, COUNT) needs the Seamline agent. This JVM was started without it,"
                                + " and it cannot attach itself: -Dseamline.attach=false forbids that.\nPass this flag to the"
                                + " JVM that runs the tests, in Surefire's argLine, Gradle's jvmArgs or an IDE's VM options:\n\n"
                                + "\"" + AGENT_FLAG + "\"\n\n"));
    }

    @Test(dataProvider = "jdks")
    public void aJvmThatForbidsItGetsTheFlagAndWorksWithThat(Path jdk) throws Exception {
        String forbid =
                ForkedProject.versionOf(jdk) >= 21 ? "-XX:-EnableDynamicAgentLoading" : "-XX:+DisableAttachMechanism";

        assertThat(
                project.run(jdk, List.of(), forbid, "app.Main", "oneVerb"),
                stringContainsInOrder("REFUSED", "cannot attach itself: com.sun.tools.attach.", AGENT_FLAG));
        assertThat(project.run(jdk, List.of(), forbid, AGENT_FLAG, "app.Main", "oneVerb"), is("RESULT 20\n"));
    }

    @Test
    public void seamlineMayBeInAnyLoaderButOnlyInOne() throws Exception {
        assertThat(
                project.run(JDK, List.of(), "app.Main", "twoCopiesOfSeamline"),
                stringContainsInOrder("RESULT 20", "REFUSED", "a second copy of Seamline"));
    }
}
