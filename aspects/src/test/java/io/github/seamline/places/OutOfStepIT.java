package io.github.seamline.places;

import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.statement;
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
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A source that is not what was compiled is reported, and no label in it is placed by guesswork. */
public class OutOfStepIT {
    private static final String COMPILED = """
            class Ledger {
                static int balance(int n) {
                    int sum = 0;
                    sum += n;
                    // <HERE>
                    sum += 10;
                    sum *= 2;
                    sum = Math.max(sum, 0);

                    return sum;
                }
            }
            """;

    @DataProvider
    public Object[][] edits() {
        return new Object[][] {
            {"a blank line at the top", "\n" + COMPILED},
            {"a comment line above", COMPILED.replace("sum += n;", "// add\nsum += n;")},
            {"a statement above", COMPILED.replace("sum += n;", "sum++;\nsum += n;")},
            {"a statement below", COMPILED.replace("sum *= 2;", "sum++;\nsum *= 2;")},
            {"a statement on a blank line", COMPILED.replace("0);\n\n", "0);\nsum++;\n")},
            {"a line removed", COMPILED.replace("        sum += n;\n", "")},
            {"a statement commented out", COMPILED.replace("sum *= 2;", "// sum *= 2;")},
            {"the label moved", COMPILED.replace("// <HERE>\n        sum += 10;", "sum += 10;\n// <HERE>")},
            {"a variable renamed", COMPILED.replace("sum", "total")},
            {"the method renamed", COMPILED.replace("balance", "total")},
            {"a parameter added", COMPILED.replace("int n", "int n, int m")},
            {"another method called", COMPILED.replace("Math.max", "Math.min")},
            {
                "two lines swapped",
                COMPILED.replace("*= 2;\n        sum = Math.max(sum, 0);", "= Math.max(sum, 0);\nsum *= 2;")
            },
        };
    }

    @Test(dataProvider = "edits")
    public void anEditedSourceIsReportedAndItsClassStillRuns(String name, String edited) {
        Class<?> ledger = compiled().source("Ledger.java", edited).load("Ledger");
        assertThat(
                Failure.ofVerb(() -> captureAt(label(ledger, "HERE"))),
                allOf(containsString("out of step"), containsString("Ledger.java")));
        assertThat(Failure.ofVerb(() -> captureAt(statement(ledger, "return"))), containsString("out of step"));
        assertThat(Subject.call(ledger, "balance", 1), is(22));
    }

    @Test
    public void savingTheSameTextAgainIsNoEdit() {
        assertSumAtLabel(compiled().source("Ledger.java", COMPILED.replace("\n", "\r\n")), 1);
    }

    @Test
    public void compilingAgainIsTheRemedy() {
        Project project = compiled();
        assertSumAtLabel(project, 1);
        project.source("Ledger.java", COMPILED.replace("sum += n;", "sum++;\nsum += n;"));
        assertSumAtLabel(project.compile(Compiler.JAVAC), 2);
    }

    @Test
    public void aMissingSourceIsReported() throws IOException {
        Project project = Project.create("stale").source("Gone.java", COMPILED.replace("Ledger", "Gone"));
        Files.delete(project.compile(Compiler.JAVAC).sources().resolve("Gone.java"));
        Class<?> gone = project.load("Gone");
        assertThat(
                Failure.ofVerb(() -> captureAt(label(gone, "HERE"))),
                allOf(containsString("Gone.java"), containsString("seamline.sources")));
    }

    @Test
    public void aClassWithoutDebugInformationIsReported() {
        for (String option : List.of("-g:none", "-g:source,lines")) {
            Project project = Project.create("stale").source("Ledger.java", COMPILED);
            Class<?> ledger = project.compile(Compiler.JAVAC, option).load("Ledger");
            assertThat(Failure.ofVerb(() -> captureAt(label(ledger, "HERE"), "sum")), containsString("-g"));
            assertThat(Subject.call(ledger, "balance", 1), is(22));
        }
    }

    private static Project compiled() {
        return Project.create("stale").source("Ledger.java", COMPILED).compile(Compiler.JAVAC);
    }

    private static void assertSumAtLabel(Project project, int expected) {
        Class<?> ledger = project.load("Ledger");
        try (Scope scope = open()) {
            Capture here = captureAt(label(ledger, "HERE"), "sum");
            Subject.call(ledger, "balance", 1);
            assertThat(here.all("sum"), contains(expected));
        }
    }
}
