package io.github.seamline.property.calls;

import io.github.seamline.property.Dice;
import io.github.seamline.property.calls.Context.Position;
import io.github.seamline.property.calls.Context.Self;

/** Generates expressions that hold uses of members. None is constant, so no compiler drops a branch. */
final class Expressions {
    private final Generator generator;
    private final Dice dice;

    Expressions(Generator generator) {
        this.generator = generator;
        this.dice = generator.dice;
    }

    String of(Type type, Context context, int depth) {
        if (depth < 0 || (depth == 0 && dice.oneIn(2))) {
            return leaf(type, context);
        }
        return switch (depth == 0 ? -1 : dice.below(16)) {
            case 0, 1 -> operation(type, context.at(Position.OPERAND), depth - 1);
            case 2 ->
                "(%s ? %s : %s)"
                        .formatted(
                                condition(context, depth - 1),
                                of(type, context, depth - 1),
                                of(type, context, depth - 1));
            case 3 -> type.from(Type.BOOLEAN, condition(context, depth));
            case 4 -> element(type, context.at(Position.ARRAY), depth - 1);
            case 5, 9 ->
                generator.compiler.release() >= 14
                        ? switchOn(type, context, depth - 1)
                        : operation(type, context, depth - 1);
            case 6 -> type.from(Type.INT, lambda(context, depth - 1));
            case 7 -> type.from(Type.INT, anonymous(context, depth - 1));
            case 10, 11 -> type.from(Type.INT, creation(context, depth - 1));
            case 8 -> extracted(type, context, depth - 1);
            default -> generator.uses.expression(type, context, depth);
        };
    }

    String condition(Context context, int depth) {
        Context inside = context.at(Position.CONDITION);
        if (depth > 0 && dice.oneIn(2)) {
            String operator = dice.oneIn(2) ? " && " : " || !";
            return "(" + of(Type.BOOLEAN, inside, depth - 1) + operator + of(Type.BOOLEAN, inside, depth - 1) + ")";
        }
        return of(Type.BOOLEAN, inside, depth - 1);
    }

    private String leaf(Type type, Context context) {
        if (context.local() != null && dice.oneIn(2)) {
            return type.from(context.local().type(), context.local().name());
        }
        return type.from(Type.INT, context.captured() != null && dice.oneIn(2) ? context.captured() : "Trace.next()");
    }

    private String operation(Type type, Context context, int depth) {
        Type operands = Type.any(dice);
        String left = of(operands, context, depth);
        String right = of(operands, context, depth);
        if (operands == Type.BOOLEAN || operands == Type.STRING) {
            return type.from(operands, "(" + left + (operands == Type.STRING ? " + \"-\" + " : " ^ ") + right + ")");
        }
        return type.from(operands, "((" + operands + ") (" + left + " - " + right + "))");
    }

    private String element(Type type, Context context, int depth) {
        return "(new %s[] {%s, %s}[%s & 1])"
                .formatted(type, of(type, context, depth), of(type, context, depth), of(Type.INT, context, depth - 1));
    }

    /** A {@code try} in here would make compilers empty the stack, and javac 17 crash on some. */
    private String switchOn(Type type, Context context, int depth) {
        Context inside = context.at(Position.SWITCH_EXPRESSION);
        return "(switch (%s & 1) {\ncase 0 -> %s;\ndefault -> {\n%s%s y%d = %s;\nyield y%5$d;\n}\n})"
                .formatted(
                        of(Type.INT, inside, depth - 1),
                        of(type, inside, depth),
                        generator.uses.statement(inside, depth),
                        type,
                        dice.id(),
                        of(type, inside, depth));
    }

    private String lambda(Context context, int depth) {
        Context inside = context.inLambda(Position.LAMBDA, Type.INT);
        if (dice.oneIn(2)) {
            return "Trace.get(() -> {\n" + generator.statements.body(inside, depth) + "})";
        }
        String result = "return " + of(Type.INT, inside, depth) + ";\n";
        String body = generator.notation.body(result, Type.INT);
        return "Trace.get(() -> "
                + (body.equals(result) ? result.substring(7, result.length() - 2) : "{\n" + body + "}") + ")";
    }

    private String anonymous(Context context, int depth) {
        return "new java.util.function.IntSupplier() {\npublic int getAsInt() {\n"
                + generator.statements.body(context.inClass(Position.ANONYMOUS_CLASS, Type.INT), depth)
                + "}\n}.getAsInt()";
    }

    /** Declares a nested class with uses in its initialisers and constructors, and makes an instance. */
    private String creation(Context context, int depth) {
        String name = "Part" + dice.id();
        boolean isStatic = context.self() == Self.NONE || dice.oneIn(2);
        Self self = isStatic ? Self.NONE : Self.OUTER;
        Type type = Type.any(dice);
        StringBuilder members = new StringBuilder();
        if (isStatic && dice.oneIn(2)) {
            Context inside = new Context(Position.STATIC_INITIALISER, self, null, null, null);
            members.append(generator.notation.field(true, type, "first", of(type, inside, depth)));
            members.append("static {\nTrace.note(\"first\", first);\n%s}\n"
                    .formatted(generator.statements.one(inside, depth)));
        }
        if (dice.oneIn(2)) {
            Context inside = new Context(Position.FIELD_INITIALISER, self, null, null, null);
            members.append(generator.notation.field(false, type, "own", of(type, inside, depth)));
            members.append("{\nTrace.note(\"own\", own);\n}\n");
        }
        Context early = new Context(Position.ARGUMENT_OF_SUPER, self, null, null, "seed");
        boolean delegates = dice.oneIn(3);
        members.append("%s(final int seed) {\n%s(%s%s);\n%s}\n"
                .formatted(
                        name,
                        delegates ? "this" : "super",
                        delegates ? "1L, " : "",
                        generator.uses.expression(Type.LONG, early, 0),
                        generator.statements.body(
                                new Context(Position.CONSTRUCTOR, self, Type.VOID, null, "seed"), depth - 1)));
        if (delegates) {
            members.append(name + "(long one, long id) {\nsuper(id);\n}\n");
        }
        generator.declarations.append(
                (isStatic ? "static " : "") + "class " + name + " extends Thing {\n" + members + "}\n");
        return "Trace.hash(new " + name + "(" + of(Type.INT, context.at(Position.ARGUMENT_OF_NEW), depth) + "))";
    }

    /** Declares a method of the program, and calls it. */
    private String extracted(Type type, Context context, int depth) {
        String name = "step" + dice.id();
        Self self = context.self() == Self.NONE ? Self.NONE : Self.THIS;
        String body = generator.statements.body(new Context(Position.STATEMENT, self, type, null, "seed"), depth);
        generator.declarations.append(
                (self == Self.NONE ? "static " : "") + type + " " + name + "(final int seed) {\n" + body + "}\n");
        return name + "(" + leaf(Type.INT, context) + ")";
    }
}
