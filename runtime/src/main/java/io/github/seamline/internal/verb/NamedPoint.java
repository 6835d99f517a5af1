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

    static NamedPoint from(@Nullable Point point) {
        Point given = given(point, "point");
        if (!(given instanceof NamedPoint)) {
            throw new SeamlineException("The point is a " + given.getClass().getName()
                    + ", which Seamline did not make. Get one from label, line, statement, entry or exit.");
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
        String owner = address.type != null ? address.type.getSimpleName() : address.className;
        return address.kind.name().toLowerCase(Locale.ROOT) + "(" + (owner == null ? "" : owner + ", ") + address.text
                + ")";
    }

    private static Point ofMethod(Address.Kind kind, Class<?> type, String method, Class<?>[] parameters) {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> parameter : given(parameters, "list of parameter types")) {
            types.add(given(parameter, "parameter type"));
        }
        return of(kind, given(type, "class"), null, given(method, "method's name"), types);
    }

    private static Point of(
            Address.Kind kind, @Nullable Class<?> type, @Nullable String className, String text, List<Class<?>> types) {
        return new NamedPoint(new Address(kind, type, className, text, types), Trigger.ALWAYS);
    }

    private static String bare(String name) {
        boolean bracketed = given(name, "label's name").startsWith("<") && name.endsWith(">");
        return bracketed ? name.substring(1, name.length() - 1) : name;
    }
}
