package io.github.seamline.property.calls;

/**
 * What the code that is being generated stands in, and what it may use.
 *
 * @param returns the type that a return gives here, or null if there can be none
 * @param local a local that may be assigned, or null
 * @param captured an int that may only be read, or null
 */
record Context(Position position, Self self, Type returns, Local local, String captured) {
    /** The places in which calls and field accesses must work. */
    enum Position {
        STATEMENT,
        OPERAND,
        ARGUMENT,
        CONDITION,
        ARRAY,
        ARGUMENT_OF_NEW,
        ARGUMENT_OF_SUPER,
        SWITCH_EXPRESSION,
        LAMBDA,
        METHOD_REFERENCE,
        ANONYMOUS_CLASS,
        CONSTRUCTOR,
        FIELD_INITIALISER,
        STATIC_INITIALISER,
        TRY,
        CATCH,
        FINALLY,
        RESOURCE,
        SYNCHRONIZED
    }

    /** How the program's instance can be reached. */
    enum Self {
        THIS,
        OUTER,
        NONE
    }

    record Local(String name, Type type) {}

    Context at(Position other) {
        return new Context(other, self, returns, local, captured);
    }

    Context with(Local declared) {
        return new Context(position, self, returns, declared, captured);
    }

    /** Returns the context of a lambda's body here. */
    Context inLambda(Position other, Type result) {
        return new Context(other, self, result, null, captured);
    }

    /** Returns the context of a method of an anonymous or local class here. */
    Context inClass(Position other, Type result) {
        return new Context(other, self == Self.NONE ? Self.NONE : Self.OUTER, result, null, captured);
    }
}
