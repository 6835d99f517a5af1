package io.github.seamline.benchmarks.micro;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The folder in which a benchmark writes one snapshot or recording at a time. */
record OutputFolder(Path path) {
    /** Makes an empty folder, and has Seamline record into it by setting a system property. */
    static OutputFolder namedBy(String property) throws IOException {
        Path path = Files.createTempDirectory(Path.of("target", "work"), "output");
        System.setProperty(property, path.toString());
        System.setProperty("seamline.snapshots", "record");
        // Each file is announced, which would bury the table.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        return new OutputFolder(path);
    }

    Path onlyFile() throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            return files.filter(Files::isRegularFile).findAny().orElseThrow();
        }
    }
}
