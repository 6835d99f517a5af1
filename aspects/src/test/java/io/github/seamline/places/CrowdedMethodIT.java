package io.github.seamline.places;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.evalAt;
import static io.github.seamline.Seamline.gotoAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.throwAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;

import io.github.seamline.Capture;
import io.github.seamline.Scope;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** All the labels of a long method are in use at once, with more variables than 64 KB could carry for each alone. */
public class CrowdedMethodIT {
    private static final int STEPS = 250;
    private static final int SPARES = 40;

    /** The steps declare variables of alternating types in one slot, and add 1 + 2 + ... + 250 to {@code sum}. */
    private static final String SOURCE = """
            import java.util.List;

            class Crowded {
                static String run(List<String> log, int sum) {
                    boolean z = true;
                    char c = 'c';
                    final int constant = 7;
                    long j = 1L << 40;
                    float f = -0.0f;
                    double d = 0.5;
                    String text = "text";
                    int[] array = {1};
                    %s
                    // <START>
                    int early = sum;
                    // <EARLY>
                    log.add("early " + early);
                    // <LATE>
                    %s
                    for (String word : new String[] {"a", "b"}) {
                        synchronized (log) {
                            try {
                                int length = word.length();
                                // <GUARDED>
                                log.add(word + length);
                            } catch (IllegalStateException e) {
                                // <CAUGHT>
                                log.add(e.getMessage());
                            } finally {
                                // <FINALLY>
                                log.add("finally");
                            }
                        }
                    }
                    return z + " " + c + " " + j + " " + f + " " + d + " " + text + " " + array[0] + " " + sum;
                }
            }
            """.formatted(
                    String.join(
                            "",
                            IntStream.range(0, SPARES)
                                    .mapToObj(i -> "long spare" + i + " = sum;\n")
                                    .toList()),
                    String.join(
                            "",
                            IntStream.rangeClosed(1, STEPS)
                                    .mapToObj(CrowdedMethodIT::step)
                                    .toList()));

    private static final String UNTOUCHED = "true c 1099511627776 -0.0 0.5 text 1 ";

    private final Map<Compiler, Class<?>> classes = new EnumMap<>(Compiler.class);
    private final List<String> log = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();

    @DataProvider
    public Object[] compilers() {
        return Compiler.distinct().toArray();
    }

    @Test(dataProvider = "compilers")
    public void eachLabelSeesItsOwnVariables(Compiler compiler) {
        assertThat(run(compiler, type -> {}), is(UNTOUCHED + 31_375));
        assertThat(
                steps,
                is(IntStream.rangeClosed(1, STEPS)
                        .mapToObj(i -> i + " " + i * (i - 1) / 2)
                        .toList()));
        assertThat(log, contains("early 0", "a1", "finally", "b1", "finally"));
    }

    @Test(dataProvider = "compilers")
    public void variablesOfEveryKindAreAssigned(Compiler compiler) {
        Map<String, Object> values =
                Map.of("z", false, "c", 'x', "j", -1L, "f", 1.5f, "d", 2.5, "text", "new", "array", new int[] {9});
        Object result = run(compiler, type -> {
            values.forEach((name, value) -> assignAt(label(type, "STEP100"), name, value));
            assignAt(label(type, "STEP1"), "own", "1001");
            assignAt(label(type, "STEP2"), "own", 102);
        });
        assertThat(result, is("false x -1 1.5 2.5 new 9 " + (31_375 + 1000 + 100)));
    }

    @Test(dataProvider = "compilers")
    public void leavingRunsTheHandlersOfItsOwnPlace(Compiler compiler) {
        List<Capture> captures = new ArrayList<>();
        Object result = run(compiler, type -> {
            throwAt(label(type, "GUARDED").onHit(1), new IllegalStateException("thrown"));
            returnAt(label(type, "CAUGHT"), "returned");
            captures.add(captureAt(label(type, "FINALLY"), "word"));
        });
        assertThat(result, is("returned"));
        assertThat(log, contains("early 0", "finally"));
        assertThat(captures.get(0).all("word"), contains("a"));
    }

    /** No way from the landing reads {@code early}, though one from another label does. */
    @Test(dataProvider = "compilers")
    public void jumpsNeedOnlyWhatIsReadAfterThem(Compiler compiler) {
        Object result = run(compiler, type -> {
            gotoAt(label(type, "START"), label(type, "LATE"));
            gotoAt(label(type, "STEP2"), label(type, "STEP249")).with("own", "5");
        });
        assertThat(result, is(UNTOUCHED + (1 + 5 + 250)));
        assertThat(steps, contains("1 0", "2 1", "5 1", "250 6"));
        assertThat(log, contains("a1", "finally", "b1", "finally"));
    }

    private Object run(Compiler compiler, Consumer<Class<?>> injections) {
        Class<?> type = classes.computeIfAbsent(
                compiler,
                key -> Project.create("crowded")
                        .source("Crowded.java", SOURCE)
                        .compile(compiler)
                        .load("Crowded"));
        log.clear();
        steps.clear();
        try (Scope scope = open()) {
            for (int i = 1; i <= STEPS; i++) {
                evalAt(
                        label(type, "STEP" + i).optional(),
                        frame -> steps.add(frame.get("own") + " " + frame.get("sum")));
            }
            injections.accept(type);
            return Subject.call(type, "run", log, 0);
        }
    }

    private static String step(int i) {
        return i % 2 == 0
                ? "{\nint own = " + i + ";\n// <STEP" + i + ">\nsum += own;\n}\n"
                : "{\nString own = \"" + i + "\";\n// <STEP" + i + ">\nsum += Integer.parseInt(own);\n}\n";
    }
}
