package io.github.seamline.neighbours;

import static io.github.seamline.neighbours.Jar.BYTE_BUDDY_AGENT;
import static io.github.seamline.neighbours.Jar.JMOCKIT;
import static io.github.seamline.neighbours.Jar.SEAMLINE;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Jdk.Outcome;
import io.github.seamline.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/**
 * Seamline beside the tools that redefine a class, start late or load it again. The programs that these tests fork are in
 * {@code src/test/resources/neighbours/tools}, with most of the assertions.
 */
public class RedefiningToolsIT {
    private Project project;

    @BeforeClass
    public void compile() throws IOException {
        project = Project.create("tools")
                .libraries(List.of(Project.locationOf(Matcher.class)))
                .libraries(Stream.of(
                                JMOCKIT,
                                Jar.PITEST,
                                Jar.WEAVER,
                                BYTE_BUDDY_AGENT,
                                Jar.POWERMOCK,
                                Jar.POWERMOCK_REFLECT,
                                Jar.JAVASSIST)
                        .map(Jar::path)
                        .toList());
        Trial.filesIn("neighbours/tools").forEach(project::source);
        // This version of pitest cannot read the class files of the newest JDKs.
        project.compile(Compiler.JAVAC, "--release", "17");
        Files.writeString(
                Files.createDirectories(project.classes().resolve("META-INF")).resolve("aop.xml"),
                "<aspectj><aspects><aspect name='app.Counting'/></aspects><weaver><include within='app..*'/></weaver></aspectj>");
    }

    @Test
    public void jmockitsFakesComeAndGoAsWithoutSeamline() throws IOException {
        assertPasses(run(List.of(JMOCKIT, SEAMLINE), "checks.BesideJMockit"));
        assertPasses(run(List.of(SEAMLINE, JMOCKIT), "checks.BesideJMockit"));
    }

    @Test
    public void everyMutantOfPitestTakesInjectionsAndStaysIn() throws IOException {
        assertPasses(run(List.of(SEAMLINE, BYTE_BUDDY_AGENT), "checks.BesidePitest"));
    }

    @Test
    public void namingAPointLoadsNoClassAheadOfAWeaverThatStartsLate() throws IOException {
        assertPasses(run(List.of(SEAMLINE, BYTE_BUDDY_AGENT), "checks.BeforeALateWeaver"));
    }

    @Test
    public void powerMocksCopyOfSeamlineIsRefusedWithARemedyThatWorks() throws IOException {
        assertThat(
                run(List.of(SEAMLINE), "checks.UnderPowerMock").output(),
                allOf(
                        containsString("a second copy of Seamline"),
                        containsString("@PowerMockIgnore(\"io.github.seamline.*\")")));
        assertThat(
                run(List.of(SEAMLINE), "checks.UnderPowerMock", "io.github.seamline.*")
                        .output(),
                containsString("gross 108"));
    }

    @Test
    public void anInjectionThatAToolHasTakenAwayNamesThatTool() throws IOException {
        assertThat(
                run(List.of(SEAMLINE, BYTE_BUDDY_AGENT), "checks.AfterAReplacement")
                        .output(),
                allOf(
                        containsString("gross 3"),
                        containsString("never reached"),
                        containsString("a method that Javassist has replaced")));
    }

    @Test
    public void aJvmWithOnlyTheBaseModulesWeaves() throws IOException {
        Outcome outcome = run(
                List.of(SEAMLINE),
                "--limit-modules=java.base,java.instrument",
                "-Dseamline.cache=" + project.root().resolve("empty-cache"),
                "checks.WithFewModules");

        assertThat(outcome.output(), containsString("gross 108"));
    }

    private Outcome run(List<Jar> agents, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(Trial.SHORT_RUN);
        command.addAll(Agents.options(agents, project));
        command.add("-Dseamline.snapshots=record");
        command.addAll(List.of(arguments));
        return project.forkWithoutAgent(Jdk.current(), command.toArray(String[]::new));
    }

    private static void assertPasses(Outcome outcome) {
        assertThat(outcome.output(), outcome.exitCode(), is(0));
    }
}
