package io.github.seamline.replay;

import static io.github.seamline.Seamline.region;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.github.seamline.Region;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Inside code that reaches the world by way of a library is stopped. The world here is the test's own file and port. */
public class WorldGuardTest extends RecordingTestCase {
    private static final String LIBRARY = """
            package lib;
            import java.io.*; import java.net.*; import java.nio.file.*;
            public class Tools {
                public static void connect(int port, String file) throws Exception { new Socket(InetAddress.getLoopbackAddress(), port).close(); }
                public static void stream(int port, String file) throws Exception { new FileOutputStream(file).close(); }
                public static void write(int port, String file) throws Exception { Files.writeString(Path.of(file), "x"); }
                public static void open(int port, String file) throws Exception { new RandomAccessFile(file, "rw").close(); }
                public static void start(int port, String file) throws Exception {
                    new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "-version").redirectError(new File(file)).start().waitFor();
                }
                public static void read(int port, String file) throws Exception { new RandomAccessFile("pom.xml", "r").close(); Files.readString(Path.of("pom.xml")); }
            }
            """;

    private static final String SUBJECT = """
            package app;
            public class Subject {
                public static void run(String tool, int port, String file) {
                    try {
                        switch (tool) {
                            case "connect" -> lib.Tools.connect(port, file);
                            case "stream" -> lib.Tools.stream(port, file);
                            case "write" -> lib.Tools.write(port, file);
                            case "open" -> lib.Tools.open(port, file);
                            case "start" -> lib.Tools.start(port, file);
                            default -> lib.Tools.read(port, file);
                        }
                    } catch (Throwable swallowed) {
                    }
                }
            }
            """;

    private Class<?> subject;
    private Class<?> tools;

    @BeforeClass
    public void buildTheLibraryAsAJar() throws Exception {
        Path libraryClasses = Program.compile(LIBRARY, "lib/Tools.java");
        Path jar = libraryClasses.getParent().resolveSibling("tools.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", libraryClasses.toString(), "lib");
        Path classes = Program.compile(SUBJECT, "app/Subject.java", "-cp", jar.toString());
        ClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL(), jar.toUri().toURL()},
                getClass().getClassLoader());
        subject = loader.loadClass("app.Subject");
        tools = loader.loadClass("lib.Tools");
    }

    @DataProvider
    public Object[][] ways() {
        return new Object[][] {
            {"connect", "opens a connection"},
            {"stream", "writes a file"},
            {"write", "writes a file"},
            {"open", "writes a file"},
            {"start", "starts a process"},
        };
    }

    @Test(dataProvider = "ways")
    public void theReplayIsStoppedAndTheAdviceWorks(String tool, String action) throws Exception {
        Region run = region(subject, "run");
        Path file = folder.resolve("written");
        String advice =
                "inside code " + action + " through lib.Tools, called from app.Subject. Put Tools.class in outside";
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            server.setSoTimeout(50);
            assertThat(recordUse(run, tool, server, file), containsString(advice));
            assertThat("the real run reaches the world", wasReached(server, file));

            assertThat(difference(run::replay), containsString("it was stopped, since " + advice));
            assertThat("the replay does not", !wasReached(server, file));

            mode("update");
            assertThat(recordUse(run.outside(tools), tool, server, file), not(containsString("may not replay")));
            assertThat(wasReached(server, file), is(true));
            run.replay();
            assertThat(wasReached(server, file), is(false));
        }
    }

    @Test
    public void aLibraryMayRead() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            assertThat(
                    recordUse(region(subject, "run"), "read", server, folder), not(containsString("may not replay")));
        }
        region(subject, "run").replay();
    }

    private String recordUse(Region region, String tool, ServerSocket server, Path file) {
        return record(
                region,
                () -> subject.getMethod("run", String.class, int.class, String.class)
                        .invoke(null, tool, server.getLocalPort(), file.toString()));
    }

    private static boolean wasReached(ServerSocket server, Path file) throws IOException {
        try {
            server.accept().close();
            return true;
        } catch (SocketTimeoutException nobodyCame) {
            return Files.deleteIfExists(file);
        }
    }
}
