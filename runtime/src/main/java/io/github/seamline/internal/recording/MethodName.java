package io.github.seamline.internal.recording;

import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.StoredObject;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method, constructor or field, by the names that a recording gives it. */
public final class MethodName {
    /** The name that stands for a constructor. */
    public static final String NEW = "new";

    public final String owner;

    /** The method's name. Reading a field is {@code get:name}, and writing it {@code set:name}. */
    public final String name;

    public final List<String> parameters;

    private @Nullable String brief;

    public MethodName(String owner, String name, List<String> parameters) {
        this.owner = owner;
        this.name = name;
        this.parameters = parameters;
    }

    public static MethodName of(Class<?> owner, Method method) {
        List<String> parameters = new ArrayList<>();
        for (Class<?> parameter : method.getParameterTypes()) {
            parameters.add(parameter.getTypeName());
        }
        return new MethodName(owner.getName(), method.getName(), parameters);
    }

    /** Reads what {@link #toString} wrote, or returns null. */
    static @Nullable MethodName parse(String text) {
        int open = text.indexOf('(');
        int dot = text.lastIndexOf('.', open);
        if (dot <= 0 || dot + 1 >= open || !text.endsWith(")")) {
            return null;
        }
        String list = text.substring(open + 1, text.length() - 1);
        return new MethodName(
                text.substring(0, dot),
                text.substring(dot + 1, open),
                list.isEmpty() ? Collections.emptyList() : StoredObject.namesIn(list));
    }

    /** Returns a name such as {@code OrderDao.insert}. */
    public String brief() {
        String known = brief;
        if (known == null) {
            known = ClassLookup.simple(owner) + "." + name;
            brief = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MethodName
                && ((MethodName) other).name.equals(name)
                && ((MethodName) other).owner.equals(owner)
                && ((MethodName) other).parameters.equals(parameters);
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + name.hashCode();
    }

    @Override
    public String toString() {
        return owner + "." + name + "(" + String.join(", ", parameters) + ")";
    }
}
