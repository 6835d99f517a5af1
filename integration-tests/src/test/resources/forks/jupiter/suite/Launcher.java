package suite;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class Launcher {
    static void run(Class<?> behaviour, Expect expected, Report report) {
        String parallel = "junit.jupiter.execution.parallel.";
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .selectors(expected.only().isEmpty() ? selectClass(behaviour) : selectMethod(behaviour, expected.only()))
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .configurationParameter("junit.jupiter.extensions.autodetection.enabled", "" + behaviour.getName().contains("Detected"))
                .configurationParameter(parallel + "enabled", "" + expected.parallel())
                .configurationParameter(parallel + "mode.default", "concurrent")
                .configurationParameter(parallel + "config.strategy", "fixed")
                .configurationParameter(parallel + "config.fixed.parallelism", "6");
        LauncherFactory.create().execute(request.build(), new TestExecutionListener() {
            @Override public void executionFinished(TestIdentifier node, TestExecutionResult result) {
                if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                    report.fail(result.getThrowable().get());
                } else if (node.isTest() && result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
                    report.pass();
                } else if (node.isTest()) {
                    report.skip();
                }
            }
        });
    }
}
