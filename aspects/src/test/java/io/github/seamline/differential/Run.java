package io.github.seamline.differential;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;

/**
 * What one run of a library's tests saw. Tests go by JUnit's unique IDs, and points by their own.
 *
 * @param classes the test class that each test belongs to
 * @param outcomes "SUCCESSFUL", or what went wrong
 * @param threaded the test classes in which a second thread reached a point
 */
record Run(
        Map<String, Map<Integer, Tally>> tallies,
        Map<String, String> classes,
        Map<String, String> outcomes,
        Set<String> threaded,
        Map<Integer, String> refusals)
        implements Serializable {
    static final String PASSED = "SUCCESSFUL";

    Map<Integer, Tally> talliesOf(String test) {
        return tallies.getOrDefault(test, Map.of());
    }

    boolean passed(String test) {
        return PASSED.equals(outcomes.get(test));
    }
}
