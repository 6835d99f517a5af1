package io.github.seamline.layering;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.TreeSet;

/** Lists what a program can rely on in a public class, one fact on a line. */
public final class ApiListing {
    private ApiListing() {}

    /** Prints the listing of the classes that the arguments name, to be stored for a release. */
    public static void main(String[] classNames) throws ClassNotFoundException {
        for (String name : classNames) {
            of(Class.forName(name)).forEach(System.out::println);
        }
    }

    /** Each line begins with the class's name and a colon. */
    static Set<String> of(Class<?> type) {
        Set<String> facts = new TreeSet<>();
        if (!isVisible(type.getModifiers())) {
            return facts;
        }
        facts.add(type.isInterface() ? "is an interface" : "is a class");
        if (!Modifier.isFinal(type.getModifiers())) {
            facts.add("can be extended");
        }
        addSupertypes(type, facts);
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            addMember(constructor, constructor.toGenericString(), facts);
        }
        for (Method method : type.getDeclaredMethods()) {
            addMember(method, method.toGenericString(), facts);
        }
        for (Field field : type.getDeclaredFields()) {
            addMember(field, field.toGenericString(), facts);
        }
        Set<String> lines = new TreeSet<>();
        facts.forEach(fact -> lines.add(type.getName() + ": " + fact.replace(type.getName() + ".", "")));
        return lines;
    }

    private static void addSupertypes(Class<?> type, Set<String> facts) {
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            facts.add("extends " + type.getGenericSuperclass().getTypeName());
        }
        for (Type parent : type.getGenericInterfaces()) {
            facts.add("extends " + parent.getTypeName());
        }
    }

    /** An abstract method may get a default without harm. */
    private static void addMember(Member member, String declaration, Set<String> facts) {
        if (isVisible(member.getModifiers()) && !member.isSynthetic()) {
            facts.add(declaration.replaceAll("\\b(abstract|default|synchronized) ", ""));
        }
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
