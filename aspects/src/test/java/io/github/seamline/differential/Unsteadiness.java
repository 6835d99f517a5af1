package io.github.seamline.differential;

import java.util.Set;
import java.util.TreeSet;

/** The tests that have been seen not to repeat, as those do that use clocks, threads or chance. */
final class Unsteadiness {
    /** Tests whose hits or values vary. */
    final Set<String> inHits = new TreeSet<>();

    /** Tests that pass only sometimes. */
    final Set<String> inOutcome = new TreeSet<>();

    /** Tests that race their own threads: they agree with the twin in one run under Seamline, and not in another. */
    final Set<String> raced = new TreeSet<>();

    /** Learns from two runs of the same tests on the twin. */
    void compare(Run one, Run other) {
        Set<String> tests = new TreeSet<>(one.classes().keySet());
        tests.addAll(other.classes().keySet());
        for (String test : tests) {
            if (!one.talliesOf(test).equals(other.talliesOf(test))) {
                inHits.add(test);
            }
            if (one.passed(test) != other.passed(test)) {
                inOutcome.add(test);
            }
        }
    }
}
