package io.github.seamline.property.calls;

import io.github.seamline.property.calls.Edit.Place;
import io.github.seamline.property.calls.Member.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a program as a user would, and notes which points it has. */
final class PlainNotation implements Notation {
    /** The uses that each point covers. */
    final Map<Aim, List<Use>> uses = new LinkedHashMap<>();

    record Aim(Member member, Place place) {}

    static String callOf(Use use, String receiver, List<String> arguments) {
        String callee = use.member().kind() == Kind.CONSTRUCTOR
                ? (receiver.isEmpty() ? "" : receiver + ".") + "new " + use.through()
                : use.qualified(receiver);
        return callee + "(" + String.join(", ", arguments) + ")";
    }

    @Override
    public String call(Use use, List<String> arguments, boolean spread) {
        note(use, Place.CALL, Place.AFTER_CALL);
        return callOf(use, use.receiver(), arguments);
    }

    @Override
    public String reference(Use use, String functionalInterface, boolean unbound) {
        note(use, Place.CALL, Place.AFTER_CALL);
        String qualifier = unbound || !use.member().hasTarget() ? use.through() : use.receiver();
        return "((" + functionalInterface + ") " + qualifier + "::"
                + use.member().name() + ")";
    }

    @Override
    public String read(Use use) {
        note(use, Place.FIELD_READ);
        return use.qualified(use.receiver());
    }

    @Override
    public String write(Use use, String value) {
        note(use, Place.FIELD_WRITE);
        return use.qualified(use.receiver()) + " = " + value;
    }

    @Override
    public String update(Use use, Update update) {
        note(use, Place.FIELD_READ, Place.FIELD_WRITE);
        return update.of(use.qualified(use.receiver()), use.member().type());
    }

    @Override
    public String field(boolean isStatic, Type type, String name, String value) {
        return (isStatic ? "static " : "") + type + " " + name + " = " + value + ";\n";
    }

    @Override
    public String statement(String expression) {
        return expression + ";\n";
    }

    @Override
    public String body(String statements, Type returns) {
        return statements;
    }

    private void note(Use use, Place... places) {
        for (Place place : places) {
            uses.computeIfAbsent(new Aim(use.member(), place), aim -> new ArrayList<>())
                    .add(use);
        }
    }
}
