package io.github.seamline.places;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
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
import java.util.stream.IntStream;
import org.testng.annotations.Test;

/** Files as large and as deep as real ones work, and absurd ones are refused without harm. */
public class LargeSourcesIT {
    private static final long COMPILER_STACK = 512L << 20;

    @Test
    public void aFileOfFiftyThousandLinesWorks() throws InterruptedException {
        StringBuilder text = new StringBuilder("class Large {\n");
        for (int i = 0; i < 1000; i++) {
            text.append("static int m" + i + "(int n) {\n" + "if (n > 0) {\nn++;\n}\n".repeat(16));
            text.append(i == 999 ? "// <LAST>\n" : "").append("return n;\n}\n");
        }
        Class<?> large = compile(text + "}\n").load("Large");
        try (Scope scope = open()) {
            Capture last = captureAt(label(large, "LAST"), "n");
            Subject.call(large, "m999", 1);
            assertThat(last.all("n"), contains(17));
        }
    }

    @Test
    public void anElseIfChainOfTwoThousandBranchesWorks() throws InterruptedException {
        StringBuilder text = new StringBuilder("class Large {\nstatic int run(int n) {\nint r = 0;\n");
        for (int i = 0; i < 2000; i++) {
            text.append("if (n == " + i + ") {\nr = " + i + ";\n" + (i == 1999 ? "// <LAST>\n" : "") + "} else ");
        }
        Class<?> large =
                compile(text + "{\nr = -1;\n}\n// <END>\nreturn r;\n}\n}\n").load("Large");
        try (Scope scope = open()) {
            assignAt(label(large, "LAST"), "r", 7);
            Capture end = captureAt(label(large, "END"), "r");
            List.of(0, 1998, 1999, 2000).forEach(n -> Subject.call(large, "run", n));
            assertThat(end.all("r"), contains(0, 1998, 7, -1));
        }
    }

    @Test
    public void anExpressionOfThreeThousandTermsWorks() throws InterruptedException {
        Class<?> large = compile(returning("n" + "\n+ n".repeat(2999))).load("Large");
        try (Scope scope = open()) {
            assignAt(label(large, "START"), "n", 2);
            assertThat(Subject.call(large, "run", 1), is(6000));
        }
    }

    @Test
    public void aMethodWithAThousandLabelsWorks() throws InterruptedException {
        StringBuilder text = new StringBuilder("class Large {\nstatic int run(int n) {\n");
        IntStream.range(0, 1000).forEach(i -> text.append("n++;\n// <L" + i + ">\n"));
        Class<?> large = compile(text + "return n;\n}\n}\n").load("Large");
        try (Scope scope = open()) {
            returnAt(label(large, "L998"), -1);
            Capture middle = captureAt(label(large, "L499"), "n");
            assertThat(Subject.call(large, "run", 0), is(-1));
            assertThat(middle.all("n"), contains(500));
        }
    }

    @Test
    public void nestingPastTheLimitIsRefusedAndTheClassStillRuns() throws InterruptedException {
        String deep = returning("(".repeat(1_000_000) + "n" + ")".repeat(1_000_000));
        Class<?> large = compile(returning("n")).source("Large.java", deep).load("Large");
        assertThat(
                Failure.ofVerb(() -> captureAt(label(large, "START"))),
                allOf(containsString("Large.java"), containsString("nest")));
        assertThat(Subject.call(large, "run", 1), is(1));
    }

    @Test
    public void aFilePastTheSizeLimitIsRefusedAndTheClassStillRuns() throws InterruptedException {
        String huge = returning("n") + " ".repeat(80 << 20);
        Project project = compile(returning("n")).source("Large.java", huge);
        Class<?> large = project.load("Large");
        assertThat(
                Failure.ofVerb(() -> captureAt(label(large, "START"))),
                allOf(containsString("Large.java"), containsString("MB")));
        assertThat(Subject.call(large, "run", 1), is(1));
        project.delete();
    }

    private static String returning(String expression) {
        return "class Large {\nstatic int run(int n) {\n// <START>\nreturn " + expression + ";\n}\n}\n";
    }

    /** Javac needs a deep stack for these. Seamline must do with the test's own. */
    private static Project compile(String text) throws InterruptedException {
        Project project = Project.create("large").source("Large.java", text);
        Thread compiler = new Thread(null, () -> project.compile(Compiler.JAVAC), "javac", COMPILER_STACK);
        compiler.start();
        compiler.join();
        return project;
    }
}
