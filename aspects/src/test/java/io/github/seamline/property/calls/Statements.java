package io.github.seamline.property.calls;

import io.github.seamline.property.Dice;
import io.github.seamline.property.calls.Context.Local;
import io.github.seamline.property.calls.Context.Position;

/** Generates the statements around the uses of members: above all those that must be left in an orderly way. */
final class Statements {
    private final Generator generator;
    private final Dice dice;

    Statements(Generator generator) {
        this.generator = generator;
        this.dice = generator.dice;
    }

    /** Returns the body of a method, constructor or lambda. It has one local, whose last value it logs. */
    String body(Context outer, int depth) {
        Local local = new Local("x" + dice.id(), Type.any(dice));
        Context context = outer.with(local);
        StringBuilder text = new StringBuilder(
                local.type() + " " + local.name() + " = " + local.type().from(Type.INT, "Trace.next()") + ";\n");
        for (int i = depth > 1 ? 2 : 1; i > 0; i--) {
            text.append(one(context, depth));
        }
        text.append("Trace.note(\"" + local.name() + "\", " + local.name() + ");\n");
        if (context.returns() != Type.VOID) {
            text.append("return " + expression(context.returns(), context, Math.min(depth, 1) - 1) + ";\n");
        }
        return generator.notation.body(text.toString(), context.returns());
    }

    String one(Context context, int depth) {
        int next = depth - 1;
        return switch (depth <= 0 ? -1 : dice.below(12)) {
            case 0 ->
                "if (%s) {\n%s} else {\n%s}\n"
                        .formatted(
                                generator.expressions.condition(context, depth),
                                one(context, next),
                                one(context, next));
            case 1 ->
                "for (int %1$s = 0; %1$s < 1 || (%1$s < 3 && %2$s); %1$s++) {\n%3$s}\n"
                        .formatted("i" + dice.id(), generator.expressions.condition(context, next), one(context, next));
            case 2, 3 -> attempt(context, next);
            case 4 ->
                "try (Trace.Resource r%d = new Trace.Resource(%s)) {\n%s}\n"
                        .formatted(
                                dice.id(),
                                expression(Type.INT, context.at(Position.RESOURCE), next - 1),
                                one(context.at(Position.RESOURCE), next));
            case 5 ->
                "synchronized (Trace.lock(%s)) {\n%s}\n"
                        .formatted(
                                expression(Type.INT, context, next - 1), one(context.at(Position.SYNCHRONIZED), next));
            case 6 -> "Trace.run(() -> {\n%s});\n".formatted(body(context.inLambda(Position.LAMBDA, Type.VOID), next));
            case 7, 8, 9 -> assignment(context, depth);
            default -> generator.uses.statement(context, depth);
        };
    }

    private String attempt(Context context, int depth) {
        int clauses = 1 + dice.below(3);
        String text = "try {\n" + one(context.at(Position.TRY), depth) + "}";
        if (clauses != 1) {
            text += " catch (RuntimeException e%1$d) {\nTrace.note(\"caught\", e%1$d);\n%2$s}"
                    .formatted(dice.id(), one(context.at(Position.CATCH), depth - 1));
        }
        if (clauses != 2) {
            String local = context.local() == null ? "" : ", " + context.local().name();
            text += " finally {\nTrace.noteLock();\nTrace.note(\"finally\"%s);\n%s}"
                    .formatted(local, one(context.at(Position.FINALLY), depth - 1));
        }
        return text + "\n";
    }

    private String assignment(Context context, int depth) {
        Local local = context.local();
        if (local == null) {
            return "Trace.note(\"value\", " + expression(Type.any(dice), context, depth) + ");\n";
        }
        String operator = dice.oneIn(2) ? " = " : local.type() == Type.BOOLEAN ? " ^= " : " += ";
        return local.name() + operator + expression(local.type(), context, depth) + ";\n";
    }

    private String expression(Type type, Context context, int depth) {
        return generator.expressions.of(type, context, depth);
    }
}
