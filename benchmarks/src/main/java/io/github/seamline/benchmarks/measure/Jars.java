package io.github.seamline.benchmarks.measure;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Finds the jars that Maven has put on the benchmarks' class path. */
public final class Jars {
    private Jars() {}

    /** Returns the jar whose file name starts so. */
    public static Path named(String start) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .filter(jar -> jar.getFileName().toString().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "No " + start + " jar is on the class path. Use the command in docs/performance.md."));
    }

    public static List<Path> all(String... starts) {
        return Stream.of(starts).map(Jars::named).toList();
    }

    public static Path agent() {
        return named("seamline-agent");
    }
}
