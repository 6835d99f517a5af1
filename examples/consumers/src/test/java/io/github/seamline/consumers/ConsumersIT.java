package io.github.seamline.consumers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.testng.SkipException;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Projects that know Seamline only from its README, built by real Maven against the installed artifacts. */
public class ConsumersIT {
    private static final Path PROJECTS = Path.of("src/test/projects");
    private static final Path COPIES = Path.of("target/projects").toAbsolutePath();
    private static final String README_SUREFIRE = "3.5.6";
    private static final String NEWER_SUREFIRE = "3.6.1";
    private static final boolean FROM_CLONE = Boolean.getBoolean("consumers.clone");

    private Readme readme;

    @BeforeClass
    public void install() throws Exception {
        readme = new Readme();
        delete(COPIES);
        Files.createDirectories(COPIES);
        if (FROM_CLONE) {
            delete(Build.REPOSITORY.resolve("io/github/seamline"));
            Build.run(COPIES, List.of("git", "clone", Readme.ROOT.toUri().toString(), "clone"))
                    .succeeded();
            Path pom = COPIES.resolve("clone/pom.xml");
            Files.writeString(pom, Build.withOuterRepository(Files.readString(pom)));
            Build.maven(pom.getParent(), readme.installArguments()).succeeded();
        }
    }

    @Test
    public void theReadmesExamplePassesInAPathWithSpaces() throws Exception {
        Path project = copy("plain", README_SUREFIRE);
        Path tests = Files.createDirectories(project.resolve("src/test/java/com/example"));
        Files.writeString(tests.resolve("FooTest.java"), "package com.example;\n" + readme.exampleTest());

        Build build = assertPasses(Build.maven(project, "test"), 1);

        assertThat(build.log(), not(containsString("WARNING")));
        List<String> jars = Arrays.stream(build.report("//property[@name='surefire.test.class.path']/@value")
                        .split(File.pathSeparator))
                .map(entry -> Path.of(entry).getFileName().toString())
                .toList();
        assertThat(jars, hasItem(containsString("seamline-testng-listener")));
        assertThat(jars, everyItem(not(matchesPattern("(asm|aspectj|javaparser|picocli|jspecify).*"))));
    }

    @DataProvider
    public Object[][] phases() {
        // After "package", Maven hands one module the other's jar instead of its classes folder.
        return new Object[][] {{"test", NEWER_SUREFIRE}, {"package", README_SUREFIRE}};
    }

    @Test(dataProvider = "phases")
    public void aLabelIsFoundInAnotherModule(String phase, String surefire) throws Exception {
        assertPasses(Build.maven(copy("modules", surefire), phase), 2);
    }

    @Test
    public void springBootPassesWithJacocoLombokAndMockito() throws Exception {
        Path project = copy("boot", README_SUREFIRE);

        assertPasses(Build.maven(project, "test"), 2);

        List<String> coverage = Files.readAllLines(project.resolve("target/site/jacoco/jacoco.csv"));
        // The second number counts the instructions that are covered.
        assertThat(coverage, hasItem(matchesPattern("boot,com.example,Checkout,\\d+,[1-9]\\d+,.*")));
    }

    @Test
    public void springBootPassesWithJacocoSkipped() throws Exception {
        Path project = copy("boot", NEWER_SUREFIRE);

        assertPasses(Build.maven(project, "test", "-Djacoco.skip"), 2);

        assertThat(Files.exists(project.resolve("target/jacoco.exec")), is(false));
    }

    @Test
    public void junitPassesThroughOpen() throws Exception {
        assertPasses(Build.maven(copy("junit", README_SUREFIRE), "test"), 2);
    }

    @DataProvider
    public Object[] surefires() {
        return new Object[] {README_SUREFIRE, NEWER_SUREFIRE};
    }

    @Test(dataProvider = "surefires")
    public void aFailureShowsInTheExitCodeTheLogAndTheReport(String surefire) throws Exception {
        Build build = Build.maven(copy("failing", surefire), "test");

        assertThat(build.log(), build.exitCode(), is(1));
        assertThat(build.log(), containsString("surefire-plugin:" + surefire));
        assertThat(build.log(), allOf(containsString("never reached"), containsString("<REFUND> (Shop.java:")));
        assertThat(build.report("count(//testcase)"), is("3"));
        assertThat(build.report("count(//testcase[failure or error or skipped])"), is("2"));
        assertThat(
                build.report("//testcase[@name='neverReachesItsLabel']/failure/@message"),
                allOf(containsString("never reached"), containsString("<REFUND> (Shop.java:")));
        assertThat(
                build.report("//testcase[@name='mistypesItsLabel']/*/@message"),
                allOf(containsString("REFUDN"), containsString("REFUND")));
    }

    @DataProvider
    public Object[][] modules() {
        return new Object[][] {
            {"marker-indexer", "Indexer"},
            {"runtime", "Seamline"},
            {"testng-listener", "SeamlineListener"},
            {"aspects", "SeamlineAgent"}
        };
    }

    @Test(dataProvider = "modules")
    public void sourcesAndJavadocJarsAreBuilt(String module, String type) throws IOException {
        if (System.getProperty("quick") != null) {
            throw new SkipException("-Dquick leaves out the sources and Javadoc jars.");
        }
        assertThat(entriesOf(module, "sources"), hasItem(containsString("/" + type + ".java")));
        assertThat(entriesOf(module, "javadoc"), hasItem(containsString("/" + type + ".html")));
    }

    private static Build assertPasses(Build build, int tests) throws Exception {
        build.succeeded();
        assertThat(build.log(), build.report("count(//testcase[not(failure or error or skipped)])"), is("" + tests));
        return build;
    }

    /** Copies a project to a new folder with spaces in its name, and pastes the README's snippet into its POMs. */
    private Path copy(String name, String surefire) throws IOException {
        Path from = PROJECTS.resolve(name);
        Path to = Files.createTempDirectory(COPIES, name + " on " + surefire + " ");
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file);
                if (file.endsWith("pom.xml")) {
                    text = Build.withOuterRepository(readme.fillIn(text)).replace(README_SUREFIRE, surefire);
                }
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, text);
            }
        }
        return to;
    }

    private static List<String> entriesOf(String module, String classifier) throws IOException {
        Path target = Readme.ROOT.resolve(module).resolve("target");
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(target, "*-" + classifier + ".jar")) {
            Iterator<Path> found = jars.iterator();
            assertThat(target + " has a " + classifier + " jar", found.hasNext());
            try (ZipFile zip = new ZipFile(found.next().toFile())) {
                return zip.stream().map(ZipEntry::getName).toList();
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
