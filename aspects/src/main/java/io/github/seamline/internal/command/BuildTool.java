package io.github.seamline.internal.command;

import io.github.seamline.internal.resolve.ProjectBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tools that can compile a project and say where its classes, libraries and sources are. One runs before every replay,
 * and its folders are asked for and not assumed, because a replay of stale classes would let a slip pass.
 */
enum BuildTool {
    MAVEN("Maven"),
    GRADLE("Gradle");

    final String title;

    BuildTool(String title) {
        this.title = title;
    }

    /** Returns the nearest folder at or above a path that has a build file, or null. */
    static @Nullable Path projectAround(Path path) {
        Path folder = path.toAbsolutePath().normalize();
        while (folder != null && ProjectBuild.buildFilesIn(folder.toFile()).isEmpty()) {
            folder = folder.getParent();
        }
        return folder;
    }

    /** Takes a folder that has a build file. If it has those of both tools, Maven's counts. */
    static BuildTool of(Path project) {
        return Files.isRegularFile(project.resolve("pom.xml")) ? MAVEN : GRADLE;
    }

    /** Runs the tool with the user's further arguments, and has it print to a log. */
    CompiledProject compile(Path project, List<String> arguments, Path log) throws IOException, InterruptedException {
        BuildProcess process = new BuildProcess(title, log);
        return this == MAVEN
                ? MavenBuild.compile(new MavenProject(project), arguments, process)
                : GradleBuild.compile(project, arguments, process);
    }
}
