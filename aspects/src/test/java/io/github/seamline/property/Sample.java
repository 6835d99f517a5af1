package io.github.seamline.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The program that a seed gives: its source with labels, one edit for each verb, and a twin with those in source. */
record Sample(long seed, String labelled, String twin, List<Edit> edits) {
    static Sample generate(long seed, int release) {
        Dice dice = new Dice(seed);
        Listing listing = Statements.method(dice, release);
        List<Edit> edits = Stream.of(Edit.Verb.values())
                .map(verb -> Edit.choose(verb, listing, dice))
                .filter(Objects::nonNull)
                .toList();

        // Labels that nothing uses must change nothing, and must not be needed to place the others.
        boolean crowded = dice.oneIn(4);
        List<String> labels = blanks(listing);
        for (Listing.Spot spot : listing.spots) {
            if (crowded || edits.stream().anyMatch(edit -> edit.spot() == spot)) {
                labels.set(spot.line, "// <" + spot.label() + ">\n");
            }
        }

        List<String> before = blanks(listing);
        List<String> edited = new ArrayList<>(listing.lines);
        List<String> after = blanks(listing);
        edits.forEach(edit -> edit.applyTo(before, edited, after));
        return new Sample(
                seed,
                source("P" + seed, labels, listing.lines, blanks(listing)),
                source("T" + seed, before, edited, after),
                edits);
    }

    String labelledName() {
        return "P" + seed;
    }

    String twinName() {
        return "T" + seed;
    }

    private static List<String> blanks(Listing listing) {
        return new ArrayList<>(Collections.nCopies(listing.lines.size() + 1, ""));
    }

    private static String source(String name, List<String> before, List<String> lines, List<String> after) {
        StringBuilder text = new StringBuilder("public class " + name + " extends " + Program.class.getName() + " {\n");
        text.append("    public int run(int a, int b) {\n");
        int depth = 2;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            text.append(before.get(i).indent(4 * depth));
            depth -= line.startsWith("}") ? 1 : 0;
            text.append((line + after.get(i)).replace("\n", "\n        ").indent(4 * depth));
            depth += line.endsWith("{") ? 1 : 0;
        }
        return text.append(before.get(lines.size())).append("    }\n}\n").toString();
    }
}
