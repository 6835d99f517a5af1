package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.is;

import io.github.seamline.forks.ForkedProject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.hamcrest.Matcher;
import org.testng.annotations.Test;

/** State that a module or an enhancer guards is reached with no flag. */
public class ClosedStateTest {
    private static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final String PINNED = "same: true\nother: false\nopened: false\n";

    private static List<Path> hamcrest() throws Exception {
        return List.of(Path.of(Matcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
    }

    private static String runAsModule(ForkedProject project, String... arguments) throws Exception {
        List<String> all = new ArrayList<>(List.of("-p", "target/modules", "--add-reads=app=ALL-UNNAMED"));
        all.addAll(List.of(arguments));
        return project.run(JDK, hamcrest(), all.toArray(new String[0]));
    }

    @Test
    public void objectsInAModuleAreReadAndNothingIsOpenedToTheClassPath() throws Exception {
        ForkedProject project = new ForkedProject("modular").add("modular");
        Path sources = project.root().resolve("src/main/java");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-g",
                        "-proc:none",
                        "--add-reads=app=ALL-UNNAMED",
                        "-cp",
                        ForkedProject.AGENT + File.pathSeparator + hamcrest().get(0),
                        "-d",
                        project.root().resolve("target/modules").toString(),
                        Files.writeString(sources.resolve("module-info.java"), "module app {}")
                                .toString(),
                        sources.resolve("app/Main.java").toString(),
                        sources.resolve("app/model/Line.java").toString());
        assertThat(status, is(0));

        String withoutAgent = runAsModule(project, "--add-modules=jdk.unsupported", "-m", "app/app.Main", "plain");
        // Here the module jdk.unsupported is missing, so only the agent gives access.
        String withAgent = runAsModule(
                project,
                ForkedProject.AGENT_FLAG,
                "--limit-modules=app,java.se",
                "--add-modules=java.se",
                "-m",
                "app/app.Main",
                "capture");

        assertThat(withoutAgent, endsWith(PINNED));
        assertThat(withAgent, endsWith("copy: 5\n" + PINNED));
    }

    @Test
    public void aFieldOfAnEnhancedEntityIsUsedThroughItsGeneratedMethods() throws Exception {
        ForkedProject project = new ForkedProject("enhanced").add("enhanced").compile(hamcrest());

        assertThat(
                project.run(JDK, hamcrest(), ForkedProject.AGENT_FLAG, "shop.Customer"),
                containsString("dirty: 777\n777 loaded\n"));
    }
}
