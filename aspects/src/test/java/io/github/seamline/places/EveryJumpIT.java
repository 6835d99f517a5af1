package io.github.seamline.places;

import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.evalAt;
import static io.github.seamline.Seamline.gotoAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import io.github.seamline.Capture;
import io.github.seamline.Scope;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Jumps between every two places of a method whose handlers read locals, and whose slots are reused. */
public class EveryJumpIT {
    private static final int PLACES = 7;
    private static final String SOURCE = """
            class Maze {
                static int walk(java.util.List<String> log) {
                    // <P0>
                    final String name;
                    if (log.isEmpty()) name = "empty"; else name = "full";
                    {
                        double wide = 0.5;
                        // <P1>
                        log.add(name + wide);
                    }
                    for (int i = 0; i < 2; i++) {
                        long count = i;
                        try {
                            // <P2>
                            String inner = name + count;
                            try {
                                // <P3>
                                log.add(inner);
                            } catch (IllegalStateException e) {
                                log.add(inner + count);
                            }
                            // <P4>
                        } finally {
                            log.add("finally " + name);
                        }
                        // <P5>
                    }
                    // <P6>
                    return name.length();
                }
            }
            """;

    @DataProvider
    public Object[] compilers() {
        return new Object[] {Compiler.JAVAC, Compiler.ECJ};
    }

    @Test(dataProvider = "compilers")
    public void eachJumpLandsWithItsValueAndRunsTheFinallyBlockThatItLeaves(Compiler compiler) {
        Class<?> maze = Project.create("maze")
                .source("Maze.java", SOURCE)
                .compile(compiler)
                .load("Maze");
        for (int from = 0; from < PLACES; from++) {
            for (int to = from + 1; to < PLACES; to++) {
                List<String> log = new ArrayList<>();
                try (Scope scope = open()) {
                    Capture departure = captureAt(label(maze, "P" + from));
                    gotoAt(label(maze, "P" + from), label(maze, "P" + to))
                            .with("name", "given")
                            .withDefaults();
                    Capture landing = captureAt(label(maze, "P" + to), "name");
                    returnAt(label(maze, "P" + to), -1);
                    List<List<String>> seen = new ArrayList<>();
                    evalAt(label(maze, "P" + from), frame -> seen.add(List.copyOf(log)));

                    assertThat(Subject.call(maze, "walk", log), is(-1));

                    List<String> expected = new ArrayList<>(seen.get(0));
                    if (isInTry(to)) {
                        expected.add("finally given");
                    } else if (isInTry(from)) {
                        expected.add("finally empty");
                    }
                    String jump = "P" + from + " to P" + to;
                    assertThat(jump, departure.hits(), is(1));
                    assertThat(jump, landing.all("name"), is(List.of("given")));
                    assertThat(jump, log, is(expected));
                }
            }
        }
    }

    private static boolean isInTry(int place) {
        return place >= 2 && place <= 4;
    }
}
