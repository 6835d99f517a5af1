package io.github.seamline.differential;

import java.io.Serializable;
import java.util.Map;

/**
 * What one run of a library's tests saw. Tests go by JUnit's unique IDs, and gaps by their own.
 *
 * @param classes the test class that each test belongs to
 * @param outcomes "SUCCESSFUL", or what went wrong
 */
record Run(
        Map<String, Map<Integer, Tally>> tallies,
        Map<String, String> classes,
        Map<String, String> outcomes,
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
