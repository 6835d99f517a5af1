package io.github.seamline.scopes;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.fixtures.Points.*;
import static io.github.seamline.verbs.Failures.refusal;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Capture;
import io.github.seamline.fixtures.Sums;
import java.util.List;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Factory;
import org.testng.annotations.Test;

/** The test classes that {@link ClassSetUpTest} runs. Some fail on purpose. */
public final class ClassSetUpSuites {
    private ClassSetUpSuites() {}

    public static class Shared {
        static Capture echo;

        @BeforeClass
        public void inject() {
            echo = captureAt(ECHO, "value");
            returnAt(UNUSED, 5);
        }

        @BeforeClass(dependsOnMethods = "inject")
        public void injectMore() {
            assignAt(ECHO.onHit(2), "value", 9);
        }

        @Test(invocationCount = 4)
        public void startsAfresh() {
            assertThat(List.of(Sums.echo(1), Sums.echo(2)), contains(1, 9));
            assertThat(echo.all("value"), contains(1, 9));
            assertThat(echo, allOf(wasHit(2), hasVariable("value", 9)));
            assertThat(captured(ECHO), wasHit(2));
        }

        @Test
        public void clearsForItselfAlone() {
            clearAt(ECHO);
            assertThat(List.of(Sums.echo(1), Sums.echo(2)), contains(1, 2));
        }

        @Test
        public void reachesTheOther() {
            assertThat(Sums.unused(1), is(5));
        }

        @AfterClass
        public void mayClearButNotInject() {
            clearAt();
            assertThat(Sums.unused(1), is(1));
            assertThat(refusal(() -> returnAt(ECHO)), startsWith("returnAt was called outside any scope"));
        }
    }

    public static class PerInstance {
        private final int own;

        @Factory(dataProvider = "values")
        public PerInstance(int own) {
            this.own = own;
        }

        @DataProvider
        static Object[] values() {
            return new Object[] {10, 20, 30};
        }

        @BeforeClass
        public void inject() {
            assignAt(ECHO, "value", own);
        }

        @Test
        public void first() {
            assertThat(Sums.echo(1), is(own));
        }

        @Test
        public void second() {
            first();
        }

        @AfterMethod
        public void stillInjected() {
            first();
        }
    }

    public abstract static class Unreaching {
        @BeforeClass
        public void inject() {
            returnAt(UNUSED);
        }

        @AfterMethod
        public void tearDown() {
            clearAt();
        }
    }

    public static class NeverReached extends Unreaching {
        @Test(priority = 1)
        public void first() {
            assertThat(Sums.echo(1), is(1));
        }

        @DataProvider
        Object[] rows() {
            return new Object[] {1, 2};
        }

        @Test(priority = 2, dataProvider = "rows")
        public void last(int row) {
            assertThat(Sums.echo(row), is(row));
        }
    }

    public static class NeverReachedInParallelRows extends Unreaching {
        @DataProvider(parallel = true)
        Object[] rows() {
            return new Object[] {1, 2, 3};
        }

        @Test(dataProvider = "rows")
        public void test(int row) {
            assertThat(Sums.echo(row), is(row));
        }
    }

    public static class NeverReachedDespiteARetry extends Unreaching {
        @Test(retryAnalyzer = LifeCycleSuites.Once.class)
        public void test() {
            assertThat(Sums.echo(1), is(1));
        }
    }

    public static class OpeningByHand extends LifeCycleSuites.Untouched {
        @BeforeClass
        public void inject() {
            open();
            assignAt(ECHO, "value", 9);
        }
    }

    public static class StoppedShort extends NeverReached {
        @Test
        public void fails() {
            throw new IllegalStateException("own");
        }
    }
}
