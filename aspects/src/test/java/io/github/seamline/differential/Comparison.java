package io.github.seamline.differential;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Seamline's points held against the twin's probes, test by test, short of the tests that do not repeat. */
final class Comparison {
    /** Points that the twin reached in a test that is compared. */
    final Set<Integer> reached = new TreeSet<>();

    /** Those of them that Seamline refused. */
    final Set<Integer> refused = new TreeSet<>();

    /** For each wrong point, the first difference. */
    final Map<Integer, String> wrong = new TreeMap<>();

    /** Tests that pass on the twin and not under Seamline. */
    final Map<String, String> broken = new TreeMap<>();

    /** The tests behind {@link #wrong} and {@link #broken}. */
    final Set<String> dissenting = new TreeSet<>();

    private final Run twin;
    private final Run injected;
    private final Set<String> unsteady;
    private final Set<String> raced;
    private long hits;

    Comparison(Run twin, Run injected, Unsteadiness unsteadiness) {
        this.twin = twin;
        this.injected = injected;
        this.unsteady = Set.copyOf(unsteadiness.inHits);
        this.raced = Set.copyOf(unsteadiness.raced);
        Set<String> tests = new TreeSet<>(twin.classes().keySet());
        tests.removeAll(raced);
        for (String test : tests) {
            if (!unsteady.contains(test)) {
                compareHits(test);
            }
            // A test whose values vary must still pass, unless that varies too.
            if (twin.passed(test) && !injected.passed(test) && !unsteadiness.inOutcome.contains(test)) {
                broken.put(test, injected.outcomes().getOrDefault(test, "it did not run"));
                dissenting.add(test);
            }
        }
        refused.addAll(injected.refusals().keySet());
        refused.retainAll(reached);
    }

    private void compareHits(String test) {
        Set<Integer> ids = new TreeSet<>(twin.talliesOf(test).keySet());
        reached.addAll(ids);
        ids.addAll(injected.talliesOf(test).keySet());
        ids.removeIf(injected.refusals()::containsKey);
        for (int id : ids) {
            Tally expected = twin.talliesOf(test).getOrDefault(id, Tally.NONE);
            Tally actual = injected.talliesOf(test).getOrDefault(id, Tally.NONE);
            hits += expected.hits();
            if (!actual.equals(expected)) {
                dissenting.add(test);
                wrong.putIfAbsent(
                        id,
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

    int tests() {
        return twin.outcomes().size();
    }

    /** Counts the points that Seamline refused, reached or not. */
    int refusals() {
        return injected.refusals().size();
    }

    String summary() {
        Set<Integer> unjudged = new HashSet<>();
        Stream.concat(unsteady.stream(), raced.stream())
                .forEach(test -> unjudged.addAll(twin.talliesOf(test).keySet()));
        unjudged.removeAll(reached);
        return String.format(
                "%d reached, %d hits compared: %d wrong, %d refused (and %d that were not reached).%n"
                        + "%d tests, %d pass on the twin, %d of these fail under Seamline.%n"
                        + "%d tests are left out because the twin differs from itself, and %d for a race; %d points are reached by them alone.%n",
                reached.size(),
                hits,
                wrong.size(),
                refused.size(),
                refusals() - refused.size(),
                tests(),
                passed(),
                broken.size(),
                unsteady.size(),
                raced.size(),
                unjudged.size());
    }

    /** Returns each wrong or refused point in its source, each broken test, and the tests left out. */
    String details(IntFunction<String> describe) {
        StringBuilder text = new StringBuilder();
        for (Map<Integer, String> findings : List.of(wrong, new TreeMap<>(injected.refusals()))) {
            findings.forEach((id, finding) ->
                    text.append(String.format("%n%s: %s%n%s%n", verdictOn(id), finding, describe.apply(id))));
        }
        broken.forEach((test, failure) -> text.append("\nBROKEN " + test + ": " + failure));
        new TreeSet<>(unsteady).forEach(test -> text.append("\nLEFT OUT " + test));
        new TreeSet<>(raced).forEach(test -> text.append("\nRACED " + test));
        return text.append('\n').toString();
    }

    private String verdictOn(int id) {
        if (wrong.containsKey(id)) {
            return "WRONG";
        }
        return refused.contains(id) ? "REFUSED" : "UNREACHED AND REFUSED";
    }
}
