package io.github.seamline.property.calls;

import static io.github.seamline.Seamline.afterCall;
import static io.github.seamline.Seamline.answerAt;
import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.call;
import static io.github.seamline.Seamline.computeAt;
import static io.github.seamline.Seamline.evalAt;
import static io.github.seamline.Seamline.fieldRead;
import static io.github.seamline.Seamline.fieldWrite;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.throwAt;

import io.github.seamline.Frame;
import io.github.seamline.Point;
import io.github.seamline.property.calls.Edit.Place;
import io.github.seamline.property.calls.Member.Kind;
import java.util.ArrayList;
import java.util.List;

/** Makes an edit by injection, through the public API. */
final class Injections {
    private Injections() {}

    /** Injects in the open scope. The places are all at which the program uses the edit's member. */
    static void make(Edit edit, List<Place> places, Program program) {
        Point every = point(edit.place(), edit, edit.owner(), program);
        Point point = edit.onHit() == 0 ? every : every.onHit(edit.onHit());
        switch (edit.verb()) {
            case ANSWER -> answer(point, edit, program);
            case THROW -> throwAt(point, Trace.INJECTED);
            case ASSIGN, ASSIGN_LOCAL -> assignAt(point, edit.name(), edit.value());
            case RETURN -> {
                if (edit.withValue()) {
                    returnAt(point, edit.value());
                } else {
                    returnAt(point);
                }
            }
        }
        String home = edit.member().home().className(program.type().getName());
        for (Place place : edit.watched() ? places : List.<Place>of()) {
            evalAt(
                    point(place, edit, home, program),
                    frame -> Trace.note(place + "", seen(place, edit.member(), frame)));
        }
    }

    private static void answer(Point point, Edit edit, Program program) {
        if (!edit.withValue()) {
            answerAt(point);
        } else if (edit.member().kind() == Kind.CONSTRUCTOR) {
            computeAt(point, frame -> program.instanceOf(edit.member().home()));
        } else {
            answerAt(point, edit.value());
        }
    }

    private static Point point(Place place, Edit edit, String ownerName, Program program) {
        Class<?> in = program.type();
        Class<?> owner = program.load(ownerName);
        Member member = edit.member();
        // Only constructors are overloaded. A generic method has other parameter types in its implementation.
        boolean exact =
                member.kind() == Kind.CONSTRUCTOR || (edit.number() % 2 == 0 && member.home() != Member.Home.GENERIC);
        Class<?>[] parameters = exact ? member.parameterClasses() : new Class<?>[0];
        Point point = switch (place) {
            case CALL -> call(in, owner, member.name(), parameters);
            case AFTER_CALL -> afterCall(in, owner, member.name(), parameters);
            case FIELD_READ -> fieldRead(in, owner, member.name());
            case FIELD_WRITE -> fieldWrite(in, owner, member.name());
        };
        return point.optional();
    }

    private static Object[] seen(Place place, Member member, Frame frame) {
        List<Object> values = new ArrayList<>();
        values.add(member.hasTarget() ? frame.get("$target") : null);
        for (int i = 1; i <= member.parameters().size(); i++) {
            values.add(frame.get("$" + i));
        }
        if (member.kind() == Kind.FIELD) {
            values.add(frame.get("$value"));
        } else if (place == Place.AFTER_CALL && frame.names().contains("$thrown")) {
            values.add(frame.get("$thrown"));
        } else if (place == Place.AFTER_CALL) {
            values.add(member.hasResult() ? frame.get("$result") : null);
        }
        return values.toArray();
    }
}
