package io.github.seamline.property.calls;

import io.github.seamline.property.Dice;
import java.util.List;

/** The types of generated values, each with the value that edits give it. */
enum Type {
    BOOLEAN(boolean.class, true, "true", "false"),
    BYTE(byte.class, (byte) -7, "(byte) -7", "(byte) 0"),
    CHAR(char.class, '\uabcd', "(char) 0xabcd", "(char) 0"),
    SHORT(short.class, (short) -777, "(short) -777", "(short) 0"),
    INT(int.class, -77_777, "-77777", "0"),
    LONG(long.class, -7_777_777_777L, "-7777777777L", "0L"),
    FLOAT(float.class, 7.5f, "7.5f", "0f"),
    DOUBLE(double.class, -7.1e77, "-7.1e77", "0d"),
    STRING(String.class, "seven", "\"seven\"", "(String) null"),
    VOID(void.class, null, "", "");

    final Class<?> type;
    final Object value;
    final String literal;
    final String zero;

    Type(Class<?> type, Object value, String literal, String zero) {
        this.type = type;
        this.value = value;
        this.literal = literal;
        this.zero = zero;
    }

    /** Returns any type but void. */
    static Type any(Dice dice) {
        return dice.pick(List.of(values()).subList(0, VOID.ordinal()));
    }

    String boxed() {
        return value.getClass().getSimpleName();
    }

    /** Returns an expression of this type whose value depends on one of another. */
    String from(Type other, String expression) {
        if (other == this) {
            return expression;
        } else if (this == STRING) {
            return "(\"s\" + " + (other == CHAR ? "(int) " : "") + "(" + expression + "))";
        } else if (other == STRING) {
            return from(INT, "Trace.hash(" + expression + ")");
        } else if (other == BOOLEAN) {
            return from(INT, "(" + expression + " ? 3 : -2)");
        }
        return this == BOOLEAN ? "((long) " + expression + " % 2 == 0)" : "((" + this + ") " + expression + ")";
    }

    @Override
    public String toString() {
        return type.getSimpleName();
    }
}
