package io.github.seamline.property.calls;

import io.github.seamline.property.Dice;
import io.github.seamline.property.calls.Context.Position;
import io.github.seamline.property.calls.PlainNotation.Aim;
import java.util.ArrayList;
import java.util.List;

/** The program that a seed gives, some edits, and a twin with those in source. Both have the same class name. */
record Sample(long seed, Build build, String source, String twin, List<Aim> aims, List<Edit> edits) {
    private static final int EDITS = 4;

    static Sample generate(long seed) {
        Build build = Build.of(seed);
        String name = nameOf(seed);
        PlainNotation plain = new PlainNotation();
        String source = new Generator(name, seed, build.compiler(), plain).source();

        Dice dice = new Dice(~seed);
        List<Aim> aims = List.copyOf(plain.uses.keySet());
        // Only the first run initialises classes.
        List<Aim> early = aims.stream()
                .filter(aim -> plain.uses.get(aim).stream()
                        .anyMatch(use -> use.context().position() == Position.STATIC_INITIALISER))
                .toList();
        List<Edit> edits = new ArrayList<>();
        while (edits.size() < EDITS && !aims.isEmpty()) {
            Aim aim = dice.pick(edits.isEmpty() && !early.isEmpty() ? early : aims);
            edits.add(Edit.choose(edits.size(), aim.place(), plain.uses.get(aim), name, build.debug(), dice));
        }
        String twin = new Generator(name, seed, build.compiler(), new EditedNotation(name, edits)).source();
        return new Sample(seed, build, indent(source), indent(twin), aims, edits);
    }

    String name() {
        return nameOf(seed);
    }

    /** Returns the kinds of point that the program has for a member. */
    List<Edit.Place> placesOf(Member member) {
        return aims.stream()
                .filter(aim -> aim.member().equals(member))
                .map(Aim::place)
                .toList();
    }

    private static String nameOf(long seed) {
        return "P" + seed;
    }

    private static String indent(String source) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (String line : source.lines().toList()) {
            text.append("    ".repeat(Math.max(0, line.startsWith("}") ? depth - 1 : depth)));
            text.append(line).append('\n');
            depth += line.replace("}", "").length() - line.replace("{", "").length();
        }
        return text.toString();
    }
}
