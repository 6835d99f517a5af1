package io.github.seamline.property.calls;

/**
 * One place in a program that calls a member, or reads or writes it.
 *
 * @param receiver what is written before the dot; empty if nothing is
 * @param through the class in which the compiler looks the member up
 */
record Use(Member member, Context context, String receiver, String through) {
    String qualified(String with) {
        return with.isEmpty() ? member.name() : with + "." + member.name();
    }

    /** Returns whether the receiver is an expression that can be kept in a variable. */
    boolean hasExplicitTarget() {
        return member.hasTarget() && !receiver.isEmpty() && !receiver.endsWith("super");
    }
}
