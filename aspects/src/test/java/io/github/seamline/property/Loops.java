package io.github.seamline.property;

import io.github.seamline.property.Local.Role;
import io.github.seamline.property.Local.Type;

/** Generates every kind of loop. Each has a counter that no edit touches, so it ends whatever is skipped. */
final class Loops {
    private final Dice dice;
    private final Listing out;
    private final Statements statements;
    private final Expressions expressions;

    Loops(Dice dice, Listing out, Statements statements) {
        this.dice = dice;
        this.out = out;
        this.statements = statements;
        this.expressions = new Expressions(dice);
    }

    boolean any(Surroundings here) {
        String counter = "i" + dice.id();
        String name = dice.oneIn(2) ? "loop" + dice.id() : null;
        Surroundings inside = name == null
                ? here.nested("break;", "continue;")
                : here.nested("break;", "continue;", "break " + name + ";", "continue " + name + ";");
        inside.with(counter, Type.INT, Role.COUNTER);
        String prefix = name == null ? "" : name + ":" + expressions.space();
        String also = dice.oneIn(3) ? expressions.space() + "&& (" + expressions.condition(inside) + ")" : "";
        String header = switch (dice.below(7)) {
            case 0, 1 ->
                "int " + counter + " = 0;" + expressions.space() + counter + " < 2" + also + ";" + expressions.space()
                        + counter + "++";
            case 2 -> "int " + counter + " : new int[] {" + expressions.number(here) + ", 3}";
            case 3 -> "int " + counter + " : java.util.Arrays.asList(1, " + expressions.number(here) + ")";
            default -> null;
        };
        if (header != null) {
            statements.braces(prefix + "for (" + header + ") {", inside, "}");
            return true;
        }
        return withOwnCounter(here.nested().with(counter, Type.INT, Role.COUNTER), inside, counter, prefix, also);
    }

    private boolean withOwnCounter(
            Surroundings around, Surroundings inside, String counter, String prefix, String also) {
        out.add("{");
        out.add("int " + counter + " = 0;");
        Listing.Spot above = out.gap(around);
        boolean completes = true;
        switch (dice.below(6)) {
            case 0, 1 -> statements.braces(prefix + "while (" + counter + "++ < 2" + also + ") {", inside, "}");
            case 2 ->
                completes = statements.braces(prefix + "do {", inside, "} while (++" + counter + " < 2" + also + ");");
            case 3 -> completes = statements.braces(prefix + "do {", inside, "} while (false);");
            default -> {
                out.add(prefix + (dice.oneIn(2) ? "while (true) {" : "for (;;) {"));
                out.gap(inside);
                statements.braces("if (" + counter + "++ == 2) break;", inside, "}");
            }
        }
        above.skipsTo = out.lines.size();
        if (completes) {
            out.gap(around);
        }
        out.add("}");
        return completes;
    }
}
