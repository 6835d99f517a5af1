package suite;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What a runner has told its listeners. */
public class Report {
    private final List<String> failures = new ArrayList<>();
    private int passed;
    private int skipped;

    public synchronized void pass() {
        passed++;
    }

    public synchronized void skip() {
        skipped++;
    }

    public synchronized void fail(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        failures.add(trace.toString().replaceAll("\\R\\t+(at |\\.\\.\\. ).*", ""));
    }

    /** Returns "ok", or else what was reported. */
    synchronized String against(Expect expected) {
        List<String> unexpected = new ArrayList<>(failures);
        for (String failure : expected.failures()) {
            unexpected.stream()
                    .filter(trace -> Pattern.compile(failure, Pattern.DOTALL).matcher(trace).find())
                    .findFirst()
                    .ifPresent(unexpected::remove);
        }
        boolean ok = unexpected.isEmpty()
                && failures.size() == expected.failures().length
                && (expected.passed() < 0 || passed == expected.passed())
                && (expected.skipped() < 0 || skipped == expected.skipped());
        return ok ? "ok" : passed + " passed, " + skipped + " skipped, failures: " + failures;
    }
}
