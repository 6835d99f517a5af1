package io.github.seamline.scopes;

import static io.github.seamline.verbs.Failures.refusal;
import static io.github.seamline.verbs.Failures.text;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.testng.xml.XmlInclude;
import org.testng.xml.XmlSuite;

/** Injections made in {@code @BeforeClass} apply afresh to each test, and one test must reach them. */
public class ClassSetUpTest {
    @DataProvider
    Object[] modes() {
        return new Object[] {
            XmlSuite.ParallelMode.NONE,
            XmlSuite.ParallelMode.METHODS,
            XmlSuite.ParallelMode.CLASSES,
            XmlSuite.ParallelMode.INSTANCES
        };
    }

    @Test(dataProvider = "modes")
    public void eachTestOfEachInstanceGetsItsOwnCopy(XmlSuite.ParallelMode mode) {
        new NestedRun(
                        ClassSetUpSuites.Shared.class,
                        ClassSetUpSuites.PerInstance.class,
                        LifeCycleSuites.Untouched.class)
                .inParallel(mode, 4)
                .run()
                .assertPassed(13);
    }

    @Test
    public void theCaptureCannotBeReadOutsideItsTests() {
        NestedRun.of(ClassSetUpSuites.Shared.class);

        assertThat(
                refusal(() -> ClassSetUpSuites.Shared.echo.hits()),
                is("The capture at <ECHO> (Sums.java:N) was made in the set-up of a class, so each test of that class"
                        + " has its own values. Read it during one of those tests, before any clearAt."));
    }

    @Test
    public void theLastInvocationFailsIfNoneReachedAnInjection() {
        NestedRun run = NestedRun.of(ClassSetUpSuites.NeverReached.class);

        assertThat(run.failed(), contains("last"));
        assertThat(run.getFailedTests().get(0).getParameters(), is(new Object[] {2}));
        assertThat(
                text(run.failureOf("last")),
                stringContainsInOrder(
                        "returnAt at <UNUSED> (Sums.java:N) was never reached. It was injected at ",
                        "Unreaching.inject(",
                        "One test of the class must reach it, and none did."));
    }

    @Test
    public void theSetUpFailsIfNoInvocationIsKnownToBeTheLast() {
        NestedRun run = NestedRun.of(ClassSetUpSuites.NeverReachedInParallelRows.class);

        assertThat(run.failed(), contains("inject"));
        assertThat(text(run.failureOf("inject")), containsString("and none did"));
        assertThat(run.testng.hasFailure(), is(true));
    }

    @Test
    public void aScopeThatTheSetUpLeavesOpenFailsIt() {
        assertThat(
                text(NestedRun.of(ClassSetUpSuites.OpeningByHand.class).failureOf("inject")),
                is("The @BeforeClass method inject left a scope from open() unclosed, and that cannot span tests."
                        + " Call the verbs without open(), and they apply to each test of the class."));
    }

    @Test
    public void aRetryDoesNotHideTheFailure() {
        assertThat(
                NestedRun.of(ClassSetUpSuites.NeverReachedDespiteARetry.class).failed(), contains("test"));
    }

    @Test
    public void aTestThatFailedMayHaveBeenTheOneToReachIt() {
        assertThat(NestedRun.of(ClassSetUpSuites.StoppedShort.class).failed(), contains("fails"));
    }

    @Test
    public void aTestThatWasLeftOutMayHaveBeenTheOneToReachIt() {
        NestedRun run = new NestedRun(ClassSetUpSuites.NeverReached.class);
        run.test.getXmlClasses().get(0).setIncludedMethods(List.of(new XmlInclude("first")));

        run.run().assertPassed(1);
    }
}
