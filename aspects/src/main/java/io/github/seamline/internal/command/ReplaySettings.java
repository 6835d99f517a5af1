package io.github.seamline.internal.command;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.batch.ReplayRequest;
import io.github.seamline.internal.cli.UsageException;
import io.github.seamline.internal.graph.ValuePath;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code replay} that say where the code is and how it is replayed. */
final class ReplaySettings {
    @Option(
            names = {"--class-path", "-cp"},
            paramLabel = "CP",
            description = "The compiled code and its libraries. Without it, Maven or Gradle compiles the project.")
    @Nullable
    String classPath;

    @Option(
            names = "--sources",
            paramLabel = "SP",
            description = "Folders and jars with sources, if they are not where Maven or Gradle keep them.")
    String sourcePath = System.getProperty("seamline.sources", "");

    @Option(
            names = "--ignoring",
            paramLabel = "PATH",
            description = "A value that may differ, such as '*.createdAt'. May be repeated.")
    List<String> ignoring = new ArrayList<>();

    @Option(
            names = "--any-order",
            paramLabel = "CLASS",
            split = ",",
            description = "A type, by its full name, whose calls may move among the others.")
    List<String> anyOrder = new ArrayList<>();

    @Option(
            names = "--update",
            description = "Accept changed outputs and arguments, and rewrite the recordings that have them.")
    boolean update;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long one replay may take. Default: 60.")
    int timeout = 60;

    @Option(
            names = "--build-arg",
            paramLabel = "ARG",
            description = "An argument for Maven or Gradle, as in --build-arg=-Pprod. May be repeated.")
    List<String> buildArguments = new ArrayList<>();

    @Option(
            names = "--jvm-arg",
            paramLabel = "ARG",
            description = "An option for the JVM that replays, as in --jvm-arg=-Xmx2g. May be repeated.")
    List<String> jvmArguments = new ArrayList<>();

    void check() {
        if (timeout < 1) {
            throw new UsageException("--timeout must be at least 1 second.");
        }
        try {
            ValuePath.root(ignoring);
        } catch (SeamlineException | IllegalArgumentException e) {
            throw new UsageException("--ignoring: " + e.getMessage());
        }
    }

    ReplayRequest requestFor(List<RecordingRun> runs) {
        ReplayRequest request = new ReplayRequest();
        request.ignoring.addAll(ignoring);
        request.anyOrder.addAll(anyOrder);
        for (RecordingRun run : runs) {
            request.files.add(run.file.toString());
            request.subjects.add(Objects.requireNonNull(run.region).owner);
        }
        return request;
    }

    /** Returns the options of the JVM that replays. They include Seamline's own settings in this one. */
    List<String> jvmOptions(List<File> sources, @Nullable String encoding) {
        List<String> all = new ArrayList<>();
        for (String name : System.getProperties().stringPropertyNames()) {
            if (name.startsWith("seamline.")) {
                all.add("-D" + name + "=" + System.getProperty(name));
            }
        }
        // The flag that made the recordings may still be in JAVA_TOOL_OPTIONS. Of two values, the later one counts.
        all.add("-Dseamline.record=");
        if (update) {
            all.add("-Dseamline.snapshots=update");
        }
        if (!sources.isEmpty()) {
            all.add("-Dseamline.sources="
                    + sources.stream().map(File::getPath).collect(Collectors.joining(File.pathSeparator)));
        }
        if (encoding != null) {
            all.add("-Dseamline.encoding=" + encoding);
        }
        all.addAll(jvmArguments);
        return all;
    }

    List<File> sources() {
        return entriesOf(sourcePath, "--sources");
    }

    /** Returns the class path that the user has given, or null. */
    @Nullable
    List<File> givenClassPath() {
        return classPath == null ? null : entriesOf(classPath, "--class-path");
    }

    /** Splits a path as {@code java} does, where {@code lib/*} stands for the jars in {@code lib}. */
    private static List<File> entriesOf(String path, String option) {
        List<File> entries = new ArrayList<>();
        for (String name : path.split(File.pathSeparator, -1)) {
            File entry = new File(name).getAbsoluteFile();
            File[] jars = entry.getName().equals("*")
                    ? entry.getParentFile().listFiles((folder, file) -> file.matches(".*\\.(jar|JAR)"))
                    : null;
            if (jars != null) {
                Stream.of(jars).sorted().forEach(entries::add);
            } else if (!name.isEmpty() && entry.exists()) {
                entries.add(entry.toPath().normalize().toFile());
            }
        }
        if (entries.isEmpty() && !path.isEmpty()) {
            throw new UsageException("Nothing that " + option + " names exists: " + path);
        }
        return entries;
    }
}
