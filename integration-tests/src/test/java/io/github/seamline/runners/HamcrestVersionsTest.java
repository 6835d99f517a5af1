package io.github.seamline.runners;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.forks.ForkedProject;
import java.io.IOException;
import org.hamcrest.Matcher;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A mismatch shows its differences whichever Hamcrest comes first on the class path. */
public class HamcrestVersionsTest {
    private ForkedProject project;

    @BeforeClass
    public void compile() throws IOException {
        project = new ForkedProject("hamcrest").add("hamcrest").compile(ForkedProject.libraries("hamcrest-3.0"));
    }

    @DataProvider
    Object[][] classPaths() {
        return new Object[][] {
            {"mockito-all-1.9.5 hamcrest-3.0", "org.hamcrest.MatcherAssert"},
            {"junit-dep-4.10 hamcrest-core-1.1", "org.junit.Assert"},
            {"junit-4.12 hamcrest-core-1.3 hamcrest-3.0", "org.junit.Assert"},
        };
    }

    @Test(dataProvider = "classPaths")
    public void eachMatcherSaysWhatDiffers(String jars, String asserts) throws Exception {
        String printed = project.run(
                ForkedProject.jdks().get(0),
                ForkedProject.libraries(jars.split(" ")),
                ForkedProject.AGENT_FLAG,
                "app.Mismatches",
                asserts);

        assertThat(
                printed,
                printed.lines().filter(line -> line.startsWith("RESULT")).toList(),
                contains(
                        is("RESULT passes"),
                        failure("'count' is <4>", "but:", "'count' was <3>"),
                        failure("'count' is <5>", "but:", "'count' was <3>"),
                        failure("hit 2 times", "but:", "was hit once"),
                        failure("not a point that was hit once", "but:"),
                        failure("the snapshot \"list\"", "but:", "stored", "changed")));
    }

    private static Matcher<String> failure(String... parts) {
        return allOf(startsWith("RESULT java.lang.AssertionError:"), stringContainsInOrder(parts));
    }
}
