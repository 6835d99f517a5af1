package io.github.seamline.internal.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing that a test supplies, such as a variable or the answer to a call, and the values that it could be given. */
final class SampleInput {
    /** In the place of code: the test leaves the variable as it is. */
    static final String KEEP = "";

    /** Its name for people. */
    final String title;

    /** The code of each value, the plainest first. */
    final List<String> candidates = new ArrayList<>();

    /** For the candidates that hold a null because no value could be made, the types in question. */
    final Map<String, Set<String>> unmade = new HashMap<>();

    SampleInput(String title) {
        this.title = title;
    }

    void add(@Nullable String code) {
        if (code != null && !candidates.contains(code)) {
            candidates.add(code);
        }
    }

    /** Returns the value that a choice gives this input: the candidate of that index, by default the first. */
    String codeIn(Map<SampleInput, Integer> choice) {
        return candidates.get(choice.getOrDefault(this, 0));
    }
}
