package io.github.seamline.consumers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.consumers.Projects.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Each runner under real Gradle, which {@code -Dconsumers.gradle} names, on each JDK, with and without the flag. All
 * builds share one daemon, which lives in a Gradle home of these tests' own.
 */
public class GradleMatrixIT {
    private static final Path HOME = Path.of("target", "gradle-home").toAbsolutePath();
    private static final Path RUNNING_JDK = Path.of(System.getProperty("java.home"));

    private final Map<List<Object>, Path> copies = new HashMap<>();
    private Projects projects;

    @BeforeClass
    public void prepare() throws IOException {
        projects = new Projects("gradle");
        Files.writeString(
                Files.createDirectories(HOME).resolve("gradle.properties"),
                "org.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC\n"
                        + "org.gradle.daemon.idletimeout=120000\n"
                        + "org.gradle.parallel=true\n"
                        + "org.gradle.welcome=never\n");
    }

    @AfterClass(alwaysRun = true)
    public void stopDaemon() throws Exception {
        gradle(projects.folder, RUNNING_JDK, "--stop");
    }

    @DataProvider
    Object[][] matrix() {
        return Stream.of(dsls())
                .flatMap(dsl -> Stream.of(Matrix.rows()).map(row -> new Object[] {dsl, row[0], row[1]}))
                .toArray(Object[][]::new);
    }

    @Test(dataProvider = "matrix")
    public void underEachRunnerOneTestPassesAndOneFails(Tool dsl, Path jdk, boolean flag) throws Exception {
        List<Object> kind = List.of(dsl, flag);
        if (!copies.containsKey(kind)) {
            copies.put(kind, projects.copy("runners", dsl, flag));
        }
        Path project = copies.get(kind);

        Build build = gradle(project, jdk, "test", "--continue", "-Dseamline.snapshots=verify");

        Matrix.assertOnePassesAndOneFails(build, jdk, flag);
        assertThat(Files.isDirectory(project.resolve("testng/build/seamline")), is(true));
    }

    @DataProvider
    Object[] dsls() {
        return new Object[] {Tool.GRADLE_GROOVY, Tool.GRADLE_KOTLIN};
    }

    @Test(dataProvider = "dsls")
    public void anEditThatChangesNoClassFileRunsTheTestsAgain(Tool dsl) throws Exception {
        Path project = projects.copy("runners", dsl, false);
        Path snapshot = project.resolve("junit4/src/test/snapshots/com.example.ShopTest/refund.snap");
        String[] passingTest = {":junit4:test", "--tests", "ShopTest.refundsTheInjectedAmount"};
        gradle(project, RUNNING_JDK, passingTest).succeeded();
        assertThat(gradle(project, RUNNING_JDK, passingTest).log(), containsString(":junit4:test UP-TO-DATE"));

        Projects.edit(snapshot, "-7", "-8");
        assertThat(
                gradle(project, RUNNING_JDK, passingTest).log(),
                stringContainsInOrder("FAILED", "amount", "Received: " + Path.of("build", "seamline", "received")));
        try (Stream<Path> files = Files.walk(project)) {
            assertThat(files.filter(file -> file.endsWith("target")).toList(), is(empty()));
        }

        Projects.edit(snapshot, "-8", "-7");
        gradle(project, RUNNING_JDK, passingTest).succeeded();
        Projects.edit(project.resolve("shop/src/main/java/com/example/Shop.java"), "<REFUND>", "<RETURN>");
        assertThat(
                gradle(project, RUNNING_JDK, passingTest).log(), stringContainsInOrder("FAILED", "no label <REFUND>"));
    }

    @DataProvider
    Object[] testngVersions() {
        return new Object[] {"6.14.3", "7.5.1", "7.12.0"};
    }

    @Test(dataProvider = "testngVersions")
    public void aClassInjectionIsReportedIfUnreachedAndNotIfFiltered(String testng) throws Exception {
        Path project = projects.copy("runners", Tool.GRADLE_GROOVY, false);
        projects.add("class-set-up", Tool.GRADLE_GROOVY, false, project);
        Projects.edit(project.resolve("testng/build.gradle"), "testng:7.5.1", "testng:" + testng);
        Projects.edit(project.resolve("testng/build.gradle"), "release = 8", "release = 11");

        Build build =
                gradle(project, RUNNING_JDK, ":testng:test", "--tests", "RowsTest", "--tests", "FilteredTest.pays");

        assertThat(
                build.log(),
                stringContainsInOrder(
                        "inject FAILED", "RowsTest.inject(", "One test of the class", "4 tests completed, 1 failed"));
    }

    private static Build gradle(Path project, Path jdk, String... arguments) throws IOException, InterruptedException {
        String gradle = System.getProperty("consumers.gradle");
        assertThat("-Dconsumers.gradle, the path of the gradle command", gradle, is(not(emptyOrNullString())));
        List<String> command =
                new ArrayList<>(List.of(gradle, "--gradle-user-home", HOME.toString(), "--console=plain"));
        command.addAll(List.of("-Dmaven.repo.local=" + Build.REPOSITORY, "-Pjvm=" + Matrix.javaOf(jdk)));
        command.addAll(List.of(arguments));
        return Build.run(project, command);
    }
}
