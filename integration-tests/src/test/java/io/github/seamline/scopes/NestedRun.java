package io.github.seamline.scopes;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.internal.inject.Registry;
import io.github.seamline.internal.scope.OpenScopes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.testng.ITestResult;
import org.testng.TestListenerAdapter;
import org.testng.TestNG;
import org.testng.xml.XmlClass;
import org.testng.xml.XmlSuite;
import org.testng.xml.XmlTest;

/** Runs TestNG in this JVM, as a build would, and keeps what it reported. */
final class NestedRun extends TestListenerAdapter {
    final XmlSuite suite = new XmlSuite();
    final XmlTest test = new XmlTest(suite);
    final TestNG testng = new TestNG(false);

    NestedRun(Class<?>... classes) {
        test.setXmlClasses(Arrays.stream(classes).map(XmlClass::new).toList());
    }

    static NestedRun of(Class<?>... classes) {
        return new NestedRun(classes).run();
    }

    NestedRun inParallel(XmlSuite.ParallelMode mode, int threads) {
        suite.setParallel(mode);
        suite.setThreadCount(threads);
        return this;
    }

    /** Runs the suite, and checks that it leaves no scope open and no join point armed. */
    NestedRun run() {
        int scopes = OpenScopes.count();
        testng.setVerbose(0);
        testng.setXmlSuites(List.of(suite));
        testng.addListener(this);
        testng.run();
        assertThat("open scopes", OpenScopes.count(), is(scopes));
        assertThat("armed join points", Registry.armed(), is(0));
        return this;
    }

    /** Returns the names of the tests and configuration methods that failed, in alphabetical order. */
    List<String> failed() {
        return failures().map(ITestResult::getName).sorted().toList();
    }

    Throwable failureOf(String method) {
        return failures()
                .filter(result -> result.getName().equals(method))
                .findFirst()
                .orElseThrow(() -> new AssertionError(method + " did not fail; these did: " + failed()))
                .getThrowable();
    }

    void assertPassed(int tests) {
        failures().findFirst().ifPresent(result -> {
            throw new AssertionError(result.getName() + " failed", result.getThrowable());
        });
        assertThat("passed tests", getPassedTests().size(), is(tests));
        assertThat("exit status", testng.getStatus(), is(0));
    }

    private Stream<ITestResult> failures() {
        return Stream.concat(getFailedTests().stream(), getConfigurationFailures().stream());
    }
}
