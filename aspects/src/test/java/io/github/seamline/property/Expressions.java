package io.github.seamline.property;

import java.util.List;

/** Generates expressions, some of them over several lines, and the statements that hold no block. */
final class Expressions {
    private final Dice dice;

    Expressions(Dice dice) {
        this.dice = dice;
    }

    String number(Surroundings here) {
        return number(here, 2);
    }

    String condition(Surroundings here) {
        return condition(here, 2);
    }

    /** Returns a number whose evaluation is an effect, and so is no constant. */
    String effect(Surroundings here) {
        return "num(" + dice.id() + ", " + number(here, 1) + ")";
    }

    String value(Local.Type type, String number) {
        return switch (type) {
            case INT -> number;
            case LONG -> "3L * " + number;
            case DOUBLE -> "0.5 * " + number;
            case BOOLEAN -> number + " > 2";
            case STRING -> "word(" + number + ")";
        };
    }

    String plainStatement(Surroundings here) {
        int kind = dice.below(6);
        if (kind < 3 && !here.mutable().isEmpty()) {
            Local local = dice.pick(here.mutable());
            if (local.type() == Local.Type.INT && kind > 0) {
                return local.name() + (kind == 1 ? "++;" : " += " + number(here) + ";");
            }
            return local.name() + " = " + value(local.type(), number(here)) + ";";
        }
        return (kind == 5 ? "risk(" : "num(") + dice.id() + ", " + number(here) + ");";
    }

    String abruptStatement(Surroundings here) {
        if (!here.jumps.isEmpty() && !dice.oneIn(3)) {
            return dice.pick(here.jumps);
        }
        return dice.oneIn(3) ? "throw new IllegalArgumentException(\"" + dice.id() + "\");" : leave(here);
    }

    /** Returns the return or yield that leaves the nearest body. */
    String leave(Surroundings here) {
        return switch (here.body) {
            case INT_METHOD -> "return " + number(here) + ";";
            case VOID_LAMBDA -> "return;";
            case SWITCH_EXPRESSION -> "yield " + (dice.oneIn(2) ? operand(here) : effect(here)) + ";";
        };
    }

    /** Returns a space, or now and then a line break. */
    String space() {
        return dice.oneIn(5) ? "\n" : " ";
    }

    private String number(Surroundings here, int depth) {
        return switch (depth == 0 ? 0 : dice.below(8)) {
            case 4, 5 ->
                "(" + number(here, depth - 1) + space() + dice.pick(List.of("+ ", "- ", "^ ")) + number(here, depth - 1)
                        + ")";
            case 6 -> "num(" + dice.id() + "," + space() + number(here, depth - 1) + ")";
            case 7 ->
                "(" + condition(here, depth - 1) + space() + "? " + number(here, depth - 1) + space() + ": "
                        + number(here, depth - 1) + ")";
            default -> operand(here);
        };
    }

    private String operand(Surroundings here) {
        return here.locals.isEmpty() || dice.oneIn(5)
                ? String.valueOf(dice.below(6))
                : dice.pick(here.locals).asInt();
    }

    private String condition(Surroundings here, int depth) {
        return switch (dice.below(depth == 0 ? 9 : 16)) {
            case 0 -> dice.pick(List.of("ON", "OFF", "true", "false"));
            case 1, 2, 3 -> "is(" + dice.id() + ", " + comparison(here) + ")";
            case 9, 10 -> condition(here, depth - 1) + space() + "&& " + condition(here, depth - 1);
            case 11, 12 -> condition(here, depth - 1) + space() + "|| " + condition(here, depth - 1);
            case 13 -> "!(" + condition(here, depth - 1) + ")";
            case 14 ->
                "(" + condition(here, 0) + space() + "? " + condition(here, depth - 1) + space() + ": "
                        + condition(here, depth - 1) + ")";
            default -> comparison(here);
        };
    }

    private String comparison(Surroundings here) {
        return operand(here) + dice.pick(List.of(" % 2 == 0", " > 1", " < 3", " != 2", " <= " + operand(here)));
    }
}
