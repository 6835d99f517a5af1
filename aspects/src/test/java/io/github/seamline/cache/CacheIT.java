package io.github.seamline.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Jdk.Outcome;
import io.github.seamline.harness.Project;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** The cache between runs: it spares the parser and the weaver, and never changes a result. */
public class CacheIT {
    private static final String COUNTER = """
            public class Counter {
                static String count() {
                    int n = Start.VALUE;
                    // <HERE>
                    n += 10;
                    // (HERE)
                    return "alone " + n;
                }
            }
            """;
    private static final String MAIN = """
            import static io.github.seamline.Seamline.*;

            public class Main {
                public static void main(String[] arguments) {
                    try (var scope = open()) {
                        var capture = captureAt(label(Counter.class, "HERE"), "n");
                        System.out.print(Counter.count() + ", captured " + capture.get("n"));
                    }
                }
            }
            """;
    private static final String NEIGHBOUR = """
            import java.lang.instrument.*;
            import java.nio.charset.StandardCharsets;
            import java.security.ProtectionDomain;

            public class Neighbour implements ClassFileTransformer {
                public static void premain(String arguments, Instrumentation instrumentation) {
                    instrumentation.addTransformer(new Neighbour());
                }

                public byte[] transform(ClassLoader l, String name, Class<?> c, ProtectionDomain d, byte[] bytes) {
                    var text = StandardCharsets.ISO_8859_1;
                    return "Counter".equals(name) ? new String(bytes, text).replace("alone", "along").getBytes(text) : null;
                }
            }
            """;
    private static final String AGENT = "-javaagent:" + Project.agent();
    private static final String USUAL = "alone 11, captured 1";
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    private final Map<Path, byte[]> afterFirstRun = new HashMap<>();
    private Project project;
    private Path cache;

    @BeforeClass
    public void runOnce() throws IOException {
        project = Project.create("cache").source("Counter.java", COUNTER).source("Main.java", MAIN);
        project.source("Neighbour.java", NEIGHBOUR)
                .source("Start.java", start(1))
                .compile(Compiler.JAVAC);
        cache = project.root().resolve("target/seamline");
        backdate();

        assertThat(run(AGENT, "-Xlog:class+load:file=first.log"), is(USUAL));

        for (Path file : filesIn(project.root())) {
            afterFirstRun.put(file, Files.readAllBytes(file));
        }
    }

    @BeforeMethod
    public void returnToTheEndOfTheFirstRun() throws IOException {
        emptyTheCache();
        for (Map.Entry<Path, byte[]> file : afterFirstRun.entrySet()) {
            Files.write(file.getKey(), file.getValue());
        }
        backdate();
    }

    @Test
    public void aSecondRunStartsNeitherParserNorWeaver() throws IOException {
        assertThat(loadedIn("first.log"), allOf(containsString("javaparser"), containsString("org.aspectj.weaver")));

        assertRunsFromTheCache();
    }

    @Test
    public void aMovedLabelIsSeenThoughTheClassAndTheFilesSizeAndDateAreTheSame() throws IOException {
        project.source("Counter.java", COUNTER.replace("<HERE>", "[HERE]").replace("(HERE)", "<HERE>"));
        backdate();

        assertThat(run(AGENT), is("alone 11, captured 11"));
    }

    @Test
    public void aChangedClassIsSeenThoughItsSourceIsTheSame() throws IOException {
        project.source("Start.java", start(2)).compile(Compiler.JAVAC);
        backdate();

        assertThat(run(AGENT), is("alone 12, captured 2"));
    }

    @Test
    public void anotherAgentDoesNotUseWhatThisOneHasWoven() throws IOException {
        Path jar = Files.copy(Project.agent(), project.root().resolve("without-aspect.jar"));
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Path definition = entries.getPath("META-INF/seamline/private/io/github/seamline/internal/bridge/aop.xml");
            Files.writeString(definition, Files.readString(definition).replaceAll("<aspect .*/>", ""));
        }

        Outcome outcome = Jdk.current()
                .run(
                        "java",
                        project.root(),
                        List.of("-javaagent:" + jar, "-cp", project.classes().toString(), "Main"));

        assertThat(outcome.output(), containsString("did not apply Seamline's advice"));
    }

    @Test
    public void aNeighbouringAgentsChangeIsKeptWhileItIsAttachedAndNoLonger() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", "Neighbour");
        new JarOutputStream(Files.newOutputStream(project.root().resolve("neighbour.jar")), manifest).close();

        assertThat(run(AGENT, "-javaagent:neighbour.jar"), is("along 11, captured 1"));
        assertThat(run(AGENT), is(USUAL));
    }

    @Test
    public void truncatedEntriesAreReplaced() throws IOException {
        for (Path entry : filesIn(cache)) {
            byte[] whole = Files.readAllBytes(entry);
            Files.write(entry, Arrays.copyOf(whole, whole.length - 20));
        }

        assertThat(run(AGENT), is(USUAL));
        assertRunsFromTheCache();
    }

    @Test
    public void anEntryWithOneWrongByteIsNotUsed() throws IOException {
        int damaged = 0;
        for (Path entry : filesIn(cache)) {
            byte[] bytes = Files.readAllBytes(entry);
            int woven = new String(bytes, ISO_8859_1).lastIndexOf("alone \1");
            if (woven >= 0) {
                bytes[woven] = 'A';
                Files.write(entry, bytes);
                damaged++;
            }
        }

        assertThat(damaged, is(1));
        assertThat(run(AGENT), is(USUAL));
    }

    @Test
    public void aFolderThatCannotBeWrittenChangesNothing() throws IOException {
        // Permissions would not stop root.
        Path file = Files.writeString(project.root().resolve("plain-file"), "kept");

        assertThat(run(AGENT, "-Dseamline.cache=" + file.resolve("cache")), is(USUAL));
        assertThat(Files.readString(file), is("kept"));
    }

    @Test
    public void parallelForksAgreeAndLeaveAWholeCache() throws IOException {
        List<Path> entries = filesIn(cache);
        emptyTheCache();

        List<CompletableFuture<String>> forks = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> run(AGENT), task -> new Thread(task).start()))
                .limit(3)
                .toList();

        assertThat(forks.stream().map(CompletableFuture::join).toList(), contains(USUAL, USUAL, USUAL));
        assertThat(filesIn(cache), is(entries));
        assertRunsFromTheCache();
    }

    private void assertRunsFromTheCache() throws IOException {
        assertThat(run(AGENT, "-Xlog:class+load:file=again.log::filecount=0"), is(USUAL));
        String loaded = loadedIn("again.log");
        assertThat("loads the aspect", loaded.contains("InjectionAspect"));
        assertThat("loads no parser", !loaded.contains("javaparser"));
        assertThat("loads no weaver", !loaded.contains("org.aspectj.weaver"));
    }

    private String run(String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "Main"));
        return project.forkWithoutAgent(Jdk.current(), arguments.toArray(String[]::new))
                .output();
    }

    private String loadedIn(String log) throws IOException {
        return Files.readString(project.root().resolve(log));
    }

    /** Gives sources and classes one date, so that only their content can tell a change. */
    private void backdate() throws IOException {
        for (Path file : filesIn(project.root())) {
            Files.setLastModifiedTime(file, LONG_AGO);
        }
    }

    private void emptyTheCache() throws IOException {
        for (Path entry : filesIn(cache)) {
            Files.delete(entry);
        }
    }

    private static String start(int value) {
        return "class Start { static final int VALUE = " + value + "; }";
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
