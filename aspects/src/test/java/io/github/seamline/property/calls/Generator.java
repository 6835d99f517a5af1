package io.github.seamline.property.calls;

import static java.util.stream.Collectors.joining;

import io.github.seamline.harness.Compiler;
import io.github.seamline.property.Dice;
import io.github.seamline.property.calls.Context.Position;
import io.github.seamline.property.calls.Context.Self;
import io.github.seamline.property.calls.Member.Home;
import io.github.seamline.property.calls.Member.Kind;
import java.util.ArrayList;
import java.util.List;

/** Writes the program that a seed gives. It makes the same choices in either notation. */
final class Generator {
    private static final int DEPTH = 2;
    private static final int MEMBERS = 5;

    final String program;
    final Compiler compiler;
    final Notation notation;
    final Dice dice;
    final List<Member> members = new ArrayList<>();

    /** The methods, classes and interfaces that the code written so far needs. */
    final StringBuilder declarations = new StringBuilder();

    final Uses uses;
    final Expressions expressions;
    final Statements statements;

    Generator(String program, long seed, Compiler compiler, Notation notation) {
        this.program = program;
        this.compiler = compiler;
        this.notation = notation;
        this.dice = new Dice(seed);
        this.uses = new Uses(this);
        this.expressions = new Expressions(this);
        this.statements = new Statements(this);
        while (members.size() < MEMBERS || members.stream().noneMatch(Member::hasResult)) {
            Member member = anyMember();
            if (members.stream().noneMatch(other -> other.key().equals(member.key()))) {
                members.add(member);
            }
        }
    }

    String source() {
        String body = statements.body(new Context(Position.STATEMENT, Self.THIS, Type.INT, null, "seed"), DEPTH);
        return """
                import %s;
                import %s.*;
                public class %3$s extends Base implements java.util.function.IntUnaryOperator {
                static %3$s self;
                static Nested nested = new Nested();
                static Inner inner;
                {
                self = this;
                inner = new Inner();
                }
                public int applyAsInt(final int seed) {
                %4$s}
                %5$s%6$sstatic class Nested extends Thing {
                Nested() { super(4); }
                %7$s}
                class Inner extends Thing {
                Inner() { super(5); }
                %8$s}
                }
                """.formatted(
                        Trace.class.getName(),
                        Library.PACKAGE,
                        program,
                        body,
                        declarations,
                        declaredIn(Home.PROGRAM),
                        declaredIn(Home.NESTED),
                        declaredIn(Home.INNER));
    }

    private Member anyMember() {
        return switch (dice.below(12)) {
            case 0, 1, 2, 3 -> dice.pick(Library.MEMBERS);
            case 4 -> dice.pick(Library.MEMBERS.subList(Library.MEMBERS.size() - 2, Library.MEMBERS.size()));
            case 5 -> Member.generate(Kind.CONSTRUCTOR, dice.oneIn(2) ? Home.NESTED : Home.INNER, "", dice);
            default ->
                Member.generate(
                        dice.oneIn(2) ? Kind.METHOD : Kind.FIELD,
                        dice.pick(List.of(Home.PROGRAM, Home.PROGRAM, Home.NESTED, Home.INNER)),
                        "" + dice.id(),
                        dice);
        };
    }

    private String declaredIn(Home home) {
        return members.stream()
                .filter(member -> member.home() == home)
                .map(Member::declaration)
                .collect(joining());
    }
}
