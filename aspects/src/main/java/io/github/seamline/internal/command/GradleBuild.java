package io.github.seamline.internal.command;

import io.github.seamline.internal.jdk.Backports;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** One run of Gradle. An init script adds a task that compiles the project and lists its folders and libraries in a file. */
final class GradleBuild {
    private static final String SCRIPT = "class-path.gradle";
    private static final String CLASSES = "classes ";
    private static final String SOURCES = "sources ";

    private GradleBuild() {}

    static CompiledProject compile(Path project, List<String> userArguments, BuildProcess process)
            throws IOException, InterruptedException {
        Path script = Files.createTempFile("seamline-class-path", ".gradle");
        Path listing = Files.createTempFile("seamline-class-path", ".txt");
        try (InputStream in = Objects.requireNonNull(GradleBuild.class.getResourceAsStream(SCRIPT))) {
            Files.write(script, Backports.readAllBytes(in));
            List<String> arguments = new ArrayList<>(Arrays.asList(
                    "--quiet",
                    "--console=plain",
                    "--init-script",
                    script.toString(),
                    "-PseamlineListing=" + listing,
                    // The task looks at other projects while it runs, which these settings would forbid.
                    "-Dorg.gradle.configuration-cache=false",
                    "-Dorg.gradle.unsafe.configuration-cache=false",
                    "-Dorg.gradle.unsafe.isolated-projects=false",
                    "-Dorg.gradle.configureondemand=false"));
            arguments.addAll(userArguments);
            arguments.add("seamlineClassPath");
            process.run(scriptsFor(project), arguments, project);
            return read(listing);
        } finally {
            Files.deleteIfExists(script);
            Files.deleteIfExists(listing);
        }
    }

    /** A build often works with one version of Gradle alone, so its wrapper comes ahead of an installed one. */
    private static Stream<File> scriptsFor(Path project) {
        List<File> wrappers = new ArrayList<>();
        for (Path folder = project; folder != null; folder = folder.getParent()) {
            wrappers.add(
                    folder.resolve(BuildProcess.scriptName("gradlew", ".bat")).toFile());
            if (Files.exists(folder.resolve("settings.gradle"))
                    || Files.exists(folder.resolve("settings.gradle.kts"))) {
                break;
            }
        }
        return Stream.concat(wrappers.stream(), BuildProcess.onPath(BuildProcess.scriptName("gradle", ".bat")));
    }

    private static CompiledProject read(Path listing) throws IOException {
        CompiledProject compiled = new CompiledProject();
        for (String line : Files.readAllLines(listing, StandardCharsets.UTF_8)) {
            if (line.startsWith(CLASSES)) {
                compiled.classPath.add(new File(line.substring(CLASSES.length())));
            } else if (line.startsWith(SOURCES)) {
                compiled.sources.add(new File(line.substring(SOURCES.length())));
            }
        }
        return compiled;
    }
}
