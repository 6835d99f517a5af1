package io.github.seamline.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.github.seamline.harness.Jdk.Outcome;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Maven-style project that a test writes, compiles and runs. It stays under {@code target/projects}, to be read after
 * a failure.
 *
 * <pre>{@code
 * Class<?> foo = Project.create("sum").source("Foo.java", text).compile(Compiler.ECJ).load("Foo");
 * }</pre>
 */
public final class Project {
    private Path root;
    private final List<Path> libraries = new ArrayList<>(List.of(locationOf(Project.class), agent()));

    private Project(Path root) {
        this.root = root;
    }

    /** Makes an empty project in a new folder whose name starts so. */
    public static Project create(String name) {
        try {
            Path projects =
                    Files.createDirectories(Path.of("target", "projects").toAbsolutePath());
            return new Project(Files.createTempDirectory(projects, name + "-"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the agent's jar. */
    public static Path agent() {
        return Path.of(System.getProperty("seamline.agent", "target/seamline-agent.jar"))
                .toAbsolutePath();
    }

    /** Returns the jar or folder that a class was loaded from. */
    public static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Joins paths as a class path does. */
    public static String join(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
    }

    public Path root() {
        return root;
    }

    public Path sources() {
        return root.resolve("src/main/java");
    }

    public Path classes() {
        return root.resolve("target/classes");
    }

    /** Writes or replaces a source file, by its path under {@code src/main/java}, as UTF-8. */
    public Project source(String path, String text) {
        return source(path, text.getBytes(UTF_8));
    }

    /** Writes or replaces a source file byte for byte. */
    public Project source(String path, byte[] content) {
        try {
            Path file = sources().resolve(path);
            Files.createDirectories(file.getParent());
            Files.write(file, content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds jars or folders for the compiler and for forks. The tests' classes and the agent's jar are there already. */
    public Project libraries(List<Path> paths) {
        libraries.addAll(paths);
        return this;
    }

    /** Compiles every source file, with {@code -g} and as UTF-8 unless the options say otherwise. */
    public Project compile(Compiler compiler, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        if (arguments.stream().noneMatch(option -> option.startsWith("-g"))) {
            arguments.add("-g");
        }
        if (!arguments.contains("-encoding")) {
            arguments.addAll(List.of("-encoding", "UTF-8"));
        }
        // Unit tests run before the agent's jar is built, and the old javac fails on a jar that is missing.
        List<Path> existing = libraries.stream().filter(Files::exists).toList();
        arguments.addAll(List.of("-d", classes().toString(), "-cp", join(existing)));
        try (Stream<Path> files = Files.walk(sources())) {
            Files.createDirectories(classes());
            files.map(Path::toString).filter(f -> f.endsWith(".java")).sorted().forEach(arguments::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Outcome outcome = compiler.run(root, arguments);
        if (outcome.exitCode() != 0) {
            throw new AssertionError(compiler + " rejects " + root + ":\n" + outcome.output());
        }
        return this;
    }

    /** Returns a fresh loader of the compiled classes. */
    public ClassLoader loader() {
        return Subject.loaderOf(classes());
    }

    /** Loads a class in a fresh loader, without initialising it. */
    public Class<?> load(String className) {
        return Subject.load(loader(), className);
    }

    /** Runs a JVM with the agent in this project's folder. The arguments are JVM options, a main class and its own. */
    public Outcome fork(Jdk jdk, String... arguments) {
        List<String> all = new ArrayList<>(List.of("-javaagent:" + agent()));
        all.addAll(List.of(arguments));
        return forkWithoutAgent(jdk, all.toArray(String[]::new));
    }

    /** Runs a JVM as {@link #fork} does, but with no agent. */
    public Outcome forkWithoutAgent(Jdk jdk, String... arguments) {
        List<String> all = new ArrayList<>(List.of("-cp", classes() + File.pathSeparator + join(libraries)));
        // Most forks are too short for the optimising compiler to pay off. A later option overrides this one.
        all.add("-XX:TieredStopAtLevel=1");
        all.addAll(List.of(arguments));
        return jdk.run("java", root, all);
    }

    /** Moves the project to another folder. */
    public Project moveTo(Path folder) {
        try {
            root = Files.move(root, folder);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes the sources, so that only the class files are left, as of a library. */
    public Project deleteSources() {
        delete(sources());
        return this;
    }

    /** Removes the project's folder. */
    public void delete() {
        delete(root);
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
