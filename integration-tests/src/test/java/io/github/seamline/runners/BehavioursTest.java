package io.github.seamline.runners;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.forks.ForkedProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Runs the behaviours in {@code src/test/resources/forks} under each runner, in a JVM for each version. They state what
 * the runner must report. No JVM has the flag, so the agent attaches itself in each.
 */
public class BehavioursTest {
    /** How many behaviours all runners share. */
    private static final int SHARED = 34;

    private final Map<Runner, ForkedProject> projects = new EnumMap<>(Runner.class);

    @DataProvider
    Object[][] runners() {
        List<Path> jdks = ForkedProject.jdks();
        List<Object[]> rows = new ArrayList<>();
        for (Runner runner : Runner.values()) {
            runner.versions().forEach(version -> rows.add(new Object[] {runner, version, jdks.get(0)}));
            jdks.stream().skip(1).forEach(jdk -> rows.add(new Object[] {runner, runner.versionForAnyJdk(), jdk}));
        }
        return rows.toArray(Object[][]::new);
    }

    @Test(dataProvider = "runners")
    public void theRunnerReportsWhatEachBehaviourExpects(Runner runner, String version, Path jdk) throws Exception {
        if (!projects.containsKey(runner)) {
            projects.put(runner, runner.compileBehaviours());
        }

        String printed = projects.get(runner).run(jdk, runner.classPath(version), "suite.Main", version);

        List<String> behaviours =
                printed.lines().filter(line -> line.startsWith("BEHAVIOUR ")).toList();
        assertThat(printed, endsWith("END\n"));
        assertThat(behaviours, hasSize(greaterThan(SHARED)));
        assertThat(
                runner + " " + version,
                String.join(
                        "\n",
                        behaviours.stream()
                                .filter(line -> !line.endsWith(" ok"))
                                .toList()),
                is(emptyString()));
    }
}
