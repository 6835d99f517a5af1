package io.github.seamline.property.calls;

import static java.util.stream.Collectors.joining;

import io.github.seamline.property.Dice;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A method, constructor or field that a program uses and that its edits aim at.
 *
 * @param type of the field or the result; void for a constructor
 * @param varargs whether the last parameter is an array of its type
 * @param fragile whether its calls throw now and then
 */
record Member(
        Kind kind,
        Home home,
        String name,
        Type type,
        List<Type> parameters,
        boolean varargs,
        boolean isStatic,
        boolean fragile) {
    enum Kind {
        METHOD,
        CONSTRUCTOR,
        FIELD
    }

    /** The class that declares a member, how it does so, and a variable that holds an instance of it. */
    enum Home {
        PROGRAM(null, "private", "self"),
        NESTED("Nested", "private", "nested"),
        INNER("Inner", "private", "inner"),
        BASE("Base", "protected", "self"),
        SERVICE("Service", "public", "Service.one"),
        GENERIC("Pipe", "public", "Service.pipe");

        final String access;
        final String instance;
        private final String className;

        Home(String className, String access, String instance) {
            this.className = className;
            this.access = access;
            this.instance = instance;
        }

        String className(String program) {
            return className == null ? program : className;
        }
    }

    static Member generate(Kind kind, Home home, String suffix, Dice dice) {
        boolean isStatic = kind != Kind.CONSTRUCTOR && home != Home.INNER && dice.oneIn(3);
        if (kind == Kind.FIELD) {
            return new Member(kind, home, "field" + suffix, Type.any(dice), List.of(), false, isStatic, false);
        }
        // Programs make their own instances with a constructor that has no parameters.
        boolean isMethod = kind == Kind.METHOD;
        List<Type> parameters = Stream.generate(() -> Type.any(dice))
                .limit(isMethod ? dice.below(4) : 1 + dice.below(3))
                .toList();
        return new Member(
                kind,
                home,
                isMethod ? "method" + suffix : "new",
                isMethod && !dice.oneIn(6) ? Type.any(dice) : Type.VOID,
                parameters,
                parameters.size() > (isMethod ? 0 : 1) && dice.oneIn(5),
                isStatic,
                dice.oneIn(4));
    }

    /** Tells it from the other members of a program. */
    String key() {
        return home + "." + name;
    }

    boolean hasTarget() {
        return kind != Kind.CONSTRUCTOR && !isStatic;
    }

    boolean hasResult() {
        return kind == Kind.CONSTRUCTOR || type != Type.VOID;
    }

    boolean isArray(int parameter) {
        return varargs && parameter == parameters.size() - 1;
    }

    String parameterType(int parameter) {
        return parameters.get(parameter) + (isArray(parameter) ? "[]" : "");
    }

    Class<?>[] parameterClasses() {
        return IntStream.range(0, parameters.size())
                .mapToObj(i -> isArray(i) ? parameters.get(i).type.arrayType() : parameters.get(i).type)
                .toArray(Class<?>[]::new);
    }

    String declaration() {
        String modifiers = home.access + (isStatic ? " static " : " ");
        if (kind == Kind.FIELD) {
            return modifiers + type + " " + name + ";\n";
        }
        String declared = IntStream.range(0, parameters.size())
                .mapToObj(i -> parameters.get(i) + (isArray(i) ? "... p" : " p") + i)
                .collect(joining(", "));
        String note = "Trace.%s(\"%s\"%s)"
                .formatted(
                        fragile ? "risk" : "note",
                        key(),
                        IntStream.range(0, parameters.size())
                                .mapToObj(i -> ", (Object) p" + i)
                                .collect(joining()));
        if (kind == Kind.CONSTRUCTOR) {
            return modifiers + home.className + "(" + declared + ") { super(" + note + "); }\n";
        }
        String body = type == Type.VOID ? note : "return " + type.from(Type.LONG, note);
        return modifiers + type + " " + name + "(" + declared + ") { " + body + "; }\n";
    }
}
