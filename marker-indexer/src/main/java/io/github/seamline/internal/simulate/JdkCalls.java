package io.github.seamline.internal.simulate;

import io.github.seamline.internal.resolve.KnownType;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Really calls those methods of the JDK that only compute. Nothing here reads or writes a file, the clock, the network
 * or a setting of the JVM, whatever the simulated source says: any other call has an unknown result.
 */
final class JdkCalls {
    /** The cost of passing a value to a parameter that cannot take it. */
    static final int NO_FIT = 1000;

    /** The most elements or characters that a simulated value may have. */
    static final int LARGEST = 5000;

    private static final Pattern COMPUTING_CLASSES = Pattern.compile(
            "java\\.lang\\.(Object|String|StringBuilder|StringBuffer|Math|StrictMath|Integer|Long|Short|Byte|Double|Float|Boolean|Character)"
                    + "|java\\.math\\.\\w+|java\\.util\\.regex\\.(Pattern|Matcher)|java\\.text\\.ParsePosition|java\\.nio\\.(Heap)?CharBuffer"
                    + "|java\\.util\\.stream\\.(Collectors|\\w+Pipeline|\\w+Ops)(\\$.*)?"
                    + "|java\\.util\\.(Objects|Optional(Int|Long|Double)?|Arrays|Collections|ImmutableCollections|StringJoiner|StringTokenizer|Vector|Stack|Hashtable|ArrayDeque"
                    + "|(Abstract|Array|Linked)?List|(Abstract|Hash|LinkedHash|Tree|concurrent\\.ConcurrentHash)?(Map|Set))(\\$.*)?");

    /** The methods of those classes that depend on more than their arguments, or can take very long. */
    private static final Pattern EXCLUDED_METHODS = Pattern.compile(
            "random|shuffle|wait|notify.*|getInteger|getLong|getBoolean|hash(Code)?|parallel.*|.*Prime|modPow|intern|resolveConstantDesc");

    private static final Pattern CLASS_QUERIES = Pattern.compile(
            "is[A-Z]\\w*|get(Simple|Canonical|Type)?Name|getComponentType|getSuperclass|getInterfaces|getModifiers|get(Enclosing|Declaring)Class|equals");
    private static final List<Class<?>> WIDENING = Arrays.asList(
            Byte.class, Short.class, Character.class, Integer.class, Long.class, Float.class, Double.class);

    private final Map<String, List<Executable>> overloads = new HashMap<>();

    /** Returns a value, or Unknown in place of one so large that working with it would be slow. */
    static Object bounded(Object value) {
        boolean isLarge = value instanceof CharSequence
                ? ((CharSequence) value).length() > LARGEST
                : value instanceof java.math.BigDecimal
                        ? ((java.math.BigDecimal) value).precision()
                                        + Math.abs((long) ((java.math.BigDecimal) value).scale())
                                > LARGEST
                        : value instanceof java.math.BigInteger
                                ? ((java.math.BigInteger) value).bitLength() > LARGEST
                                : value instanceof Collection && ((Collection<?>) value).size() > LARGEST;
        return isLarge ? Unknown.VALUE : value;
    }

    static @Nullable Object constant(Class<?> owner, String name) {
        try {
            Field field = owner.getField(name);
            boolean isSafe = COMPUTING_CLASSES.matcher(owner.getName()).matches()
                    || field.getType().isPrimitive();
            return isSafe
                            && Modifier.isStatic(field.getModifiers())
                            && owner.getName().matches("java\\.(lang|util|math|sql|text)\\..*")
                    ? field.get(null)
                    : new SimulatedObject(KnownType.of(field.getType()));
        } catch (ReflectiveOperationException | LinkageError e) {
            return Unknown.VALUE;
        }
    }

    /**
     * Calls a method, or with the name {@code new} a constructor.
     *
     * @param receiver null for a static method or a constructor
     */
    @Nullable
    Object call(Class<?> owner, @Nullable Object receiver, String name, List<@Nullable Object> arguments) {
        if (receiver != null && bounded(receiver) == Unknown.VALUE) {
            return Unknown.VALUE;
        }
        Executable best = null;
        int bestCost = NO_FIT;
        for (Executable each : overloads.computeIfAbsent(owner.getName() + "." + name, key -> find(owner, name))) {
            int cost = receiver == null && each instanceof Method && !Modifier.isStatic(each.getModifiers())
                    ? NO_FIT
                    : cost(each, arguments);
            if (cost < bestCost) {
                best = each;
                bestCost = cost;
            }
        }
        boolean onlyStores =
                name.matches("add|put|append|set|push|offer|requireNonNull|singleton\\w*|asList|of(Nullable)?");
        boolean takesAnyNumber =
                owner.getName().matches("java\\.lang\\.(Math|Integer|Long|Double|Float|Short|Byte|Character)")
                        || name.matches("append|valueOf|add|put");
        if (best == null
                || arguments.stream()
                        .anyMatch(each -> (each == Unknown.VALUE && !onlyStores)
                                || (!takesAnyNumber
                                        && each instanceof Integer
                                        && Math.abs((long) (Integer) each) > LARGEST))) {
            return name.equals("new") ? new SimulatedObject(KnownType.of(owner)) : Unknown.VALUE;
        }
        return invoke(best, receiver, arguments);
    }

    private static @Nullable Object invoke(
            Executable target, @Nullable Object receiver, List<@Nullable Object> arguments) {
        Class<?>[] parameters = target.getParameterTypes();
        @Nullable Object[] values = new Object[parameters.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = i == values.length - 1 && spreads(target, arguments)
                    ? ArrayValues.of(parameters[i].getComponentType(), arguments.subList(i, arguments.size()))
                    : passAs(parameters[i], arguments.get(i));
        }
        try {
            Object result = target instanceof Method
                    ? ((Method) target).invoke(receiver, values)
                    : ((Constructor<?>) target).newInstance(values);
            return result == null ? null : bounded(result);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof AbruptCompletion) {
                throw (AbruptCompletion) e.getCause();
            }
            // A simulated object fails every cast, where the real one may not.
            if (e.getCause() instanceof ClassCastException || e.getCause() instanceof Error) {
                return Unknown.VALUE;
            }
            throw AbruptCompletion.throwing(Objects.requireNonNull(e.getCause()).getClass());
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            return Unknown.VALUE;
        }
    }

    private static @Nullable Object passAs(Class<?> parameter, @Nullable Object value) {
        return value instanceof SimulatedLambda && SimulatedLambda.fits(parameter)
                ? ((SimulatedLambda) value).as(parameter)
                : Arithmetic.convert(parameter.getName(), value);
    }

    private static List<Executable> find(Class<?> owner, String name) {
        boolean isAllowed = owner == Class.class
                ? CLASS_QUERIES.matcher(name).matches()
                : owner == System.class
                        ? name.equals("arraycopy")
                        : owner == Array.class
                                ? name.matches("getLength|get|set|newInstance")
                                : name.equals("getClass")
                                        || (COMPUTING_CLASSES
                                                        .matcher(owner.getName())
                                                        .matches()
                                                && !EXCLUDED_METHODS
                                                        .matcher(name)
                                                        .matches());
        List<Executable> found = new ArrayList<>();
        if (isAllowed && name.equals("new")) {
            found.addAll(Arrays.asList(owner.getConstructors()));
        } else if (isAllowed) {
            addMethods(owner, name, found);
        }
        // Reflection's order is not specified, and the same source must always give the same test.
        found.sort(Comparator.comparing(Executable::toString));
        return found;
    }

    /** An iterator's class, for one, is not public, so its methods are called through its interfaces. */
    private static void addMethods(@Nullable Class<?> type, String name, List<Executable> found) {
        if (type != null && Modifier.isPublic(type.getModifiers())) {
            Arrays.stream(type.getMethods())
                    .filter(method -> method.getName().equals(name)
                            && Modifier.isPublic(method.getDeclaringClass().getModifiers()))
                    .forEach(found::add);
        } else if (type != null) {
            addMethods(type.getSuperclass(), name, found);
            Arrays.stream(type.getInterfaces()).forEach(each -> addMethods(each, name, found));
        }
    }

    private static boolean spreads(Executable target, List<@Nullable Object> arguments) {
        int last = target.getParameterCount() - 1;
        return target.isVarArgs()
                && (arguments.size() != last + 1
                        || cost(target.getParameterTypes()[last], arguments.get(last)) >= NO_FIT);
    }

    private static int cost(Executable target, List<@Nullable Object> arguments) {
        Class<?>[] parameters = target.getParameterTypes();
        boolean spreads = spreads(target, arguments);
        if (spreads ? arguments.size() < parameters.length - 1 : arguments.size() != parameters.length) {
            return NO_FIT;
        }
        int total = spreads ? 100 : 0;
        for (int i = 0; i < arguments.size(); i++) {
            total += cost(
                    spreads && i >= parameters.length - 1
                            ? parameters[parameters.length - 1].getComponentType()
                            : parameters[i],
                    arguments.get(i));
        }
        return total;
    }

    /** Returns how badly a value fits a parameter: 0 if exactly, more for each conversion, {@link #NO_FIT} if not at all. */
    static int cost(Class<?> parameter, @Nullable Object value) {
        if (value == null) {
            return parameter.isPrimitive() ? NO_FIT : parameter.isArray() ? 2 : 1;
        } else if (value instanceof SimulatedLambda && SimulatedLambda.fits(parameter)) {
            return 0;
        } else if (!parameter.isPrimitive()) {
            return !parameter.isInstance(value)
                    ? NO_FIT
                    : parameter == value.getClass() ? 7 : parameter == Object.class ? 9 : 8;
        }
        Class<?> box = MethodType.methodType(parameter).wrap().returnType();
        int from = WIDENING.indexOf(value.getClass());
        int to = WIDENING.indexOf(box);
        return box == value.getClass() ? 0 : from >= 0 && to > from && box != Character.class ? to - from : NO_FIT;
    }
}
