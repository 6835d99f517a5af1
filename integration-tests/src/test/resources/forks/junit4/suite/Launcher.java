package suite;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.experimental.ParallelComputer;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

class Launcher {
    static void run(Class<?> behaviour, Expect expected, Report report) {
        Set<Description> notPassed = ConcurrentHashMap.newKeySet();
        JUnitCore junit = new JUnitCore();
        junit.addListener(new RunListener() {
            @Override public void testFailure(Failure failure) {
                notPassed.add(failure.getDescription());
                report.fail(failure.getException());
            }

            @Override public void testAssumptionFailure(Failure failure) {
                notPassed.add(failure.getDescription());
                report.skip();
            }

            @Override public void testFinished(Description test) {
                if (!notPassed.contains(test)) report.pass();
            }
        });
        junit.run(expected.parallel() ? Request.classes(ParallelComputer.methods(), behaviour)
                : expected.only().isEmpty() ? Request.aClass(behaviour) : Request.method(behaviour, expected.only()));
    }
}
