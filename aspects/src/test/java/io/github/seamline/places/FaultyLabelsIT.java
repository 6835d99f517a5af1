package io.github.seamline.places;

import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.evalAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.line;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.skipAt;
import static io.github.seamline.Seamline.throwAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.github.seamline.Capture;
import io.github.seamline.Scope;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Failure;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Whatever is wrong with a label or a file affects only the tests that use it. */
public class FaultyLabelsIT {
    private static final String MIXED = """
            class Mixed {
                // <BETWEEN_MEMBERS>
                static int run(int n) {
                    // <TWICE>
                    n += Math.max(n,
                            // <IN_EXPRESSION>
                            0);
                    // <TWICE>
                    if (false) {
                        // <SWITCHED_OFF>
                        n = 0;
                    }
                    // <SOUND>
                    return n;
                    // <AFTER_RETURN>
                }

                /** <IN_JAVADOC> */
                static void other() {}
            }
            """;

    /** The finally block would drop the return or the exception, and the class file has no handler to do that. */
    @Test
    public void aFinallyThatOnlyJumpsIsNeverPassedBy() {
        Class<?> type = Project.create("jumping")
                .source("Loop.java", """
                        class Loop {
                            static void run() {
                                for (int i = 0; i < 2; i++) {
                                    try {
                                        // <TRY>
                                        break;
                                    } finally {
                                        continue;
                                    }
                                }
                            }
                        }
                        """)
                .compile(Compiler.JAVAC)
                .load("Loop");
        assertThat(
                Failure.ofVerb(() -> throwAt(label(type, "TRY"), new Error())), containsString("left out its handler"));
        assertThat(Failure.ofVerb(() -> returnAt(label(type, "TRY"))), containsString("no copy of its finally block"));
    }

    @Test
    public void aSkipThatWouldLetAFinallyCompleteSaysSo() {
        Class<?> type = Project.create("overruling")
                .source("Overruling.java", """
class Overruling {
    static int run(int n) {
        try {
            return 1 / n;
        } finally {
            // <LAST>
            return 0;
        }
    }
}
""")
                .compile(Compiler.JAVAC)
                .load("Overruling");
        assertThat(
                Failure.ofVerb(() -> skipAt(label(type, "LAST"))),
                containsString("would let a finally block complete"));
    }

    @Test
    public void aStaticBlockThatTheCompilerLeftOutIsPutBack() throws ClassNotFoundException {
        Class<?> mixed = Project.create("faulty")
                .source("Mixed.java", MIXED.replace("static void other() {}", "static {\n// <EMPTY>\n}"))
                .compile(Compiler.ECJ)
                .load("Mixed");
        try (Scope scope = open()) {
            AtomicInteger hits = new AtomicInteger();
            evalAt(label(mixed, "EMPTY"), frame -> hits.incrementAndGet());
            // This retransforms the class, which must keep the method that it was given.
            evalAt(line(mixed, 5), frame -> hits.addAndGet(10));

            Class.forName("Mixed", true, mixed.getClassLoader());
            assertThat(hits.get(), is(1));
            assertSoundLabelWorks(mixed);
        }
    }

    /** A static initialiser counts towards the serialVersionUID. */
    @Test
    public void aStaticBlockThatCannotBePutBackIsNamed() {
        Class<?> mixed = Project.create("faulty")
                .source(
                        "Mixed.java",
                        MIXED.replace("static void other() {}", "static {\n// <EMPTY>\n}")
                                .replace("class Mixed", "class Mixed implements java.io.Serializable"))
                .compile(Compiler.ECJ)
                .load("Mixed");
        assertThat(
                Failure.ofVerb(() -> captureAt(label(mixed, "EMPTY"))),
                allOf(
                        containsString("Mixed.java:20"),
                        containsString("a static block that the class file does not have")));
        assertSoundLabelWorks(mixed);
    }

    @DataProvider
    public Object[][] faults() {
        return new Object[][] {
            {"TWICE", List.of("Mixed.java:4", "8")},
            {"IN_EXPRESSION", List.of("Mixed.java:6", "expression")},
            {"SWITCHED_OFF", List.of("Mixed.java:10")},
            {"AFTER_RETURN", List.of("Mixed.java:15")},
            {"BETWEEN_MEMBERS", List.of("Mixed.java:2")},
            {"IN_JAVADOC", List.of("IN_JAVADOC", "not be Javadoc")},
            {"TWO WORDS", List.of("a name is made of letters, digits and")},
        };
    }

    @Test(dataProvider = "faults")
    public void aFaultyLabelIsRefusedAndItsNeighbourWorks(String name, List<String> parts) {
        Class<?> mixed = Project.create("faulty")
                .source("Mixed.java", MIXED)
                .compile(Compiler.JAVAC)
                .load("Mixed");
        String message = Failure.ofVerb(() -> captureAt(label(mixed, name)));
        parts.forEach(part -> assertThat(message, containsString(part)));
        assertSoundLabelWorks(mixed);
    }

    @Test
    public void aFileThatDoesNotParseAffectsOnlyItsOwnLabels() {
        String broken = MIXED.replace("Mixed", "Broken");
        ClassLoader loader = Project.create("faulty")
                .source("Mixed.java", MIXED)
                .source("Broken.java", broken)
                .compile(Compiler.JAVAC)
                .source("Broken.java", broken.replace("n = 0;", "n = = 0;"))
                .loader();
        Class<?> type = Subject.load(loader, "Broken");
        assertThat(Subject.call(type, "run", 2), is(4));
        assertThat(Failure.ofVerb(() -> captureAt(label(type, "SOUND"))), containsString("Broken.java:11"));
        assertSoundLabelWorks(Subject.load(loader, "Mixed"));
    }

    @Test
    public void aMethodAtTheSizeLimitAffectsOnlyItsOwnLabels() {
        // Three bytes for each increment and two for the return make 65,534, one below the limit.
        String full = "static int full(int n) {\n// <FULL>\n" + "n++;\n".repeat(21_844) + "return n;\n}\n";
        String text = MIXED.replace("static void other() {}", full);
        Class<?> mixed = Project.create("faulty")
                .source("Mixed.java", text)
                .compile(Compiler.JAVAC)
                .load("Mixed");
        assertThat(
                Failure.ofVerb(() -> captureAt(label(mixed, "FULL"))),
                allOf(containsString("64 KB"), containsString("full")));
        assertThat(Subject.call(mixed, "full", 0), is(21_844));
        assertSoundLabelWorks(mixed);
    }

    private static void assertSoundLabelWorks(Class<?> type) {
        try (Scope scope = open()) {
            Capture sound = captureAt(label(type, "SOUND"), "n");
            assertThat(Subject.call(type, "run", 2), is(4));
            assertThat(sound.all("n"), contains(4));
        }
    }
}
