package io.github.seamline.runners;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.forks.ForkedProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The cache and received snapshots go to one folder, which is not under {@code target} unless the build is Maven's. */
public class WorkFolderTest {
    @DataProvider
    Object[][] builds() {
        return new Object[][] {{"build.gradle", "", "build/seamline"}, {"pom.xml", "out/work", "out/work"}};
    }

    @Test(dataProvider = "builds")
    public void theFolderFollowsTheBuildOrTheSetting(String buildFile, String setting, String folder) throws Exception {
        List<Path> hamcrest = ForkedProject.libraries("hamcrest-3.0");
        ForkedProject project = new ForkedProject("work").add("hamcrest").compile(hamcrest);
        Files.createFile(project.root().resolve(buildFile));

        String printed = project.run(
                ForkedProject.jdks().get(0),
                hamcrest,
                ForkedProject.AGENT_FLAG,
                "-Dseamline.cache=" + setting,
                "app.Mismatches",
                "org.hamcrest.MatcherAssert");

        assertThat(printed, containsString("Received: " + Path.of(folder, "received")));
        assertThat(namesIn(project.root().resolve(folder)), hasItem("received"));
        assertThat("the cache", namesIn(project.root().resolve(folder)), hasItem(not("received")));
        assertThat(namesIn(project.root().resolve("target")), contains("classes"));
    }

    private static List<String> namesIn(Path folder) throws Exception {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
