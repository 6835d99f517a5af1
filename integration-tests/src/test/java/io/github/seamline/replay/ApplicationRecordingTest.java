package io.github.seamline.replay;

import static io.github.seamline.Seamline.region;
import static io.github.seamline.forks.ForkedProject.AGENT_FLAG;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.github.seamline.forks.ForkedProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A running application is recorded by the flag, in a JVM of its own. Its recordings are replayed in this one. */
public class ApplicationRecordingTest extends RecordingTestCase {
    private static final Path JDK = ForkedProject.jdks().get(0);

    private final List<Path> junit = ForkedProject.libraries("junit-4.13.2");
    private ForkedProject project;
    private Class<?> shop;

    @BeforeClass
    public void compile() throws Exception {
        project = new ForkedProject("flagged").add("flagged").compile(junit);
        shop = Program.loaderOf(project.root().resolve("target/classes")).loadClass("app.Shop");
    }

    @DataProvider
    public Object[] jdks() {
        return ForkedProject.jdks().toArray();
    }

    private String run(Path jdk, String... flags) throws Exception {
        List<String> arguments =
                new ArrayList<>(List.of(AGENT_FLAG, "-Dseamline.recordingDir=" + folder.toAbsolutePath()));
        arguments.addAll(List.of(flags));
        arguments.add("app.Main");
        return project.run(jdk, junit, arguments.toArray(String[]::new));
    }

    @Test(dataProvider = "jdks")
    public void onePassIsKeptForEachSetOfBranchesAndTheApplicationIsUnharmed(Path jdk) throws Exception {
        String unrecorded = project.run(jdk, junit, "app.Main");

        String printed = run(
                jdk,
                "-Dseamline.record=app.Shop, app.Shop#refund",
                "-Dseamline.record.outside=app.Stock",
                "-Dseamline.record.omitting=$2",
                "-Dseamline.record.limit=4");

        assertThat(printed.replaceAll("(?m)^Seamline: .*\n", ""), is(unrecorded));
        assertThat(printed, containsString("nothing was recorded for app.Shop#refund"));
        assertThat(
                printed.lines().filter(line -> line.contains("is not recorded")).toList(),
                contains(stringContainsInOrder("Shop.count", "the limit of 1,000,000 values")));
        assertThat(region(shop, "sell").recordings(), hasSize(3));
        assertThat(region(shop, "grade").recordings(), hasSize(4));
        for (Path file : files()) {
            assertThat(Files.readString(file), not(containsString("hunter22")));
        }
        // A pass that had a call of another thread would name another customer, and differ.
        region(shop, "sell").replay();
        region(shop, "grade").replay();
    }

    @Test
    public void aSecondRunAddsOnlyNewPassesUpToTheLimit() throws Exception {
        run(JDK, "-Dseamline.record=app.Shop#grade", "-Dseamline.record.limit=2");

        String printed = run(JDK, "-Dseamline.record=app.*", "-Dseamline.record.limit=5");

        assertThat(
                printed.lines()
                        .filter(line -> line.contains("recorded Shop.grade"))
                        .toList(),
                hasSize(3));
        assertThat(region(shop, "grade").recordings(), hasSize(5));
        assertThat("a package leaves its tests out", printed, not(containsString("ShopTest")));
    }

    @Test(dataProvider = "jdks")
    public void anApplicationThatIsRedeployedIsStillRecordedAndItsOldClassesAreCollected(Path jdk) throws Exception {
        ForkedProject container =
                new ForkedProject("redeployed").add("redeployed").compile(junit);

        String printed = container.run(
                jdk,
                junit,
                AGENT_FLAG,
                "-Dseamline.recordingDir=" + folder.toAbsolutePath(),
                "-Dseamline.record=webapp.Till",
                "-Dseamline.record.outside=webapp.Till$Books",
                "webapp.Container");

        assertThat(
                printed.lines()
                        .filter(line -> !line.startsWith("Seamline: recorded "))
                        .toList(),
                contains(
                        "BOTTLE first, BOTTLE again",
                        "deployment 0 is collected",
                        "CRATE first, CRATE again",
                        "deployment 1 is collected"));
        Class<?> till =
                Program.loaderOf(container.root().resolve("target/classes")).loadClass("webapp.Till");
        assertThat(region(till, "apply", int.class).recordings(), hasSize(4));
        region(till, "apply", int.class).replay();
    }

    @Test
    public void aFlagThatCannotWorkSaysWhy() throws Exception {
        assertThat(
                run(JDK, "-Dseamline.record=app.Shop.sell()"),
                containsString("\"app.Shop.sell()\", which names nothing to record"));
        assertThat(
                run(JDK, "-Dseamline.record=app.Shop", "-Dseamline.record.limit=0"),
                containsString("limit=0 is no limit"));
        assertThat(
                run(JDK, "-Dseamline.record=app.Shop", "-Dseamline.snapshots=verify"),
                stringContainsInOrder("writes nothing", "results"));
        assertThat(files(), is(empty()));
    }

    @Test
    public void aJvmThatDiesWhileItWritesLeavesTheOldFileWhole() throws Exception {
        String printed = project.run(JDK, junit, AGENT_FLAG, "-Dseamline.snapshots=update", "app.Killed");
        System.setProperty(
                "seamline.recordingDir",
                project.root().resolve("src/test/recordings").toString());

        assertThat(printed, not(anyOf(containsString("survived"), containsString("Exception"))));
        assertThat(region(shop, "count").recordings(), contains("large"));
        region(shop, "count").replay();
    }
}
