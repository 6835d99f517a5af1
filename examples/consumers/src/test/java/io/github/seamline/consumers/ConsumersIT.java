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
import java.util.Iterator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.testng.SkipException;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Projects that know Seamline only from its docs, built by real Maven against the installed artifacts. */
public class ConsumersIT {
    private static final String README_SUREFIRE = "3.6.1";
    private static final String OLDER_SUREFIRE = "3.5.6";
    private static final boolean FROM_CLONE = Boolean.getBoolean("consumers.clone");

    private Projects projects;

    @BeforeClass
    public void install() throws Exception {
        projects = new Projects("projects");
        if (FROM_CLONE) {
            Projects.delete(Build.REPOSITORY.resolve("io/github/seamline"));
            Build.run(projects.folder, List.of("git", "clone", Docs.ROOT.toUri().toString(), "clone"))
                    .succeeded();
            Path pom = projects.folder.resolve("clone/pom.xml");
            Files.writeString(pom, Build.withOuterRepository(Files.readString(pom)));
            Build.maven(pom.getParent(), projects.docs.installArguments()).succeeded();
        }
    }

    @Test
    public void theReadmesExamplePassesInAPathWithSpaces() throws Exception {
        Path project = copy("plain", README_SUREFIRE, false);
        Path tests = Files.createDirectories(project.resolve("src/test/java/com/example"));
        Files.writeString(tests.resolve("FooTest.java"), "package com.example;\n" + projects.docs.exampleTest());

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
        return new Object[][] {{"test", README_SUREFIRE, false}, {"package", OLDER_SUREFIRE, true}};
    }

    @Test(dataProvider = "phases")
    public void aLabelIsFoundInAnotherModule(String phase, String surefire, boolean flag) throws Exception {
        assertPasses(Build.maven(copy("modules", surefire, flag), phase), 2);
    }

    /** The README's set-up, and with {@code -Drunners.all} also that of a project which began with Seamline 0.1.0. */
    @DataProvider
    public Object[][] setUps() {
        return Boolean.getBoolean("runners.all")
                ? new Object[][] {{README_SUREFIRE, false}, {OLDER_SUREFIRE, true}}
                : new Object[][] {{README_SUREFIRE, false}};
    }

    @Test(dataProvider = "setUps")
    public void springBootPassesWithJacocoLombokAndMockito(String surefire, boolean flag) throws Exception {
        Path project = copy("boot", surefire, flag);

        assertPasses(Build.maven(project, "test"), 2);

        List<String> coverage = Files.readAllLines(project.resolve("target/site/jacoco/jacoco.csv"));
        // The second number counts the instructions that are covered.
        assertThat(coverage, hasItem(matchesPattern("boot,com.example,Checkout,\\d+,[1-9]\\d+,.*")));
    }

    @Test
    public void testngRunsBesideTheOldJunitTestsAndJupiterThroughOpen() throws Exception {
        assertPasses(Build.maven(copy("mixed", README_SUREFIRE, false), "test"), 4);
    }

    @Test(dataProvider = "setUps")
    public void aFailureShowsInTheExitCodeTheLogAndTheReport(String surefire, boolean flag) throws Exception {
        Build build = Build.maven(copy("failing", surefire, flag), "test");

        assertThat(build.log(), build.exitCode(), is(1));
        assertThat(build.log(), containsString("surefire-plugin:" + surefire));
        assertThat(build.log(), allOf(containsString("never reached"), containsString("<REFUND> (Shop.java:")));
        assertThat(build.count("//testcase"), is(3));
        assertThat(build.count("//testcase[failure or error or skipped]"), is(2));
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
            {"junit", "SeamlineRule"},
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
        assertThat(build.log(), build.count("//testcase[not(failure or error or skipped)]"), is(tests));
        return build;
    }

    private Path copy(String name, String surefire, boolean flag) throws IOException {
        Path project = projects.copy(name, Projects.Tool.MAVEN, flag);
        Projects.edit(project.resolve("pom.xml"), README_SUREFIRE, surefire);
        return project;
    }

    private static List<String> entriesOf(String module, String classifier) throws IOException {
        Path target = Docs.ROOT.resolve(module).resolve("target");
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(target, "*-" + classifier + ".jar")) {
            Iterator<Path> found = jars.iterator();
            assertThat(target + " has a " + classifier + " jar", found.hasNext());
            try (ZipFile zip = new ZipFile(found.next().toFile())) {
                return zip.stream().map(ZipEntry::getName).toList();
            }
        }
    }
}
