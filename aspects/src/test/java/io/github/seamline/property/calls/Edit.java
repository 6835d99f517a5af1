package io.github.seamline.property.calls;

import io.github.seamline.property.Dice;
import io.github.seamline.property.calls.Context.Local;
import io.github.seamline.property.calls.Member.Kind;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One change to all the uses of a member, which can be made by injection or in source.
 *
 * @param owner the class that the point names: the member's own, or a subtype through which all the uses go
 * @param name what is assigned, or null
 * @param type of the value that is assigned, answered or returned; null if the verb is given none
 * @param onHit the one arrival that is changed, or 0 for all
 * @param watched whether the values at the member's points are logged meanwhile
 */
record Edit(
        int number,
        Verb verb,
        Place place,
        Member member,
        String owner,
        String name,
        Type type,
        int onHit,
        boolean watched) {
    /** The kinds of point under test. */
    enum Place {
        CALL,
        AFTER_CALL,
        FIELD_READ,
        FIELD_WRITE
    }

    /** The verbs under test. {@code ASSIGN} is to a name that starts with a dollar sign. */
    enum Verb {
        ANSWER,
        THROW,
        RETURN,
        ASSIGN,
        ASSIGN_LOCAL
    }

    private record Choice(Verb verb, String name, Type type) {}

    /** Returns a random edit among those that could be written at each of the uses. */
    static Edit choose(int number, Place place, List<Use> uses, String program, boolean namesLocals, Dice dice) {
        Member member = uses.get(0).member();
        List<Choice> choices = new ArrayList<>();
        boolean answersValue = member.hasResult() && place != Place.FIELD_WRITE && !dice.oneIn(4);
        choices.add(new Choice(Verb.ANSWER, null, answersValue ? member.type() : null));
        choices.add(new Choice(Verb.THROW, null, null));
        if (uses.stream().allMatch(use -> use.context().returns() != null)) {
            Type returns = common(uses, use -> use.context().returns());
            choices.add(new Choice(Verb.RETURN, null, returns == Type.VOID ? null : returns));
        }
        if (member.kind() == Kind.FIELD) {
            choices.add(new Choice(Verb.ASSIGN, "$value", member.type()));
        } else if (place == Place.CALL && !member.parameters().isEmpty()) {
            int index = dice.below(member.parameters().size());
            choices.add(new Choice(
                    Verb.ASSIGN, "$" + (index + 1), member.parameters().get(index)));
        } else if (place == Place.AFTER_CALL && member.hasResult() && !member.fragile()) {
            choices.add(new Choice(Verb.ASSIGN, "$result", member.type()));
        }
        Local local = common(uses, use -> use.context().local());
        if (local != null && namesLocals) {
            // Few points have one local in common, so this is made more likely.
            choices.add(new Choice(Verb.ASSIGN_LOCAL, local.name(), local.type()));
            choices.add(new Choice(Verb.ASSIGN_LOCAL, local.name(), local.type()));
        }
        Choice choice = dice.pick(choices);
        String through = common(uses, Use::through);
        String owner =
                through != null && dice.oneIn(2) ? through : member.home().className(program);
        int onHit = dice.oneIn(5) ? 1 + dice.below(2) : 0;
        return new Edit(number, choice.verb, place, member, owner, choice.name, choice.type, onHit, dice.oneIn(3));
    }

    boolean withValue() {
        return type != null;
    }

    /** Returns the source text of the value. In the place of a new object that is an old one, or null if assigned. */
    String literal() {
        if (type == Type.VOID) {
            return verb == Verb.ANSWER ? member.home().instance : "null";
        }
        return assignsArray() ? "new " + type + "[] {" + type.literal + "}" : type.literal;
    }

    String answerOr(String zero) {
        return withValue() ? literal() : zero;
    }

    /** Returns the value of the literal, unless that is an old object. */
    Object value() {
        if (!assignsArray()) {
            return type.value;
        }
        Object array = Array.newInstance(type.type, 1);
        Array.set(array, 0, type.value);
        return array;
    }

    @Override
    public String toString() {
        return verb + (name == null ? "" : " " + name) + (withValue() ? " with " + literal() : "") + " at " + place
                + " of " + owner + "." + member.name() + (onHit == 0 ? "" : " on hit " + onHit)
                + (watched ? ", watched" : "");
    }

    private boolean assignsArray() {
        return member.varargs() && ("$" + member.parameters().size()).equals(name);
    }

    /** Returns what all the uses have, or null. */
    private static <T> T common(List<Use> uses, Function<Use, T> property) {
        List<T> values = uses.stream().map(property).distinct().toList();
        return values.size() == 1 ? values.get(0) : null;
    }
}
