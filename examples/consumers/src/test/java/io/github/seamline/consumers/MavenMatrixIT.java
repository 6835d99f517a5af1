package io.github.seamline.consumers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.consumers.Projects.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Each runner under real Maven, on each JDK, with and without the flag. One build forks a JVM for each runner. */
public class MavenMatrixIT {
    private Projects projects;
    private Path withFlag;
    private Path withoutFlag;

    @BeforeClass
    public void copy() throws IOException {
        projects = new Projects("maven");
        withFlag = projects.copy("runners", Tool.MAVEN, true);
        withoutFlag = projects.copy("runners", Tool.MAVEN, false);
    }

    @DataProvider
    Object[][] matrix() {
        return Matrix.rows();
    }

    @Test(dataProvider = "matrix")
    public void underEachRunnerOneTestPassesAndOneFails(Path jdk, boolean flag) throws Exception {
        Path project = flag ? withFlag : withoutFlag;
        for (String module : Matrix.MODULES) {
            Projects.delete(project.resolve(module).resolve("target/surefire-reports"));
        }

        Build build = Build.maven(
                project, "test", "--fail-at-end", "-Djvm=" + Matrix.javaOf(jdk), "-Dseamline.snapshots=verify");

        Matrix.assertOnePassesAndOneFails(build, jdk, flag);
    }

    @Test
    public void theJunitTestsAreWrittenAsTheDocsSay() throws IOException {
        assertThat(sourceOf("junit4"), containsString(projects.docs.block("java", "@ClassRule")));
        assertThat(sourceOf("jupiter"), containsString(projects.docs.block("java", "@ExtendWith")));
    }

    @Test
    public void aClassInjectionThatNoRowReachesFailsTheBuild() throws Exception {
        Path project = projects.copy("runners", Tool.MAVEN, false);
        projects.add("class-set-up", Tool.MAVEN, false, project);

        Build build = Build.maven(
                project,
                "test",
                "--projects=shop,testng",
                "-Dtest=RowsTest,FilteredTest#pays",
                "-Dsurefire.failIfNoSpecifiedTests=false");

        assertThat(build.log(), build.exitCode(), is(1));
        assertThat(build.log(), stringContainsInOrder("RowsTest.inject(", "One test of the class must reach it"));
        assertThat(build.log(), not(containsString("FilteredTest.inject(")));
        assertThat(build.count("//testcase[@name='pays' and contains(@classname, 'FilteredTest')]"), is(1));
    }

    private String sourceOf(String module) throws IOException {
        return Files.readString(withFlag.resolve(module).resolve("src/test/java/com/example/ShopTest.java"))
                .replaceAll("(?m)^ +", "");
    }
}
