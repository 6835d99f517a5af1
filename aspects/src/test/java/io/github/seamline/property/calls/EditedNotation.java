package io.github.seamline.property.calls;

import static java.util.stream.Collectors.joining;

import io.github.seamline.property.calls.Edit.Place;
import io.github.seamline.property.calls.Edit.Verb;
import io.github.seamline.property.calls.Member.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a program's twin. Each use of an edited member becomes a switch expression that puts the operands in variables,
 * and makes whichever edit {@link Trace} asks for with ordinary statements.
 */
final class EditedNotation implements Notation {
    private final PlainNotation plain = new PlainNotation();
    private final String program;
    private final List<Edit> edits;
    private int blocks;

    EditedNotation(String program, List<Edit> edits) {
        this.program = program;
        this.edits = edits;
    }

    @Override
    public String call(Use use, List<String> arguments, boolean spread) {
        if (!isEdited(use)) {
            return plain.call(use, arguments, spread);
        }
        Member member = use.member();
        EditedUse block = blockFor(use);
        List<String> operands = new ArrayList<>();
        for (int i = 0; i < member.parameters().size(); i++) {
            String value = member.isArray(i) && spread
                    ? "{" + String.join(", ", arguments.subList(i, arguments.size())) + "}"
                    : arguments.get(i);
            operands.add(block.declare(member.parameterType(i), "$" + (i + 1), value));
        }
        boolean creates = member.kind() == Kind.CONSTRUCTOR;
        String type = creates ? use.through() : member.hasResult() ? member.type() + "" : "int";
        String zero = creates ? "null" : member.hasResult() ? member.type().zero : "0";
        String result = block.declare(type, "$result", zero);
        String thrown = block.declare("RuntimeException", "$thrown", "null");

        block.assignAndWatch(Place.CALL, operands);
        block.add(Place.CALL, Verb.RETURN, edit -> "throw new Trace.Return(" + edit.withValue() + ");");
        block.alternative(Place.CALL, Verb.THROW, edit -> thrown + " = Trace.INJECTED;");
        block.alternative(Place.CALL, Verb.ANSWER, edit -> result + " = " + edit.answerOr(zero) + ";");
        block.add("{ " + invocation(use, block, operands) + " }");

        List<String> seen = new ArrayList<>(operands);
        seen.add(thrown + " != null ? (Object) " + thrown + " : " + (member.hasResult() ? result : "null"));
        block.assignAndWatch(Place.AFTER_CALL, seen);
        block.leave(Place.AFTER_CALL);
        block.add(
                Place.AFTER_CALL,
                Verb.ANSWER,
                edit -> result + " = " + edit.answerOr(zero) + "; " + thrown + " = null;");
        block.add("if (" + thrown + " != null) throw " + thrown + ";");
        return block.yielding(result);
    }

    private static String invocation(Use use, EditedUse block, List<String> operands) {
        boolean hasResult = use.member().hasResult();
        String result = block.variable("$result");
        if (!use.member().fragile()) {
            return (hasResult ? result + " = " : "") + PlainNotation.callOf(use, block.receiver, operands) + ";";
        }
        String copies = operands.stream()
                .map(operand -> "var final" + operand + " = " + operand + "; ")
                .collect(joining());
        String call = PlainNotation.callOf(
                use, block.receiver, operands.stream().map("final"::concat).toList());
        return "%1$svar %2$s = new Trace.Attempt<>(() -> { %3$s; }); %4$s = %2$s.thrown; if (%4$s == null) %5$s = %2$s.result;"
                .formatted(
                        copies,
                        block.variable("attempt"),
                        hasResult ? "return " + call : call + "; return 0",
                        block.variable("$thrown"),
                        result);
    }

    @Override
    public String reference(Use use, String functionalInterface, boolean unbound) {
        if (!isEdited(use)) {
            return plain.reference(use, functionalInterface, unbound);
        }
        String prefix = "q" + blocks++ + "_";
        List<String> arguments = IntStream.range(0, use.member().parameters().size())
                .mapToObj(i -> prefix + i)
                .toList();
        List<String> parameters = new ArrayList<>(arguments);
        String receiver = use.receiver();
        String binding = "";
        if (unbound) {
            receiver = prefix;
            parameters.add(0, receiver);
        } else if (use.hasExplicitTarget()) {
            receiver = prefix;
            binding = "var " + receiver + " = " + use.receiver() + "; ";
        }
        String call = call(new Use(use.member(), use.context(), receiver, use.through()), arguments, false);
        return "(switch (0) { default -> { %syield (%s) (%s) -> %s; } })"
                .formatted(
                        binding,
                        functionalInterface,
                        String.join(", ", parameters),
                        use.member().hasResult() ? call : "Trace.drop(" + call + ")");
    }

    @Override
    public String read(Use use) {
        if (!isEdited(use)) {
            return plain.read(use);
        }
        EditedUse block = blockFor(use);
        return block.yielding(read(use, block));
    }

    @Override
    public String write(Use use, String value) {
        if (!isEdited(use)) {
            return plain.write(use, value);
        }
        EditedUse block = blockFor(use);
        String given = block.declare(use.member().type() + "", "given", value);
        write(use, block, block.declare(use.member().type() + "", "$value", given));
        return block.yielding(given);
    }

    @Override
    public String update(Use use, Update update) {
        if (!isEdited(use)) {
            return plain.update(use, update);
        }
        EditedUse block = blockFor(use);
        String value = read(use, block);
        String given =
                block.declare("var", "given", update.of(value, use.member().type()));
        write(use, block, value);
        return block.yielding(given);
    }

    private static String read(Use use, EditedUse block) {
        Type type = use.member().type();
        String value = block.declare(type + "", "$value", use.qualified(block.receiver));
        block.assignAndWatch(Place.FIELD_READ, List.of(value));
        block.leave(Place.FIELD_READ);
        block.add(Place.FIELD_READ, Verb.ANSWER, edit -> value + " = " + edit.answerOr(type.zero) + ";");
        return value;
    }

    private static void write(Use use, EditedUse block, String value) {
        block.assignAndWatch(Place.FIELD_WRITE, List.of(value));
        block.leave(Place.FIELD_WRITE);
        block.alternative(Place.FIELD_WRITE, Verb.ANSWER, edit -> "");
        block.add(use.qualified(block.receiver) + " = " + value + ";");
    }

    /** In a field's initialiser, javac 17 miscompiles a lambda that uses a local of a switch expression. */
    @Override
    public String field(boolean isStatic, Type type, String name, String value) {
        return "%1$s%2$s %3$s;\n%1$s{\n%3$s = %4$s;\n}\n".formatted(isStatic ? "static " : "", type, name, value);
    }

    @Override
    public String statement(String expression) {
        return expression.startsWith("(switch") ? "Trace.drop(" + expression + ");\n" : plain.statement(expression);
    }

    @Override
    public String body(String statements, Type returns) {
        String left = "left" + blocks++;
        String value =
                returns == Type.VOID ? "" : " " + left + ".withValue ? " + returns.literal + " : " + returns.zero;
        return "try {\n" + statements + "} catch (Trace.Return " + left + ") {\nreturn" + value + ";\n}\n";
    }

    private EditedUse blockFor(Use use) {
        return new EditedUse(use, program, edits, blocks++);
    }

    private boolean isEdited(Use use) {
        return edits.stream().anyMatch(edit -> edit.member().equals(use.member()));
    }
}
