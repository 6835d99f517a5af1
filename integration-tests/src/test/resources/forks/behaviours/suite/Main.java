package suite;

import io.github.seamline.internal.scope.OpenScopes;
import io.github.seamline.internal.spi.AgentLink;
import java.util.Arrays;

/** Runs each behaviour under the runner on the class path, whose version is the argument, and prints a line for each. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        Subject.echoInPool();
        Class<?> withoutVerbs = Tests.ATestWithoutSeamlineIsUntouched.class;
        run(withoutVerbs, withoutVerbs.getAnnotation(Expect.class));
        System.out.println("BEHAVIOUR ARunWithoutAVerbAttachesNothing " + (AgentLink.isAttached() ? "attached" : "ok"));
        for (Class<?> group : Arrays.asList(Tests.class, ClassSetUps.class, Threads.class, Specific.class)) {
            for (Class<?> behaviour : group.getClasses()) {
                Expect expected = behaviour.getAnnotation(Expect.class);
                if (expected != null && rank(arguments[0]) >= rank(expected.since())) {
                    System.out.println("BEHAVIOUR " + behaviour.getSimpleName() + " " + run(behaviour, expected).replaceAll("\\s+", " "));
                }
            }
        }
        System.out.println("END");
        System.exit(0);
    }

    private static String run(Class<?> behaviour, Expect expected) {
        Report report = new Report();
        try {
            Launcher.run(behaviour, expected, report);
        } catch (Throwable e) {
            report.fail(new AssertionError("the run itself broke", e));
        }
        return OpenScopes.count() > 0 ? "left a scope open" : report.against(expected);
    }

    private static int rank(String version) {
        String[] parts = (version + ".0").split("\\.");
        return Integer.parseInt(parts[0]) * 100 + Integer.parseInt(parts[1]);
    }
}
