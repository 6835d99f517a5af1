package io.github.seamline.property.calls;

import static java.util.stream.Collectors.joining;

import io.github.seamline.harness.Project;
import io.github.seamline.property.Dice;
import io.github.seamline.property.calls.Member.Home;
import io.github.seamline.property.calls.Member.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The classes that all programs share. They are in a package of their own, so that protected access takes accessors. */
final class Library {
    static final String PACKAGE = "library";
    static final List<Member> MEMBERS = generate();

    private static final int OF_EACH_KIND = 24;

    private Library() {}

    static Project writeTo(Project project) {
        Map<String, String> classes = Map.of(
                "Thing",
                """
                public class Thing {
                    private final long id;
                    public Thing(long id) { this.id = id; }
                    public String toString() { return "#" + id; }
                }""",
                "Base",
                "public class Base extends Thing {\npublic Base() { super(1); }\n%s}"
                        .formatted(declarations(member -> member.home() == Home.BASE)),
                "Service",
                """
                public class Service extends Thing {
                public static Service one = new Service();
                public static Service none;
                public static SubService sub = new SubService();
                public static TextPipe textPipe = new TextPipe();
                public static Pipe<String> pipe = textPipe;
                public Service() { super(2); }
                %s}""".formatted(declarations(member -> member.home() == Home.SERVICE)),
                "SubService",
                "public class SubService extends Service {\n%s}".formatted(declarations(Library::isOverridden)),
                "Pipe",
                "public interface Pipe<T> { T pass(T value); }",
                "TextPipe",
                """
                public class TextPipe extends Thing implements Pipe<String> {
                    public TextPipe() { super(3); }
                    public String pass(String value) { return "t" + Trace.note("pass", value); }
                }""");
        String head = "package " + PACKAGE + ";\nimport " + Trace.class.getName() + ";\n";
        classes.forEach((name, text) -> project.source(PACKAGE + "/" + name + ".java", head + text));
        return project;
    }

    private static boolean isOverridden(Member member) {
        return member.home() == Home.SERVICE
                && member.kind() == Kind.METHOD
                && !member.isStatic()
                && MEMBERS.indexOf(member) % 3 == 0;
    }

    private static String declarations(Predicate<Member> wanted) {
        return MEMBERS.stream().filter(wanted).map(Member::declaration).collect(joining());
    }

    private static List<Member> generate() {
        Dice dice = new Dice(0);
        List<Member> members = new ArrayList<>();
        for (Home home : List.of(Home.BASE, Home.SERVICE)) {
            for (int i = 0; i < OF_EACH_KIND; i++) {
                members.add(Member.generate(Kind.METHOD, home, "L" + dice.id(), dice));
                members.add(Member.generate(Kind.FIELD, home, "L" + dice.id(), dice));
            }
        }
        List<Type> wide = List.of(Type.LONG, Type.STRING, Type.DOUBLE);
        members.add(new Member(Kind.CONSTRUCTOR, Home.SERVICE, "new", Type.VOID, wide, false, false, true));
        members.add(
                new Member(Kind.METHOD, Home.GENERIC, "pass", Type.STRING, List.of(Type.STRING), false, false, false));
        return members;
    }
}
