package io.github.seamline.differential;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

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

    /** Returns the tests that did not do just the same in another run. */
    Set<String> differingFrom(Run other) {
        Set<String> tests = new TreeSet<>(classes.keySet());
        tests.addAll(other.classes.keySet());
        tests.removeIf(test -> talliesOf(test).equals(other.talliesOf(test)) && passed(test) == other.passed(test));
        return tests;
    }
}
