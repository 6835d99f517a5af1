package io.github.seamline.property;

/** A variable of a generated program. */
record Local(String name, Type type, Role role) {
    /** The types in use, each with the value that an edit gives it, in Java and as source. */
    enum Type {
        INT("int", 41, "41"),
        LONG("long", 5_000_000_002L, "5000000002L"),
        DOUBLE("double", 2.5, "2.5"),
        BOOLEAN("boolean", true, "true"),
        STRING("String", "given", "\"given\"");

        final String keyword;
        final Object value;
        final String literal;

        Type(String keyword, Object value, String literal) {
            this.keyword = keyword;
            this.value = value;
            this.literal = literal;
        }
    }

    /** What may be done with a variable. */
    enum Role {
        MUTABLE,
        /** Ends a loop, so nothing else assigns it. */
        COUNTER,
        /** Final, so a lambda may capture it. */
        FINAL,
        /** A final variable from outside the lambda. */
        OUTER
    }

    String asInt() {
        return switch (type) {
            case INT -> name;
            case LONG, DOUBLE -> "(int) " + name;
            case BOOLEAN -> "(" + name + " ? 1 : 0)";
            case STRING -> name + ".length()";
        };
    }
}
