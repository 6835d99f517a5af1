package io.github.seamline.property.calls;

import java.util.List;

/** How uses of members are written: as they are in the program, or with the edits in its twin. */
interface Notation {
    /** The ways to change a field in terms of its own value. */
    enum Update {
        COMPOUND,
        POSTFIX,
        PREFIX;

        String of(String variable, Type type) {
            return switch (this) {
                case COMPOUND -> variable + (type == Type.BOOLEAN ? " ^= " : " += ") + type.literal;
                case POSTFIX -> variable + "++";
                case PREFIX -> "--" + variable;
            };
        }
    }

    /** An argument stands for the whole varargs array only if {@code spread} is false. */
    String call(Use use, List<String> arguments, boolean spread);

    /** Returns an instance of a functional interface. An unbound reference takes its target as the first argument. */
    String reference(Use use, String functionalInterface, boolean unbound);

    String read(Use use);

    String write(Use use, String value);

    String update(Use use, Update update);

    /** Declares a field with an initial value. */
    String field(boolean isStatic, Type type, String name, String value);

    /** Makes a statement of a call, write or update. */
    String statement(String expression);

    /** Returns the statements of a method, constructor or lambda. */
    String body(String statements, Type returns);
}
