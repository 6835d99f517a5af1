package suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.testng.ITestResult;
import org.testng.TestListenerAdapter;
import org.testng.TestNG;

/** Goes through the command line, which unlike TestNG's API is the same in all versions. */
class Launcher {
    static void run(Class<?> behaviour, Expect expected, Report report) throws Exception {
        Path suite = Files.createTempFile(Paths.get("target"), "suite", ".xml");
        Files.write(suite, ("<suite name='suite' verbose='0'" + (expected.parallel() ? " parallel='methods'" : "") + ">"
                + "<test name='test'><classes><class name='" + behaviour.getName() + "'>"
                + (expected.only().isEmpty() ? "" : "<methods><include name='" + expected.only() + "'/></methods>")
                + "</class></classes></test></suite>").getBytes("UTF-8"));
        TestNG.privateMain(new String[] {"-usedefaultlisteners", "false", suite.toString()}, new TestListenerAdapter() {
            @Override public void onTestSuccess(ITestResult result) { report.pass(); }
            @Override public void onTestSkipped(ITestResult result) { report.skip(); }
            @Override public void onTestFailure(ITestResult result) { report.fail(result.getThrowable()); }
            @Override public void onConfigurationFailure(ITestResult result) { report.fail(result.getThrowable()); }
        });
    }
}
