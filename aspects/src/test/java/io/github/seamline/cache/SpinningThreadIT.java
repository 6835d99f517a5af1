package io.github.seamline.cache;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Project;
import org.testng.annotations.Test;

/** The JIT removes a label at rest from a loop. A thread that is in that code must still see a new injection. */
public class SpinningThreadIT {
    private static final String SPINNER = """
            import static io.github.seamline.Seamline.*;

            public class Spinner {
                static volatile boolean hot;

                static void spin() {
                    boolean stop = false;
                    for (long passes = 0; !stop; passes++) {
                        if ((passes & 0xFFFFFF) == 0xFFFFFF) {
                            hot = true;
                        }
                        // <SPIN>
                    }
                }

                public static void main(String[] arguments) throws InterruptedException {
                    for (int round = 0; round < 2; round++) {
                        hot = false;
                        Thread thread = new Thread(() -> spin());
                        thread.setDaemon(true);
                        thread.start();
                        while (!hot) {
                            Thread.sleep(10);
                        }
                        try (var scope = open()) {
                            assignAt(label(Spinner.class, "SPIN"), "stop", true);
                            thread.join(60_000);
                        }
                        System.out.print(thread.isAlive() ? "spinning " : "stopped ");
                    }
                }
            }
            """;

    @Test
    public void seesAnInjectionAndAnotherAfterThatWasCleared() {
        Project project =
                Project.create("spinning").source("Spinner.java", SPINNER).compile(Compiler.JAVAC);

        // With -Xbatch a thread waits for the compiler, so a loop that has become hot runs in optimised code.
        String output = project.fork(
                        Jdk.current(),
                        "-Xbatch",
                        "-XX:-TieredCompilation",
                        "-XX:CompileCommand=quiet",
                        "-XX:CompileCommand=compileonly,Spinner::*",
                        "-XX:CompileCommand=compileonly,java.lang.invoke.*::*",
                        "Spinner")
                .output();

        assertThat(output, is("stopped stopped "));
    }
}
