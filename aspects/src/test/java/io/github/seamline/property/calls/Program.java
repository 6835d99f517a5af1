package io.github.seamline.property.calls;

import io.github.seamline.harness.Subject;
import io.github.seamline.property.calls.Member.Home;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** A compiled program or twin. Static fields keep their values from run to run, in both alike. */
final class Program {
    private final ClassLoader loader;
    private final String name;

    /** Undoes what earlier programs have done to the library, so that a seed repeats on its own. */
    Program(ClassLoader loader, String name) throws ReflectiveOperationException {
        this.loader = loader;
        this.name = name;
        for (Object holder : List.of(instanceOf(Home.SERVICE), staticField("Service", "sub"), newInstance("Base"))) {
            for (Field field : fieldsOf(holder)) {
                field.set(holder, initialValueOf(field));
            }
        }
    }

    Class<?> type() {
        return load(name);
    }

    /** Loads a class by the name that the program uses for it. */
    Class<?> load(String simpleName) {
        if (simpleName.equals("Nested") || simpleName.equals("Inner")) {
            return Subject.load(loader, name + "$" + simpleName);
        }
        return Subject.load(loader, simpleName.equals(name) ? name : Library.PACKAGE + "." + simpleName);
    }

    Object instanceOf(Home home) {
        return home == Home.SERVICE ? staticField("Service", "one") : staticField(name, home.instance);
    }

    /** Runs it, and returns its effects in order, its outcome and its fields. Only a twin can make the edit. */
    List<String> run(Edit edit) throws ReflectiveOperationException {
        Trace.start(edit);
        try {
            Trace.note("returned", ((IntUnaryOperator) newInstance(name)).applyAsInt(3));
        } catch (RuntimeException | ExceptionInInitializerError | NoClassDefFoundError e) {
            Trace.note("threw", e);
        }
        Trace.noteLock();
        List<Object> holders = new ArrayList<>(List.of(staticField("Service", "sub")));
        Stream.of(Home.PROGRAM, Home.NESTED, Home.INNER, Home.SERVICE).forEach(home -> holders.add(instanceOf(home)));
        for (Object holder : holders) {
            for (Field field : fieldsOf(holder)) {
                Object value = field.get(holder);
                if (!Objects.equals(value, initialValueOf(field))) {
                    Trace.note(field.getName(), holder, value);
                }
            }
        }
        return List.copyOf(Trace.LOG);
    }

    private Object newInstance(String className) throws ReflectiveOperationException {
        return load(className).getConstructor().newInstance();
    }

    private Object staticField(String className, String fieldName) {
        try {
            Field field = load(className).getDeclaredField(fieldName);
            field.setAccessible(true);
            return field.get(null);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static Object initialValueOf(Field field) {
        return Array.get(Array.newInstance(field.getType(), 1), 0);
    }

    /** Returns the fields that are generated members. */
    private static List<Field> fieldsOf(Object holder) {
        return Stream.<Class<?>>iterate(holder.getClass(), type -> type != null, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> field.getName().startsWith("field") && field.trySetAccessible())
                .sorted(Comparator.comparing(Field::getName))
                .toList();
    }
}
