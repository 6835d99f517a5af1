package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import io.github.seamline.internal.snapshot.Likeness;
import io.github.seamline.internal.state.Budget;
import io.github.seamline.internal.state.Freezer;
import io.github.seamline.internal.state.FrozenObject;
import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.net.HttpCookie;
import java.net.URI;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeSet;
import org.testng.annotations.Test;

/**
 * Builds objects of the public classes of java.base and java.sql through each constructor and setter, with one argument
 * changed at a time. The class itself says which of them differ, through its equals and its getters.
 */
public class JdkSweepTest {
    /** Two different arguments of each type. No constructor that needs another type is called. */
    private static final Map<Class<?>, List<Object>> ARGUMENTS = Map.ofEntries(
            Map.entry(boolean.class, List.of(false, true)),
            Map.entry(char.class, List.of('a', 'b')),
            Map.entry(byte.class, List.of((byte) 1, (byte) 2)),
            Map.entry(int.class, List.of(1, 2)),
            Map.entry(long.class, List.of(1L, 2L)),
            Map.entry(double.class, List.of(0.5, 1.0)),
            Map.entry(String.class, List.of("a", "b")),
            Map.entry(CharSequence.class, List.of("a", "b")),
            Map.entry(Object.class, List.of("a", "b")),
            Map.entry(byte[].class, List.of(new byte[] {1, 1, 1}, new byte[] {2, 2, 2})),
            Map.entry(char[].class, List.of(new char[] {'a'}, new char[] {'b'})),
            Map.entry(int[].class, List.of(new int[] {1}, new int[] {2})),
            Map.entry(long[].class, List.of(new long[] {1}, new long[] {2})),
            Map.entry(String[].class, List.of(new String[] {"a"}, new String[] {"b"})),
            Map.entry(BigInteger.class, List.of(BigInteger.TWO, BigInteger.TEN)),
            Map.entry(Class.class, List.of(String.class, Long.class)),
            Map.entry(Collection.class, List.of(List.of(1), List.of(2))),
            Map.entry(Date.class, List.of(new Date(1), new Date(2))),
            Map.entry(Locale.class, List.of(Locale.US, Locale.GERMANY)),
            Map.entry(Map.class, List.of(Map.of("a", "a"), Map.of("a", "b"))),
            Map.entry(RoundingMode.class, List.of(RoundingMode.UP, RoundingMode.DOWN)),
            Map.entry(Throwable.class, List.of(new Error("a"), new Error("b"))),
            Map.entry(
                    TimeZone.class, List.of(TimeZone.getTimeZone("Asia/Tokyo"), TimeZone.getTimeZone("America/Lima"))));

    private final Set<String> matchedThoughDifferent = new TreeSet<>();
    private final Set<String> differedThoughEqual = new TreeSet<>();

    private final Set<Class<?>> compared = new HashSet<>();

    @Test
    public void objectsThatDifferNeverMatchAndEqualOnesAlwaysDo() throws Exception {
        List<Class<?>> classes = JdkClasses.ofBaseAndSql();
        // Of this one, only the class and the method are pinned, so that lines can move.
        classes.remove(StackTraceElement.class);
        for (Class<?> type : classes) {
            for (Constructor<?> constructor : staysInMemory(type) ? type.getConstructors() : new Constructor<?>[0]) {
                for (int changed = 0; changed < constructor.getParameterCount(); changed++) {
                    int index = changed;
                    compare(constructor + " #" + index, other -> construct(constructor, other ? index : -1));
                }
                for (Method setter : type.getMethods()) {
                    if (setter.getName().startsWith("set") && setter.getParameterCount() == 1 && isOfObject(setter)) {
                        compare(type.getName() + "." + setter.getName(), other -> {
                            Object object = construct(constructor, -1);
                            setter.invoke(object, arguments(setter.getParameterTypes(), other ? 0 : -1));
                            return object;
                        });
                    }
                }
            }
        }

        assertThat(matchedThoughDifferent, is(empty()));
        assertThat(differedThoughEqual, is(empty()));
        assertThat(compared.size(), greaterThan(250));
    }

    /** Other constructors might touch a file, start a thread or look up a host. */
    private static boolean staysInMemory(Class<?> type) throws ReflectiveOperationException {
        if (Throwable.class.isAssignableFrom(type)) {
            return true;
        }
        boolean ofNetwork =
                type.getName().matches("javax?\\.net\\..*") && type != HttpCookie.class && type != URI.class;
        return !ofNetwork
                && type != File.class
                && !AutoCloseable.class.isAssignableFrom(type)
                && !BareTypesTest.isBare(type);
    }

    private static boolean isOfObject(Method method) {
        return !Modifier.isStatic(method.getModifiers());
    }

    private static Object construct(Constructor<?> constructor, int changed) throws ReflectiveOperationException {
        return constructor.newInstance(arguments(constructor.getParameterTypes(), changed));
    }

    private static Object[] arguments(Class<?>[] types, int changed) throws NoSuchMethodException {
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            if (!ARGUMENTS.containsKey(types[i])) {
                throw new NoSuchMethodException();
            }
            arguments[i] = ARGUMENTS.get(types[i]).get(i == changed ? 1 : 0);
        }
        return arguments;
    }

    private void compare(String origin, Maker maker) throws ReflectiveOperationException {
        Object one;
        Object twin;
        Object other;
        try {
            one = maker.make(false);
            twin = maker.make(false);
            other = maker.make(true);
        } catch (ReflectiveOperationException argumentsDoNotSuit) {
            return;
        }

        Object frozen = Freezer.freeze(one, new Budget("A sweep"));
        if (frozen instanceof FrozenObject node && node.shape.isUnreadable()) {
            // A snapshot of it is refused, so nothing matches it.
            return;
        }
        compared.add(one.getClass());
        boolean matchesOther = Likeness.differences("x", other, frozen).isEmpty();
        Map<String, String> properties = propertiesOf(one);
        // A getter that two objects of the same making answer differently tells the time or the like.
        properties.entrySet().retainAll(propertiesOf(twin).entrySet());
        properties.entrySet().removeAll(propertiesOf(other).entrySet());
        if (matchesOther && (!properties.isEmpty() || (one.equals(twin) && !one.equals(other)))) {
            matchedThoughDifferent.add(origin + " " + properties.keySet());
        }
        if (one.equals(twin) && !Likeness.differences("x", twin, frozen).isEmpty()) {
            differedThoughEqual.add(origin);
        }
    }

    private static Map<String, String> propertiesOf(Object object) throws IllegalAccessException {
        Map<String, String> properties = new HashMap<>();
        for (Method getter : object.getClass().getMethods()) {
            boolean changesIt = getter.getName().startsWith("getAnd");
            if (getter.getName().matches("(get|is)[A-Z].*")
                    && getter.getParameterCount() == 0
                    && isOfObject(getter)
                    && !changesIt
                    && !getter.getName().equals("getStackTrace")
                    && getter.canAccess(object)) {
                try {
                    properties.put(getter.getName(), Arrays.deepToString(new Object[] {getter.invoke(object)}));
                } catch (InvocationTargetException e) {
                    properties.put(getter.getName(), e.getCause().getClass().getName());
                }
            }
        }
        return properties;
    }

    private interface Maker {
        Object make(boolean withOtherArgument) throws ReflectiveOperationException;
    }
}
