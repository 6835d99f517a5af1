package io.github.seamline.internal.batch;

import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.recording.Recording;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A replay words its advice for someone who has a test. This puts the command's options in the place of that. */
final class CommandLineHints {
    private static final Pattern ANY_ORDER = Pattern.compile("anyOrder\\((\\S+)\\.class\\) to the region");

    private CommandLineHints() {}

    static String reword(String hint, Recording recording) {
        Matcher anyOrder = ANY_ORDER.matcher(hint);
        if (anyOrder.find()) {
            Set<String> fullNames = new TreeSet<>();
            recording.callees.forEach(callee -> fullNames.add(callee.owner));
            fullNames.removeIf(name -> !ClassLookup.simple(name).equals(anyOrder.group(1)));
            if (!fullNames.isEmpty()) {
                return hint.replace(anyOrder.group(), "--any-order=" + String.join(",", fullNames));
            }
        }
        return reword(hint);
    }

    static String reword(String advice) {
        return advice.replace("accept it with -Dseamline.snapshots=update", "accept it with --update")
                .replace("-Dseamline.sources=", "--sources=")
                .replace("-Dseamline.encoding=", "--encoding=");
    }
}
