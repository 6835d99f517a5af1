package io.github.seamline.jar;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Project;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The agent jar dispatches through its aspect, and keeps what it embeds to itself. */
public class AgentJarIT {
    private static final String AOP_XML = "META-INF/seamline/private/io/github/seamline/internal/bridge/aop.xml";

    private Project project;

    @BeforeClass
    public void compile() {
        project = Project.create("agent-jar").source("Main.java", """
                        import static io.github.seamline.Seamline.*;

                        public class Main {
                            static int twice(int n) {
                                // <TWICE>
                                return 2 * n;
                            }

                            public static void main(String[] arguments) {
                                try (io.github.seamline.Scope scope = open()) {
                                    evalAt(label(Main.class, "TWICE"), frame -> {
                                        for (StackTraceElement caller : new Throwable().getStackTrace()) {
                                            System.out.println(caller.getClassName() + "." + caller.getMethodName());
                                        }
                                    });
                                    assignAt(label(Main.class, "TWICE"), "n", 21);
                                    System.out.println("injected " + twice(1));
                                } catch (io.github.seamline.SeamlineException e) {
                                    System.out.println(e.getMessage() + " plain " + twice(1));
                                }
                            }
                        }
                        """).compile(Compiler.JAVAC);
    }

    @Test
    public void aHitGoesThroughTheAdviceOnceEvenIfTheAgentIsNamedTwiceAndEveryClassIsVerified() {
        List<String> lines = project.fork(Jdk.current(), "-javaagent:" + Project.agent(), "-Xverify:all", "Main")
                .output()
                .lines()
                .toList();

        assertThat(lines.get(lines.indexOf("Main.twice") - 1), containsString("InjectionAspect.ajc$before"));
        assertThat(lines.lastIndexOf("Main.twice"), is(lines.indexOf("Main.twice")));
        assertThat(lines, hasItems("injected 42"));
    }

    @Test
    public void withTheAspectLeftOutOfAopXmlTheVerbFailsWithNotWoven() throws IOException {
        Path crippled = Files.copy(Project.agent(), project.root().resolve("crippled.jar"));
        try (FileSystem entries = FileSystems.newFileSystem(crippled)) {
            Path definition = entries.getPath(AOP_XML);
            Files.writeString(definition, Files.readString(definition).replaceAll("<aspect name=[^>]*>", ""));
        }

        String output = Jdk.current()
                .run("java", project.root(), List.of("-javaagent:" + crippled, "-cp", project.classes() + "", "Main"))
                .output();

        assertThat(
                output,
                allOf(
                        startsWith("The label <TWICE> (Main.java:5) cannot be used: Main is not woven"),
                        containsString("aop.xml must declare"),
                        containsString("plain 2"),
                        not(containsString("injected"))));
    }

    /** The JVM verifies a class before it lists the methods. */
    @Test
    public void theLambdasThatTheBuildHasLinkedPassTheVerifier() throws IOException, ClassNotFoundException {
        String folder = "META-INF/seamline/private/";
        URL[] path = {
            URI.create("jar:" + Project.agent().toUri() + "!/" + folder).toURL(),
            Project.agent().toUri().toURL()
        };
        try (ZipFile jar = new ZipFile(Project.agent().toFile());
                URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            List<String> names = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches(folder + "io/.*/(flow|syntax|parse|match|weave)/.*\\.class"))
                    .map(name -> name.substring(folder.length(), name.lastIndexOf('.'))
                            .replace('/', '.'))
                    .toList();
            for (String name : names) {
                Class.forName(name, false, loader).getDeclaredMethods();
            }
            assertThat(names, hasItems("io.github.seamline.internal.match.Lambdas$java_util_function_Predicate"));
        }
    }

    @Test
    public void theJarShowsOnlySeamlineAndCarriesTheLicencesOfWhatItHides() throws IOException {
        try (ZipFile jar = new ZipFile(Project.agent().toFile())) {
            List<String> names = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();

            assertThat(names, everyItem(anyOf(startsWith("io/github/seamline/"), startsWith("META-INF/"))));
            assertThat(names, not(hasItems("META-INF/aop.xml")));
            assertThat(
                    names,
                    hasItems(
                            "io/github/seamline/Seamline.class",
                            "META-INF/licenses/NOTICE.txt",
                            "META-INF/licenses/LICENSE-Apache-2.0.txt",
                            "META-INF/licenses/LICENSE-AspectJ.adoc",
                            "META-INF/licenses/licenses/LICENSE-BSD-3-CLAUSE.txt",
                            "META-INF/licenses/licenses/LICENSE-EPL-2.0.txt"));
        }
    }
}
