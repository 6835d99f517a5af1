package io.github.seamline.consumers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Copies the projects in {@code src/test/projects}, and pastes the docs' snippets into their build files. */
final class Projects {
    /** The build file that a copy keeps. It keeps none of the other kinds. */
    enum Tool {
        MAVEN("pom.xml"),
        GRADLE_GROOVY(".gradle"),
        GRADLE_KOTLIN(".gradle.kts");

        private final String ending;

        Tool(String ending) {
            this.ending = ending;
        }
    }

    private static final Path ORIGINALS = Path.of("src/test/projects");

    final Docs docs = new Docs();
    final Path folder;

    /** Empties a folder under {@code target}, in which the copies stay to be read after a failure. */
    Projects(String name) throws IOException {
        folder = Path.of("target", name).toAbsolutePath();
        delete(folder);
        Files.createDirectories(folder);
    }

    /** Copies a project to a new folder with spaces in its name. {@code flag} says whether to give it the agent's flag. */
    Path copy(String name, Tool tool, boolean flag) throws IOException {
        Path to = Files.createTempDirectory(folder, name + (flag ? " with " : " without "));
        add(name, tool, flag, to);
        return to;
    }

    /** Copies a project's files into another's copy. */
    void add(String name, Tool tool, boolean flag, Path to) throws IOException {
        Path from = ORIGINALS.resolve(name);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String fileName = file.getFileName().toString();
                String text = Files.readString(file);
                if (fileName.endsWith(tool.ending)) {
                    text = Build.withOuterRepository(docs.fillIn(text, fileName, flag));
                } else if (Stream.of(Tool.values()).anyMatch(other -> fileName.endsWith(other.ending))) {
                    continue;
                }
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, text);
            }
        }
    }

    /** Replaces text that a file must have. */
    static void edit(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        if (!text.contains(old)) {
            throw new IllegalArgumentException(file + " does not have " + old);
        }
        Files.writeString(file, text.replace(old, replacement));
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
