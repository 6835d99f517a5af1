package io.github.seamline.places;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.entry;
import static io.github.seamline.Seamline.exit;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.skipAt;
import static io.github.seamline.Seamline.statement;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.github.seamline.Capture;
import io.github.seamline.Scope;
import io.github.seamline.harness.Failure;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.Test;

/** Points inside a released jar of Java 5 class files, commons-lang3 3.1, whose sources jar lies beside it. */
public class DependencyJarIT {
    private static final Path JAR =
            Path.of("target/corpus/java5/commons-lang3-3.1.jar").toAbsolutePath();

    @Test
    public void theClassFilesAreOfJava5() throws IOException {
        try (var in = Subject.loaderOf(JAR).getResourceAsStream("org/apache/commons/lang3/StringUtils.class")) {
            assertThat((int) in.readNBytes(8)[7], is(49));
        }
    }

    @Test
    public void capturesInALoopOfAClassThatHasRun() {
        Class<?> fraction = load(JAR, "math.Fraction");
        assertThat(Subject.call(fraction, "greatestCommonDivisor", 24, 40), is(8));
        try (Scope scope = open()) {
            Capture halving = captureAt(statement(fraction, "k++"), "k", "u");
            assertThat(Subject.call(fraction, "greatestCommonDivisor", 24, 40), is(8));
            assertThat(halving.all("k"), contains(0, 1, 2));
            assertThat(halving.all("u"), contains(-12, -6, -3));
        }
    }

    @Test
    public void assignsAtAnEntryAndCapturesAtAnExit() {
        Class<?> strings = load(JAR, "StringUtils");
        try (Scope scope = open()) {
            assignAt(entry(strings, "countMatches"), "sub", "a");
            Capture exit = captureAt(exit(strings, "countMatches"), "sub");
            assertThat(Subject.call(strings, "countMatches", "banana", "b"), is(3));
            assertThat(exit.all("sub"), contains("a"));
        }
        assertThat(Subject.call(strings, "countMatches", "banana", "b"), is(1));
    }

    @Test
    public void skipsAndReturns() {
        Class<?> fraction = load(JAR, "math.Fraction");
        try (Scope scope = open()) {
            skipAt(statement(fraction, "k++"));
            assertThat(Subject.call(fraction, "greatestCommonDivisor", 24, 40), is(1));
            returnAt(statement(fraction, "k++"), 99);
            assertThat(Subject.call(fraction, "greatestCommonDivisor", 24, 40), is(99));
        }
    }

    @Test
    public void withoutTheSourcesJarTheRemedyIsNamed() throws IOException {
        Path alone = Files.copy(JAR, Project.create("jar").root().resolve(JAR.getFileName()));
        Class<?> words = load(alone, "text.WordUtils");
        assertThat(
                Failure.ofVerb(() -> captureAt(statement(words, "int offset = 0"))),
                allOf(containsString("WordUtils.java"), containsString("seamline.sources")));
    }

    private static Class<?> load(Path jar, String name) {
        return Subject.load(Subject.loaderOf(jar), "org.apache.commons.lang3." + name);
    }
}
