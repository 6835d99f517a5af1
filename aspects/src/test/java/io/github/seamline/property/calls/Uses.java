package io.github.seamline.property.calls;

import static java.util.stream.Collectors.joining;

import io.github.seamline.harness.Compiler;
import io.github.seamline.property.Dice;
import io.github.seamline.property.calls.Context.Position;
import io.github.seamline.property.calls.Context.Self;
import io.github.seamline.property.calls.Member.Home;
import io.github.seamline.property.calls.Member.Kind;
import io.github.seamline.property.calls.Notation.Update;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Generates the calls and field accesses of a program, in each way that Java lets them be written. */
final class Uses {
    private final Generator generator;
    private final Dice dice;
    private final Notation notation;

    Uses(Generator generator) {
        this.generator = generator;
        this.dice = generator.dice;
        this.notation = generator.notation;
    }

    String statement(Context context, int depth) {
        Member member = dice.pick(generator.members);
        if (member.kind() == Kind.FIELD) {
            return notation.statement(change(use(member, context, true), depth));
        }
        return dice.oneIn(5)
                ? applyReference(member, context, depth) + ";\n"
                : notation.statement(call(member, context, depth));
    }

    String expression(Type type, Context context, int depth) {
        Member member =
                dice.pick(generator.members.stream().filter(Member::hasResult).toList());
        if (member.kind() == Kind.FIELD) {
            Use use = use(member, context, true);
            return type.from(member.type(), dice.oneIn(2) ? notation.read(use) : "(" + change(use, depth) + ")");
        }
        if (dice.oneIn(6)) {
            return type.from(Type.INT, "Trace.hash(" + applyReference(member, context, depth) + ")");
        }
        String call = call(member, context, depth);
        return member.kind() == Kind.CONSTRUCTOR
                ? type.from(Type.INT, "Trace.hash(" + call + ")")
                : type.from(member.type(), call);
    }

    /** An update adds a constant, since the accessors of some compilers evaluate the right side before they read. */
    private String change(Use use, int depth) {
        Type type = use.member().type();
        if (dice.oneIn(2)) {
            return notation.write(use, generator.expressions.of(type, use.context(), depth - 1));
        }
        boolean counts = type != Type.BOOLEAN && type != Type.STRING;
        return notation.update(use, counts ? dice.pick(List.of(Update.values())) : Update.COMPOUND);
    }

    private String call(Member member, Context context, int depth) {
        Use use = use(member, context, true);
        boolean spread = member.varargs() && !dice.oneIn(4);
        Context inside = context.at(member.kind() == Kind.CONSTRUCTOR ? Position.ARGUMENT_OF_NEW : Position.ARGUMENT);
        return notation.call(use, arguments(member, spread, inside, depth), spread);
    }

    private List<String> arguments(Member member, boolean spread, Context context, int depth) {
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < member.parameters().size(); i++) {
            Type type = member.parameters().get(i);
            List<String> values = new ArrayList<>();
            for (int n = member.isArray(i) ? dice.below(3) : 1; n > 0; n--) {
                values.add(generator.expressions.of(type, context, depth - 1));
            }
            if (member.isArray(i) && !spread) {
                arguments.add("new " + type + "[] {" + String.join(", ", values) + "}");
            } else {
                arguments.addAll(values);
            }
        }
        return arguments;
    }

    /** Declares a functional interface for the member, and calls a method reference through it. */
    private String applyReference(Member member, Context context, int depth) {
        if (!canBeReferredTo(member, context)) {
            return "Trace.get(() -> { " + notation.body(statementIn(member, context, depth) + "return 0;\n", Type.INT)
                    + "})";
        }
        Use use = use(member, new Context(Position.METHOD_REFERENCE, context.self(), null, null, null), false);
        boolean unbound = use.hasExplicitTarget() && member.home() != Home.GENERIC && dice.oneIn(2);
        boolean boxed = dice.oneIn(3);
        List<String> arguments = arguments(member, false, context.at(Position.ARGUMENT), depth);
        List<String> types = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            types.add(boxed && !member.isArray(i) ? member.parameters().get(i).boxed() : member.parameterType(i));
        }
        if (unbound) {
            arguments.add(0, use.receiver());
            types.add(0, use.through());
        }
        boolean returnsObject = member.kind() == Kind.CONSTRUCTOR || (boxed && member.hasResult());
        String name = "Function" + dice.id();
        generator.declarations.append("interface %s { %s apply(%s); }\n"
                .formatted(
                        name,
                        returnsObject ? "Object" : member.type(),
                        IntStream.range(0, types.size())
                                .mapToObj(i -> types.get(i) + " p" + i)
                                .collect(joining(", "))));
        return notation.reference(use, name, unbound) + ".apply(" + String.join(", ", arguments) + ")";
    }

    private String statementIn(Member member, Context context, int depth) {
        return notation.statement(call(member, context.inLambda(Position.LAMBDA, Type.INT), depth));
    }

    /** The javac of JDK 8 miscompiles some references to protected methods and to constructors of inner classes. */
    private boolean canBeReferredTo(Member member, Context context) {
        boolean needsOuter = member.kind() == Kind.CONSTRUCTOR && member.home() == Home.INNER;
        if (generator.compiler == Compiler.OLD_JAVAC) {
            return !needsOuter && member.home() != Home.BASE;
        }
        return !needsOuter || context.self() == Self.THIS;
    }

    /** Picks a receiver. That of a method reference is never left out, and never null. */
    private Use use(Member member, Context context, boolean direct) {
        String program = generator.program;
        String home = member.home().className(program);
        List<Use> ways = new ArrayList<>();
        if (member.kind() == Kind.CONSTRUCTOR) {
            boolean needsOuter =
                    member.home() == Home.INNER && direct && (context.self() == Self.NONE || dice.oneIn(2));
            return new Use(member, context, needsOuter ? "self" : "", home);
        }
        boolean ofProgram = member.home() == Home.PROGRAM || member.home() == Home.BASE;
        String through = ofProgram ? program : home;
        ways.add(new Use(member, context, member.isStatic() ? through : member.home().instance, through));
        if (ofProgram && direct && (member.isStatic() || context.self() != Self.NONE)) {
            ways.add(new Use(member, context, "", program));
        }
        if (ofProgram && !member.isStatic() && context.self() != Self.NONE) {
            String qualifier = context.self() == Self.THIS ? "" : program + ".";
            ways.add(new Use(member, context, qualifier + "this", program));
            if (member.home() == Home.BASE) {
                ways.add(new Use(member, context, qualifier + "super", home));
            }
        }
        if (member.home() == Home.SERVICE) {
            ways.add(new Use(member, context, member.isStatic() ? "SubService" : "Service.sub", "SubService"));
            if (member.fragile() && member.hasTarget() && direct && dice.oneIn(3)) {
                ways.add(new Use(member, context, "Service.none", home));
            }
        } else if (member.home() == Home.GENERIC) {
            ways.add(new Use(member, context, "Service.textPipe", "TextPipe"));
        }
        return dice.pick(ways);
    }
}
