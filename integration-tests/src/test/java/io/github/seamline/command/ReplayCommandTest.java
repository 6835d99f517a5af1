package io.github.seamline.command;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.command.RecordedShop.Run;
import io.github.seamline.forks.ForkedProject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import javax.tools.ToolProvider;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** {@code seamline replay} with a given class path. {@link MavenClassPathTest} has it find one. */
public class ReplayCommandTest {
    @DataProvider
    Object[] jdks() {
        return ForkedProject.jdks().toArray();
    }

    @Test(dataProvider = "jdks")
    public void aRefactoringPassesWithOneLineForEachRegion(Path jdk) throws Exception {
        RecordedShop shop = new RecordedShop("sum += each;", "sum = each + sum;");

        Run run = shop.seamline(jdk, List.of("replay", "-cp", "target/classes"));

        assertThat(run, is(new Run(0, """
                ok     Till.sell                                   2 recordings, 14/15 lines, 1/2 branches
                ok     Till.sell from label PRICE to label PRICED  1 recording, 3/3 lines, 1/2 branches
                ok     Till.total                                  1 recording, 4/4 lines, 2/2 branches
                4 recordings of 3 regions: 4 passed, 0 failed.
                """, "")));
    }

    @Test
    public void aSlipFailsWithItsDifferenceAndPlace() throws Exception {
        Run run = new RecordedShop("* count;", "* Math.min(count, 2);").replay();

        assertThat(
                run.out(),
                stringContainsInOrder(
                        "\"three\"",
                        "Till.java:20",
                        "lines[0].cents: recorded 75, now 50",
                        "\"bulk\"",
                        "accept it with --update",
                        "FAILED Till.sell ",
                        "1 of 2 recordings",
                        "ok     Till.total",
                        "2 passed, 2 failed."));
        assertThat(run.exitCode(), is(1));
    }

    @Test
    public void jsonStaysWholeWhenTheCodePrintsAndAFileIsDamaged() throws Exception {
        RecordedShop shop = new RecordedShop("int sum = 0;", "System.out.println(\"noise\"); int sum = 1;");
        Files.writeString(
                shop.recording("one"), Files.readString(shop.recording("one")).replace("# end", ""));

        Run run = shop.replay("--json", "--html", "report.html");

        assertThat(
                run.out(),
                startsWith("{\n  \"recordings\": 4,\n  \"passed\": 2,\n  \"updated\": 0,\n  \"failed\": 2,"));
        assertThat(
                run.out(),
                stringContainsInOrder(
                        "shop/Till.java:16",
                        "\"three\"",
                        "\"passed\"",
                        "\"linesReached\": 4",
                        "\"two\"",
                        "\"failed\"",
                        "\"one\"",
                        "\"broken\"",
                        "cannot be read"));
        assertThat(run.out(), both(endsWith("}\n")).and(not(containsString("noise\n"))));
        assertThat(run.exitCode(), is(1));
    }

    @Test
    public void anEndlessLoopIsStopped() throws Exception {
        RecordedShop shop = new RecordedShop("int sum = 0;", "while (cents.length > 0) {} int sum = 0;");

        Run run = shop.replay("--timeout=1", shop.recording("two").toString());

        assertThat(run.out(), stringContainsInOrder("two.rec did not end within 1 s", "FAILED Till.total"));
        assertThat(run.exitCode(), is(1));
    }

    @Test
    public void codeThatEndsTheJvmCostsOneRecording() throws Exception {
        RecordedShop shop = new RecordedShop(
                "Stock stock =",
                "static class Exit { static { System.exit(0); } } Stock stock =",
                "stock.audit(item);",
                "new Exit();");

        Run run = shop.replay(
                shop.recording("three").toString(), shop.recording("two").toString());

        assertThat(
                run.out(),
                stringContainsInOrder(
                        "three.rec ended the JVM with exit code 0", "FAILED Till.sell", "ok     Till.total"));
        assertThat(run.exitCode(), is(1));
    }

    /** The call moves ahead of all probes. The region is counted all the same, so that the report shows its source. */
    @Test
    public void aMovedCallFailsAndNamesTheOptionThatAllowsIt() throws Exception {
        RecordedShop shop =
                new RecordedShop("stock.audit(item);", "", "Order order = new", "stock.audit(item); Order order = new");
        String three = shop.recording("three").toString();

        assertThat(
                shop.replay(three).out(),
                stringContainsInOrder("add --any-order=shop.Stock.", ", 0/8 lines", "0 passed, 1 failed."));
        assertThat(shop.replay("--any-order=shop.Stock", three).out(), endsWith("1 passed, 0 failed.\n"));
    }

    @Test
    public void anIntendedChangeCanBeIgnoredOrAccepted() throws Exception {
        RecordedShop shop = new RecordedShop(">for ", ">to ");
        String one = shop.recording("one").toString();

        assertThat(shop.replay("--ignoring", "*.remark", one).out(), endsWith("1 passed, 0 failed.\n"));
        assertThat(shop.replay("--update", one).out(), endsWith("0 passed, 1 updated, 0 failed.\n"));
        assertThat(Files.readString(Path.of(one)), containsString(">to "));
    }

    @Test
    public void aSourceThatIsNewerThanItsClassIsNamed() throws Exception {
        RecordedShop shop = new RecordedShop();
        Files.setLastModifiedTime(
                shop.file("src/main/java/shop/Till.java"),
                FileTime.from(Instant.now().plusSeconds(60)));

        assertThat(
                shop.replay(shop.recording("two").toString()).err(),
                containsString("shop/Till.java is newer than the class"));
    }

    @Test
    public void theWrittenTestPassesAndCatchesASlip() throws Exception {
        RecordedShop shop = new RecordedShop("int sum = 0;", "int sum = 1;");
        Path test = Files.writeString(
                shop.file("TillReplayTest.java"),
                shop.replay("--test", "--runner=junit4").out());
        List<Path> junit = ForkedProject.libraries("junit-4.13.2", "hamcrest-3.0");
        String classes = shop.file("target/classes").toString();
        String classPath =
                String.join(File.pathSeparator, classes, junit.get(0).toString(), ForkedProject.AGENT.toString());

        assertThat(
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-d", classes, "-cp", classPath, test.toString()),
                is(0));
        assertThat(
                shop.project.run(
                        RecordedShop.JDK,
                        junit,
                        ForkedProject.AGENT_FLAG,
                        "org.junit.runner.JUnitCore",
                        "shop.TillReplayTest"),
                stringContainsInOrder("1) replaysTotalTwo", "recorded 3, now 4", "Tests run: 4,  Failures: 1"));
    }

    @DataProvider
    Object[][] mistakes() {
        return new Object[][] {
            {List.of("absent"), 2, "absent does not exist"},
            {List.of("src/main"), 1, "There is no recording in src"},
            {List.of("--html", "src/test/recordings"), 2, "--html needs the name of a file"},
            {List.of("--ignoring", ""), 2, "--ignoring"},
            {List.of("--jvm-arg=-Xnonsense"), 1, "Unrecognized option: -Xnonsense"},
        };
    }

    @Test(dataProvider = "mistakes")
    public void aMistakeIsNamedAndNeverPasses(List<String> arguments, int exitCode, String message) throws Exception {
        Run run = new RecordedShop().replay(arguments.toArray(String[]::new));

        assertThat(run.err(), containsString(message));
        assertThat(run.exitCode(), is(exitCode));
    }
}
