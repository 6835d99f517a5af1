package io.github.seamline.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Project;
import java.util.ArrayList;
import java.util.List;
import org.hamcrest.Matcher;
import org.testng.annotations.Test;

/** Runs the agent's jar as a program. */
public class CommandLineIT {
    private static final String FILE = "src/main/java/Foo.java";
    private static final String FOO = """
            class Foo {
                private int foo(int n) throws java.io.IOException {
                    if (n >= 0) throw new java.io.IOException("no database");
                    // <FOO:1>
                    int sum = 0;
                    for (int i = 1; i <= n + 2; i++) sum += i;
                    // <FOO:2>
                    return sum * 2;
                }
            }
            """;

    @Test
    public void tellsItsVersion() {
        assertThat(
                seamline(Jdk.current(), Project.create("version"), "--version")
                        .output()
                        .strip(),
                matchesPattern("Seamline \\d+\\.\\d+\\.\\d+.*"));
    }

    @Test
    public void listsTheCurrentFolderWithoutColourWhenRedirected() {
        listsPlainly(Jdk.current());
    }

    @Test
    public void listsWithoutColourOrWarningsOnJdk25() {
        listsPlainly(Jdk.version25());
    }

    @Test
    public void endsTheProcessWithTheExitCode() {
        Project project = Project.create("check").source("Foo.java", FOO.replace("FOO:2", "FOO:1"));

        Jdk.Outcome outcome = seamline(Jdk.current(), project, "check");

        assertThat(outcome.output(), containsString("Foo.java:7: error: The label <FOO:1> is a duplicate"));
        assertThat(outcome.exitCode(), is(1));
    }

    @Test
    public void aPrintedTestPassesAndThenCatchesAChangeToItsRegion() {
        Project project = projectWithTestOf("FOO:1", "<FOO:2>");
        assertThat(run(project), containsString("FooFooTest passed"));

        project.source("Foo.java", FOO.replace("i <= n", "i < n"));

        assertThat(run(project), stringContainsInOrder("FooFooTest failed", "sum", "6", "3"));
    }

    @Test
    public void aPrintedTestForLinesUpToTheClosingBracePinsTheResult() {
        Project project = projectWithTestOf("5", "9");
        assertThat(run(project), containsString("FooFooTest passed"));

        project.source("Foo.java", FOO.replace("sum * 2", "sum * 3"));

        assertThat(run(project), stringContainsInOrder("FooFooTest failed", "12", "18"));
    }

    private static void listsPlainly(Jdk jdk) {
        Jdk.Outcome outcome = seamline(jdk, Project.create("list").source("Foo.java", FOO), "list");

        assertThat(
                outcome.output().replace('\\', '/').lines().toList(),
                contains(
                        FILE + ":4: <FOO:1> in Foo.foo: int n",
                        FILE + ":7: <FOO:2> in Foo.foo: int n, int sum",
                        "2 labels in 1 of 1 file."));
        assertThat(outcome.exitCode(), is(0));
    }

    private static Project projectWithTestOf(String from, String to) {
        Project project = Project.create("explain")
                .source("Foo.java", FOO)
                .libraries(List.of(Project.locationOf(Test.class), Project.locationOf(Matcher.class)));
        return project.source(
                "FooFooTest.java",
                seamline(Jdk.current(), project, "explain", "--test", FILE, from, to)
                        .output());
    }

    private static String run(Project project) {
        return project.compile(Compiler.JAVAC)
                .fork(
                        Jdk.current(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dseamline.snapshots=record",
                        Printout.class.getName(),
                        "FooFooTest")
                .output();
    }

    private static Jdk.Outcome seamline(Jdk jdk, Project project, String... arguments) {
        List<String> all = new ArrayList<>(
                List.of("-XX:TieredStopAtLevel=1", "-jar", Project.agent().toString()));
        all.addAll(List.of(arguments));
        return jdk.run("java", project.root(), all);
    }
}
