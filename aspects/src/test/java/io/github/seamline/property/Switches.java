package io.github.seamline.property;

import java.util.ArrayList;
import java.util.List;

/** Generates switch statements and expressions, old and new, on ints, strings and enums. */
final class Switches {
    private final Dice dice;
    private final Listing out;
    private final Statements statements;
    private final Expressions expressions;
    private final boolean modern;

    private record Head(String text, List<String> cases) {}

    Switches(Dice dice, Listing out, Statements statements, boolean modern) {
        this.dice = dice;
        this.out = out;
        this.statements = statements;
        this.expressions = new Expressions(dice);
        this.modern = modern;
    }

    boolean statement(Surroundings here) {
        boolean hasDefault = !dice.oneIn(3);
        Head head = head(here, hasDefault);
        out.add(head.text);
        boolean completes = modern && dice.oneIn(2) ? rules(here, head) : groups(here, head);
        out.add("}");
        return completes || !hasDefault;
    }

    /** The expression is an argument, so that there are values on the operand stack while its blocks run. */
    boolean expression(Surroundings here) {
        if (!modern) {
            return statement(here);
        }
        Head head = head(here, true);
        out.add("num(" + dice.id() + ", " + expressions.number(here) + " + " + head.text);
        boolean arrows = !dice.oneIn(3);
        for (String label : head.cases) {
            if (arrows && dice.oneIn(4)) {
                out.add(label + " -> " + expressions.number(here) + ";");
                continue;
            }
            out.add(label + (arrows ? " -> {" : ":"));
            statements.bodyThatLeaves(here.inSwitchExpression(), dice.below(3));
            if (arrows) {
                out.add("}");
            }
        }
        out.add("});");
        return true;
    }

    private boolean rules(Surroundings here, Head head) {
        boolean completes = false;
        for (String label : head.cases) {
            if (dice.oneIn(4)) {
                out.add(label + " -> " + expressions.plainStatement(here));
                completes = true;
            } else {
                completes |= statements.braces(label + " -> {", here.nested("break;"), "}");
            }
        }
        return completes;
    }

    private boolean groups(Surroundings here, Head head) {
        boolean breaks = false;
        boolean fallsThrough = false;
        for (String label : head.cases) {
            fallsThrough = statements.braces(label + ":", here.nested("break;"), null);
            if (fallsThrough && !dice.oneIn(3)) {
                out.add("break;");
                out.spots.get(out.spots.size() - 1).skipsTo = out.lines.size();
                breaks = true;
            }
        }
        return breaks || fallsThrough;
    }

    private Head head(Surroundings here, boolean hasDefault) {
        String number = expressions.number(here);
        Head all = switch (dice.below(4)) {
            case 0 -> new Head(number + " & 3", List.of("0", "1", "2"));
            case 1 -> new Head("(" + number + " & 3) * 100", List.of("200", "0", "100"));
            case 2 -> new Head("word(" + number + ")", List.of("\"BB\"", "\"c\"", "\"Aa\""));
            default -> new Head("colour(" + number + ")", List.of("GREEN", "RED", "BLUE"));
        };
        List<String> cases = new ArrayList<>();
        all.cases.subList(0, 1 + dice.below(3)).forEach(constant -> cases.add("case " + constant));
        if (hasDefault) {
            cases.add(dice.oneIn(4) ? dice.below(cases.size()) : cases.size(), "default");
        }
        return new Head("switch (" + all.text + ") {", cases);
    }
}
