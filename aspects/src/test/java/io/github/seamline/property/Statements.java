package io.github.seamline.property;

import io.github.seamline.property.Listing.Spot;
import io.github.seamline.property.Local.Role;
import io.github.seamline.property.Local.Type;
import io.github.seamline.property.Surroundings.Body;
import java.util.List;

/**
 * Generates blocks of nested control flow that always ends. Each method returns true only if what it wrote can surely
 * complete normally, so that no statement is unreachable.
 */
final class Statements {
    private static final int DEEPEST = 4;

    private final Listing out = new Listing();
    private final Dice dice;
    private final Expressions expressions;
    private final Loops loops;
    private final Switches switches;
    private int compoundsLeft;

    private Statements(Dice dice, int release) {
        this.dice = dice;
        expressions = new Expressions(dice);
        loops = new Loops(dice, out, this);
        switches = new Switches(dice, out, this, release >= 14);
        compoundsLeft = 3 + dice.below(5);
    }

    /** Generates the body of {@code int run(int a, int b)}. */
    static Listing method(Dice dice, int release) {
        Statements statements = new Statements(dice, release);
        Surroundings here = new Surroundings(Body.INT_METHOD, 0)
                .with("a", Type.INT, Role.MUTABLE)
                .with("b", Type.INT, Role.MUTABLE);
        statements.bodyThatLeaves(here, 3 + dice.below(3));
        return statements.out;
    }

    /** Writes the inside of a block or case. */
    boolean block(Surroundings here) {
        for (int left = dice.oneIn(8) ? 0 : 1 + dice.below(3); left > 0; left--) {
            if (!statement(out.gap(here), here, left == 1 && dice.oneIn(5))) {
                return false;
            }
        }
        out.gap(here);
        return true;
    }

    /** Writes statements and a last return or yield. That is always reachable, so any other can be skipped. */
    void bodyThatLeaves(Surroundings here, int length) {
        for (int i = 0; i < length; i++) {
            Spot spot = out.gap(here);
            if (!statement(spot, here, false)) {
                out.undoFrom(spot);
            }
        }
        out.gap(here);
        out.add(expressions.leave(here));
    }

    boolean braces(String opening, Surroundings inside, String closing) {
        out.add(opening);
        boolean completes = block(inside);
        if (closing != null) {
            out.add(closing);
        }
        return completes;
    }

    private boolean statement(Spot spot, Surroundings here, boolean abrupt) {
        boolean completes = !abrupt;
        if (abrupt) {
            out.add(expressions.abruptStatement(here));
        } else if (compoundsLeft > 0 && here.depth < DEEPEST && !dice.oneIn(3)) {
            compoundsLeft--;
            completes = compound(here);
        } else if (dice.oneIn(3)) {
            declaration(spot, here);
            return true;
        } else {
            out.add(withoutBraces(here));
        }
        spot.skipsTo = out.lines.size();
        return completes;
    }

    private boolean compound(Surroundings here) {
        return switch (dice.below(16)) {
            case 0, 1, 2 -> branches(here);
            case 3, 4, 5, 6 -> loops.any(here);
            case 7, 8 -> switches.statement(here);
            case 9 -> switches.expression(here);
            case 10, 11, 12 -> attempt(here);
            // Javac 17 compiles a synchronized block in a switch expression to code that does not verify.
            case 13 ->
                here.body == Body.SWITCH_EXPRESSION
                        ? attempt(here)
                        : braces("synchronized (LOCK) {", here.nested(), "}");
            case 14 -> lambda(here);
            default -> {
                String name = "block" + dice.id();
                yield dice.oneIn(3)
                        ? braces("{", here.nested(), "}")
                        : braces(name + ": {", here.nested("break " + name + ";"), "}");
            }
        };
    }

    private String withoutBraces(Surroundings here) {
        String plain = expressions.plainStatement(here);
        String test = "if (" + expressions.condition(here) + ")" + expressions.space();
        return switch (dice.below(10)) {
            case 0, 1 -> test + expressions.abruptStatement(here);
            case 2 -> test + plain;
            case 3 -> test + plain + expressions.space() + "else " + expressions.plainStatement(here);
            default -> plain;
        };
    }

    private void declaration(Spot spot, Surroundings here) {
        Type type = dice.pick(List.of(Type.values()));
        String name = "v" + dice.id();
        int kind = dice.below(8);
        if (kind == 0) {
            out.add("final " + type.keyword + " " + name + " = " + type.literal + ";");
            here.with(name, type, Role.FINAL);
        } else if (kind == 1) {
            out.add(type.keyword + " " + name + ";");
            out.gap(here);
            out.add(name + " = " + expressions.value(type, expressions.number(here)) + ";");
            here.with(name, type, Role.MUTABLE);
        } else {
            boolean isFinal = kind < 4;
            String number = isFinal ? expressions.effect(here) : expressions.number(here);
            out.add((isFinal ? "final " : "") + type.keyword + " " + name + " = " + expressions.value(type, number)
                    + ";");
            here.with(name, type, isFinal ? Role.FINAL : Role.MUTABLE);
            spot.skipsTo = out.lines.size();
            spot.declares = here.locals.get(here.locals.size() - 1);
        }
    }

    private boolean branches(Surroundings here) {
        boolean completes = braces("if (" + expressions.condition(here) + ") {", here.nested(), null);
        while (dice.oneIn(4)) {
            completes |= braces("} else if (" + expressions.condition(here) + ") {", here.nested(), null);
        }
        completes |= dice.oneIn(2) || braces("} else {", here.nested(), null);
        out.add("}");
        return completes;
    }

    private boolean attempt(Surroundings here) {
        StringBuilder resources = new StringBuilder();
        while (dice.oneIn(3)) {
            int id = dice.id();
            resources.append("Resource r" + id + " = new Resource(" + id + ", " + expressions.effect(here) + ");");
            resources.append(expressions.space());
        }
        boolean complete = !resources.isEmpty();
        boolean completes = braces(complete ? "try (" + resources + ") {" : "try {", here.nested(), null);
        for (String type : List.of("IllegalStateException", "IllegalArgumentException | Error", "Throwable")) {
            if (dice.oneIn(3)) {
                completes |= braces("} catch (" + type + " e" + dice.id() + ") {", here.nested(), null);
                complete = true;
            }
        }
        if (!complete || dice.oneIn(3)) {
            completes &= braces("} finally {", here.nested(), null);
        }
        out.add("}");
        return completes;
    }

    private boolean lambda(Surroundings here) {
        if (dice.oneIn(2)) {
            braces("twice(() -> {", here.inLambda(Body.VOID_LAMBDA), "});");
        } else {
            String parameter = "p" + dice.id();
            out.add("note(apply(" + expressions.number(here) + ", " + parameter + " -> {");
            bodyThatLeaves(here.inLambda(Body.INT_METHOD).with(parameter, Type.INT, Role.MUTABLE), dice.below(3));
            out.add("}));");
        }
        return true;
    }
}
