package io.github.seamline.benchmarks.process;

import io.github.seamline.benchmarks.measure.Check;
import io.github.seamline.benchmarks.measure.Jars;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One of the examples, as the build has left it under the profile {@code benchmarks}. */
record ExampleModule(String name) {
    static final ExampleModule BILLING = new ExampleModule("spring-legacy");
    static final ExampleModule ORDERS = new ExampleModule("boot-orders");

    Path path(String relative) {
        return Path.of("../examples", name, relative).toAbsolutePath().normalize();
    }

    /** Runs one of its test classes in a new JVM under the agent, and checks that all its tests pass. */
    Jvm test(String testClass, Path recordings) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Folders.WORK.resolve(name));
        String classPath = String.join(
                File.pathSeparator,
                path("target/test-classes").toString(),
                path("target/classes").toString(),
                Files.readString(path("target/libraries.txt")));
        List<String> arguments = new ArrayList<>(List.of("-javaagent:" + Jars.agent(), "-cp", classPath));
        arguments.addAll(List.of("-Dseamline.recordingDir=" + recordings, "-Dseamline.snapshots=verify"));
        arguments.addAll(List.of("org.testng.TestNG", "-usedefaultlisteners", "false", "-testclass", testClass));
        Jvm jvm = Jvm.run(folder, arguments);
        Check.that(
                jvm.output().matches("(?s).*Total tests run: ([1-9]\\d*), Passes: \\1,.*"),
                "the tests passed:\n" + jvm.output());
        return jvm;
    }
}
