package io.github.seamline.differential;

import io.github.seamline.twin.Gap;
import io.github.seamline.twin.Planting;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The labels held against the twin's probes, test by test, short of the tests that do not repeat. */
final class Comparison {
    /** Gaps that the twin reached in a test that is compared. */
    final Set<Integer> reached = new TreeSet<>();

    /** Those of them that Seamline refused. */
    final Set<Integer> refused = new TreeSet<>();

    /** For each wrong label, the first difference. */
    final Map<Integer, String> wrong = new TreeMap<>();

    /** Tests that pass on the twin and not under Seamline. */
    final Map<String, String> broken = new TreeMap<>();

    /** The tests behind {@link #wrong} and {@link #broken}. */
    final Set<String> dissenting = new TreeSet<>();

    private final Run twin;
    private final Run labelled;
    private final Set<String> unsteady;
    private final Set<String> raced;
    private long hits;

    Comparison(Run twin, Run labelled, Unsteadiness unsteadiness) {
        this.twin = twin;
        this.labelled = labelled;
        this.unsteady = Set.copyOf(unsteadiness.inHits);
        this.raced = Set.copyOf(unsteadiness.raced);
        Set<String> tests = new TreeSet<>(twin.classes().keySet());
        tests.removeAll(raced);
        for (String test : tests) {
            if (!unsteady.contains(test)) {
                compareHits(test);
            }
            // A test whose values vary must still pass, unless that varies too.
            if (twin.passed(test) && !labelled.passed(test) && !unsteadiness.inOutcome.contains(test)) {
                broken.put(test, labelled.outcomes().getOrDefault(test, "it did not run"));
                dissenting.add(test);
            }
        }
        refused.addAll(labelled.refusals().keySet());
        refused.retainAll(reached);
    }

    private void compareHits(String test) {
        Set<Integer> gaps = new TreeSet<>(twin.talliesOf(test).keySet());
        reached.addAll(gaps);
        gaps.addAll(labelled.talliesOf(test).keySet());
        gaps.removeIf(labelled.refusals()::containsKey);
        for (int gap : gaps) {
            Tally expected = twin.talliesOf(test).getOrDefault(gap, Tally.NONE);
            Tally actual = labelled.talliesOf(test).getOrDefault(gap, Tally.NONE);
            hits += expected.hits();
            if (!actual.equals(expected)) {
                dissenting.add(test);
                wrong.putIfAbsent(
                        gap,
                        actual.hits() == expected.hits()
                                ? "other values in the " + actual.hits() + " hits of " + test
                                : actual.hits() + " hits for the probe's " + expected.hits() + " in " + test);
            }
        }
    }

    /** Returns the classes of the dissenting tests. */
    List<String> suspects() {
        return dissenting.stream().map(twin.classes()::get).distinct().sorted().toList();
    }

    long passed() {
        return twin.outcomes().keySet().stream().filter(twin::passed).count();
    }

    String summary(int planted) {
        Set<Integer> unjudged = new HashSet<>();
        Stream.concat(unsteady.stream(), raced.stream())
                .forEach(test -> unjudged.addAll(twin.talliesOf(test).keySet()));
        unjudged.removeAll(reached);
        return String.format(
                "%d labels planted, %d reached, %d hits compared: %d wrong, %d refused (and %d that were not reached).%n"
                        + "%d tests, %d pass on the twin, %d of these fail under Seamline.%n"
                        + "%d tests are left out because the twin differs from itself, and %d for a race; %d labels are reached by them alone.%n",
                planted,
                reached.size(),
                hits,
                wrong.size(),
                refused.size(),
                labelled.refusals().size() - refused.size(),
                twin.outcomes().size(),
                passed(),
                broken.size(),
                unsteady.size(),
                raced.size(),
                unjudged.size());
    }

    /** Returns each wrong or refused label in its source, each broken test, and the tests left out. */
    String details(Planting planting) {
        StringBuilder text = new StringBuilder();
        List<Gap> gaps = planting.gaps();
        for (Map<Integer, String> findings : List.of(wrong, labelled.refusals())) {
            for (Gap gap : gaps) {
                if (findings.containsKey(gap.id())) {
                    text.append(String.format(
                            "%n%s <%s> in %s, reading %s: %s%n%s",
                            verdictOn(gap.id()),
                            gap.label(),
                            gap.file(),
                            gap.variables(),
                            findings.get(gap.id()),
                            planting.context(gap)));
                }
            }
        }
        broken.forEach((test, failure) -> text.append("\nBROKEN " + test + ": " + failure));
        new TreeSet<>(unsteady).forEach(test -> text.append("\nLEFT OUT " + test));
        new TreeSet<>(raced).forEach(test -> text.append("\nRACED " + test));
        return text.append('\n').toString();
    }

    private String verdictOn(int gap) {
        if (wrong.containsKey(gap)) {
            return "WRONG";
        }
        return refused.contains(gap) ? "REFUSED" : "UNREACHED AND REFUSED";
    }
}
