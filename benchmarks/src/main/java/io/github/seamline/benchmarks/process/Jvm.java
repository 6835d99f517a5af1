package io.github.seamline.benchmarks.process;

import io.github.seamline.benchmarks.measure.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A JVM that has run to a good end: how long it took from start to exit, and what it printed. */
record Jvm(long nanos, String output) {
    static Jvm run(Path folder, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, tool("java"));
        Path log = folder.resolve("output.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            Check.that(process.waitFor(2, TimeUnit.MINUTES), "this ends: " + command);
            Jvm ended = new Jvm(System.nanoTime() - start, new String(Files.readAllBytes(log)));
            Check.that(process.exitValue() == 0, "this succeeds: " + command + "\n" + ended.output);
            return ended;
        } finally {
            process.destroyForcibly();
        }
    }

    /** Returns the path of a program of the JDK that the benchmarks run on. */
    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
