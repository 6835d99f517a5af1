package io.github.seamline.replays.fidelity;

import java.util.List;
import org.testng.Assert;

/** Uses a library as an application would. It knows nothing of Seamline, which records it by the flag. */
interface Workload {
    /** Returns the classes whose public methods are recorded. */
    List<String> recorded();

    /** Returns the classes for {@code seamline.record.outside}. */
    default List<String> outside() {
        return List.of();
    }

    void run() throws Exception;

    /** Runs the workload that the argument names. */
    static void main(String[] arguments) throws Exception {
        ((Workload) Class.forName(arguments[0]).getDeclaredConstructor().newInstance()).run();
    }

    /** Runs a use of the library that it must refuse, since passes that end in an exception are recorded too. */
    static void refused(Class<? extends Exception> expected, Assert.ThrowingRunnable use) {
        Assert.expectThrows(expected, use);
    }
}
