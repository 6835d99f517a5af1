package io.github.seamline.property.calls;

import io.github.seamline.property.calls.Edit.Place;
import io.github.seamline.property.calls.Edit.Verb;
import java.util.List;
import java.util.function.Function;

/** The switch expression that stands for one use in a twin, while it is being written. */
final class EditedUse {
    /** What to write before the dot, now that the target has been evaluated. */
    final String receiver;

    private final StringBuilder text = new StringBuilder("(switch (0) { default -> {\n");
    private final Use use;
    private final List<Edit> edits;
    private final String target;
    private final int number;

    EditedUse(Use use, String program, List<Edit> edits, int number) {
        this.use = use;
        this.edits = edits;
        this.number = number;
        receiver = use.hasExplicitTarget() ? declare("var", "$target", use.receiver()) : use.receiver();
        target = use.hasExplicitTarget() ? receiver : use.member().hasTarget() ? program + ".this" : "null";
    }

    /** Returns the twin's variable for a name such as {@code $1}. */
    String variable(String name) {
        return name + "_" + number;
    }

    String declare(String type, String name, String value) {
        add(type + " " + variable(name) + " = " + value + ";");
        return variable(name);
    }

    void add(String statement) {
        text.append(statement).append('\n');
    }

    /** Adds a statement for each edit of this member with that place and verb. */
    void add(Place place, Verb verb, Function<Edit, String> statement) {
        addEach(place, verb, edit -> "{ " + statement.apply(edit) + " }");
    }

    /** Does the same, such that the statement that is added next runs only if none of these does. */
    void alternative(Place place, Verb verb, Function<Edit, String> statement) {
        addEach(place, verb, edit -> "{ " + statement.apply(edit) + " } else");
    }

    /** Adds what comes first at a point: assignments, and then a look at the values. */
    void assignAndWatch(Place place, List<String> values) {
        add(place, Verb.ASSIGN, edit -> variable(edit.name()) + " = " + edit.literal() + ";");
        add(place, Verb.ASSIGN_LOCAL, edit -> edit.name() + " = " + edit.literal() + ";");
        add("if (Trace.watches(\"%s\")) Trace.note(\"%s\", new Object[] {%s, %s});"
                .formatted(use.member().key(), place, target, String.join(", ", values)));
    }

    void leave(Place place) {
        add(place, Verb.RETURN, edit -> "throw new Trace.Return(" + edit.withValue() + ");");
        add(place, Verb.THROW, edit -> "throw Trace.INJECTED;");
    }

    String yielding(String value) {
        return text + "yield " + value + ";\n} })";
    }

    private void addEach(Place place, Verb verb, Function<Edit, String> branch) {
        for (Edit edit : edits) {
            if (edit.member().equals(use.member()) && edit.place() == place && edit.verb() == verb) {
                add("if (Trace.edits(" + edit.number() + ", \"" + use.context().position() + "\")) "
                        + branch.apply(edit));
            }
        }
    }
}
