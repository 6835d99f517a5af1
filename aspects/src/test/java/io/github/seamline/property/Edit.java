package io.github.seamline.property;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.skipAt;
import static io.github.seamline.Seamline.throwAt;

import io.github.seamline.Capture;
import io.github.seamline.Jump;
import io.github.seamline.Point;
import io.github.seamline.property.Listing.Spot;
import io.github.seamline.property.Surroundings.Body;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One change to a program, which can be made by injection or in source.
 *
 * @param target the variable of an assignment
 * @param onHit the one arrival that is changed, or 0 for all
 */
record Edit(Verb verb, Spot spot, Local target, int onHit) {
    private static final int RETURNED = -77;

    /** The verbs under test. */
    enum Verb {
        CAPTURE,
        ASSIGN,
        RETURN,
        THROW,
        SKIP
    }

    /** Returns a random edit, or null if the program has no place for one with this verb. */
    static Edit choose(Verb verb, Listing listing, Dice dice) {
        List<Spot> spots = listing.spots.stream()
                .filter(spot -> switch (verb) {
                    case ASSIGN -> !assignable(spot).isEmpty();
                    case RETURN -> spot.body != Body.SWITCH_EXPRESSION;
                    case SKIP -> spot.skipsTo > 0;
                    case CAPTURE, THROW -> true;
                })
                .toList();
        if (spots.isEmpty()) {
            return null;
        }
        Spot spot = dice.pick(spots);
        Local target = verb == Verb.ASSIGN ? dice.pick(assignable(spot)) : null;
        return new Edit(verb, spot, target, dice.oneIn(4) ? 1 + dice.below(3) : 0);
    }

    /** Writes this edit into a twin, whose lines keep their indexes. */
    void applyTo(List<String> before, List<String> lines, List<String> after) {
        String test = "edits(\"" + verb + "\")";
        int at = spot.line;
        if (verb == Verb.SKIP && spot.declares != null) {
            lines.set(
                    at, lines.get(at).replaceFirst(" = ", " = " + test + " ? " + spot.declares.type().literal + " : "));
        } else if (verb == Verb.SKIP) {
            lines.set(at, "if (!" + test + ") { " + lines.get(at));
            after.set(spot.skipsTo - 1, " }");
        } else {
            before.set(at, before.get(at) + "if (" + test + ") " + statement() + "\n");
        }
    }

    /** Injects this edit in the open scope. Returns what will give its captures, in the form that a twin gives them. */
    Supplier<List<String>> inject(Class<?> program) {
        Point every = label(program, spot.label()).optional();
        Point point = onHit == 0 ? every : every.onHit(onHit);
        switch (verb) {
            case CAPTURE -> {
                Capture capture = captureAt(point, captured().toArray(String[]::new));
                return () -> rowsOf(capture);
            }
            case ASSIGN -> assignAt(point, target.name(), target.type().value);
            case THROW -> throwAt(point, Program.INJECTED);
            case RETURN -> {
                if (spot.body == Body.VOID_LAMBDA) {
                    returnAt(point);
                } else {
                    returnAt(point, RETURNED);
                }
            }
            case SKIP -> {
                Jump jump = skipAt(point);
                if (spot.declares != null) {
                    jump.with(spot.declares.name(), spot.declares.type().value);
                }
            }
        }
        return List::of;
    }

    @Override
    public String toString() {
        return verb + " at <" + spot.label() + ">" + (onHit == 0 ? "" : " on hit " + onHit) + ": " + statement();
    }

    private String statement() {
        return switch (verb) {
            case CAPTURE -> "seen(" + String.join(", ", captured()) + ");";
            case ASSIGN -> target.name() + " = " + target.type().literal + ";";
            case RETURN -> spot.body == Body.VOID_LAMBDA ? "return;" : "return " + RETURNED + ";";
            case THROW -> "throw INJECTED;";
            case SKIP -> spot.declares == null ? "the next statement" : "with " + spot.declares.type().literal;
        };
    }

    private List<String> captured() {
        return Stream.concat(Stream.of("steps"), spot.locals.stream().map(Local::name))
                .toList();
    }

    private List<String> rowsOf(Capture capture) {
        if (capture.hits() == 0) {
            return List.of();
        }
        List<List<Object>> columns = captured().stream().map(capture::all).toList();
        return IntStream.range(0, capture.hits())
                .mapToObj(hit ->
                        columns.stream().map(column -> column.get(hit)).toList().toString())
                .toList();
    }

    private static List<Local> assignable(Spot spot) {
        return spot.locals.stream()
                .filter(local -> local.role() == Local.Role.MUTABLE)
                .toList();
    }
}
