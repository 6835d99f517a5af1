package io.github.seamline.internal.verb;

import static io.github.seamline.internal.verb.Misuse.given;

import io.github.seamline.Frame;
import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.inject.Trigger;
import io.github.seamline.internal.spi.Address;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A point as the test wrote it. Nothing is looked up until a verb uses it. */
public final class NamedPoint implements Point {
    final Address address;
    final Trigger trigger;

    private NamedPoint(Address address, Trigger trigger) {
        this.address = address;
        this.trigger = trigger;
    }

    public static Point label(Class<?> type, String name) {
        return of(Address.Kind.LABEL, given(type, "class"), null, bare(name), Collections.emptyList());
    }

    public static Point label(String className, String name) {
        return of(Address.Kind.LABEL, null, given(className, "class name"), bare(name), Collections.emptyList());
    }

    public static Point label(String name) {
        return of(Address.Kind.LABEL, null, null, bare(name), Collections.emptyList());
    }

    public static Point line(Class<?> type, int line) {
        return of(Address.Kind.LINE, given(type, "class"), null, Integer.toString(line), Collections.emptyList());
    }

    public static Point statement(Class<?> type, String start) {
        return of(
                Address.Kind.STATEMENT,
                given(type, "class"),
                null,
                given(start, "statement's text"),
                Collections.emptyList());
    }

    public static Point entry(Class<?> type, String method, Class<?>[] parameters) {
        return ofMethod(Address.Kind.ENTRY, type, method, parameters);
    }

    public static Point exit(Class<?> type, String method, Class<?>[] parameters) {
        return ofMethod(Address.Kind.EXIT, type, method, parameters);
    }

    public static Point call(Class<?> in, Class<?> owner, String method, Class<?>[] parameters) {
        return ofMember(Address.Kind.CALL, in, owner, given(method, "method's name"), parameters);
    }

    public static Point afterCall(Class<?> in, Class<?> owner, String method, Class<?>[] parameters) {
        return ofMember(Address.Kind.AFTER_CALL, in, owner, given(method, "method's name"), parameters);
    }

    public static Point calls(Class<?> in, Class<?>[] owners) {
        return new NamedPoint(
                new Address(
                        Address.Kind.CALLS,
                        given(in, "calling class"),
                        null,
                        "",
                        Collections.emptyList(),
                        allGiven(owners, "owner")),
                Trigger.ALWAYS);
    }

    public static Point fieldRead(Class<?> in, Class<?> owner, String field) {
        return ofMember(Address.Kind.FIELD_READ, in, owner, given(field, "field's name"), new Class<?>[0]);
    }

    public static Point fieldWrite(Class<?> in, Class<?> owner, String field) {
        return ofMember(Address.Kind.FIELD_WRITE, in, owner, given(field, "field's name"), new Class<?>[0]);
    }

    /** Returns the point at an address, with no conditions. */
    public static Point at(Address address) {
        return new NamedPoint(address, Trigger.ALWAYS);
    }

    public static Address addressOf(@Nullable Point point) {
        return from(point).address;
    }

    public static boolean isUnconditional(Point point) {
        return from(point).trigger.isUnconditional();
    }

    static NamedPoint from(@Nullable Point point) {
        Point given = given(point, "point");
        if (!(given instanceof NamedPoint)) {
            throw new SeamlineException(
                    "The point is a " + given.getClass().getName()
                            + ", which Seamline did not make. Get one from label, line, statement, entry, exit, call or one of their neighbours.");
        }
        return (NamedPoint) given;
    }

    @Override
    public Point when(Predicate<Frame> condition) {
        return new NamedPoint(address, trigger.when(given(condition, "condition")));
    }

    @Override
    public Point onHit(int n) {
        if (n < 1) {
            throw new SeamlineException("onHit(" + n + ") on " + this + " can never fire. Hits are counted from 1.");
        }
        return new NamedPoint(address, trigger.onHit(n));
    }

    @Override
    public Point inMethod(String method) {
        return new NamedPoint(address.inMethod(given(method, "method's name")), trigger);
    }

    @Override
    public Point optional() {
        return new NamedPoint(address, trigger.optional());
    }

    @Override
    public Point onAnyThread() {
        return new NamedPoint(address, trigger.onAnyThread());
    }

    /** Returns the place as the test named it, such as {@code label(Foo, FOO:1)}. */
    @Override
    public String toString() {
        List<String> arguments = new ArrayList<>();
        arguments.add(address.type != null ? address.type.getSimpleName() : address.className);
        address.owners.forEach(owner -> arguments.add(owner.getSimpleName()));
        arguments.add(address.kind == Address.Kind.CALLS ? null : address.text);
        arguments.removeIf(Objects::isNull);
        String kind = address.kind.name().toLowerCase(Locale.ROOT);
        int gap = kind.indexOf('_');
        return (gap < 0 ? kind : kind.substring(0, gap) + address.kind.name().charAt(gap + 1) + kind.substring(gap + 2))
                + "(" + String.join(", ", arguments) + ")";
    }

    private static Point ofMethod(Address.Kind kind, Class<?> type, String method, Class<?>[] parameters) {
        return of(
                kind,
                given(type, "class"),
                null,
                given(method, "method's name"),
                allGiven(parameters, "parameter type"));
    }

    private static Point ofMember(
            Address.Kind kind, Class<?> in, Class<?> owner, String member, Class<?>[] parameters) {
        return new NamedPoint(
                new Address(
                        kind,
                        given(in, "calling class"),
                        null,
                        member,
                        allGiven(parameters, "parameter type"),
                        Collections.singletonList(given(owner, "owner"))),
                Trigger.ALWAYS);
    }

    private static List<Class<?>> allGiven(Class<?>[] types, String what) {
        List<Class<?>> list = new ArrayList<>();
        for (Class<?> type : given(types, "list of " + what + "s")) {
            list.add(given(type, what));
        }
        return list;
    }

    private static Point of(
            Address.Kind kind, @Nullable Class<?> type, @Nullable String className, String text, List<Class<?>> types) {
        return new NamedPoint(new Address(kind, type, className, text, types, Collections.emptyList()), Trigger.ALWAYS);
    }

    private static String bare(String name) {
        boolean bracketed = given(name, "label's name").startsWith("<") && name.endsWith(">");
        return bracketed ? name.substring(1, name.length() - 1) : name;
    }
}
