package io.github.seamline.consumers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.consumers.Tutorial.Command;
import io.github.seamline.consumers.Tutorial.Edit;
import io.github.seamline.consumers.Tutorial.Step;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.testng.SkipException;
import org.testng.annotations.Test;

/** Follows {@code docs/tutorial.md} in a copy of {@code examples/tutorial}, and holds each output against the page. */
public class TutorialIT {
    private static final Path ORIGINAL = Docs.ROOT.resolve("examples/tutorial");
    private static final String EDITED_FILE = "src/main/java/com/example/library/legacy/LoanDesk.java";
    private static final Path FOLDER = Path.of("target/tutorial").toAbsolutePath();

    @Test
    public void thePageShowsTheMethodAsItIs() throws IOException {
        String source = Files.readString(ORIGINAL.resolve(EDITED_FILE)).replace("\r\n", "\n");
        String method = source.substring(source.indexOf("    public int giveBack"), source.lastIndexOf('}'));

        assertThat(new Tutorial().text, containsString(method.replaceAll("(?m)^ {4}", "")));
    }

    @Test
    public void eachCommandPrintsWhatThePageShows() throws Exception {
        if (File.separatorChar == '\\') {
            throw new SkipException("The tutorial's commands are those of a POSIX shell.");
        }
        Path project = copyProject();
        List<String> wrong = new ArrayList<>();
        List<String> failed = new ArrayList<>();
        for (Step step : new Tutorial().steps()) {
            if (step instanceof Edit edit) {
                Projects.edit(project.resolve(EDITED_FILE), edit.before(), edit.after());
            } else if (step instanceof Command command) {
                Build run = Build.run(project, List.of("sh", "-c", setUp() + command.line()));
                String output = withoutNoise(run.log());
                if (!command.matches(output)) {
                    wrong.add("$ " + command.line() + "\n" + output);
                }
                if (run.exitCode() != 0) {
                    failed.add(command.line());
                }
            }
        }

        assertThat("The tutorial does not show this output:\n" + String.join("", wrong), wrong.isEmpty());
        assertThat("what the slip fails", failed, contains("seamline replay --html target/replay.html", "mvn -q test"));
    }

    /** Returns what stands for the tutorial's first block, which installs Seamline and defines its command. */
    private static String setUp() {
        return """
                unset CI JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
                PATH=%s:"$JAVA_HOME/bin:$PATH"
                SEAMLINE=%s
                seamline() { java -XX:TieredStopAtLevel=1 -jar "$SEAMLINE" "$@"; }
                """.formatted(
                        quoted(FOLDER.resolve("bin")), quoted(Docs.ROOT.resolve("aspects/target/seamline-agent.jar")));
    }

    /** Also writes the {@code mvn} that the commands find, which uses the repository that Seamline is installed in. */
    private static Path copyProject() throws IOException {
        Projects.delete(FOLDER);
        Path maven = Files.createDirectories(FOLDER.resolve("bin")).resolve("mvn");
        Files.writeString(
                maven,
                "#!/bin/sh\nexec %s --batch-mode -Dmaven.repo.local=%s \"$@\"\n"
                        .formatted(
                                quoted(Path.of(System.getProperty("maven.home"), "bin/mvn")),
                                quoted(Build.REPOSITORY)));
        assertThat(maven + " can be run", maven.toFile().setExecutable(true));

        Path project = FOLDER.resolve("library");
        try (Stream<Path> files = Files.walk(ORIGINAL.resolve("src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = project.resolve(ORIGINAL.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        Files.writeString(
                project.resolve("pom.xml"), Build.withOuterRepository(Files.readString(ORIGINAL.resolve("pom.xml"))));
        return project;
    }

    /** Some Mavens print colour codes even in batch mode, and newer JDKs warn about Maven's and Spring's libraries. */
    private static String withoutNoise(String output) {
        return output.replaceAll("\u001b\\[[0-9;]*m", "")
                .lines()
                .filter(line -> !line.startsWith("WARNING: "))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    private static String quoted(Path path) {
        return "'" + path.toString().replace("'", "'\\''") + "'";
    }
}
