package io.github.seamline.internal.explain;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.type.ReferenceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.syntax.TypeVariables;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a plain, repeatable value for a type: 1, "text", a list of one element, an object made of such values. */
final class SampleValues {
    private static final int DEEPEST = 4;

    private static final Map<String, String> PRIMITIVES = new HashMap<>();

    static {
        PRIMITIVES.put("int", "1");
        PRIMITIVES.put("long", "1L");
        PRIMITIVES.put("double", "1.0");
        PRIMITIVES.put("float", "1.0f");
        PRIMITIVES.put("short", "(short) 1");
        PRIMITIVES.put("byte", "(byte) 1");
        PRIMITIVES.put("char", "'a'");
        PRIMITIVES.put("boolean", "true");
    }

    /** The classes that fit, and the code; in it {@code @} stands for the class's own name. */
    private static final Map<String, String> JDK = table(
            "lang.String lang.CharSequence lang.Object lang.Comparable io.Serializable",
            "\"text\"",
            "lang.Integer lang.Number",
            "1",
            "lang.Long",
            "1L",
            "lang.Double",
            "1.0",
            "lang.Float",
            "1.0f",
            "lang.Short",
            "(short) 1",
            "lang.Byte",
            "(byte) 1",
            "lang.Character",
            "'a'",
            "lang.Boolean",
            "true",
            "math.BigDecimal math.BigInteger",
            "@.ONE",
            "util.Date sql.Date sql.Time sql.Timestamp",
            "new @(0L)",
            "time.LocalDate",
            "@.of(2000, 1, 1)",
            "time.LocalDateTime",
            "@.of(2000, 1, 1, 12, 0)",
            "time.LocalTime",
            "@.NOON",
            "time.Instant",
            "@.EPOCH",
            "time.ZonedDateTime time.OffsetDateTime",
            "@.parse(\"2000-01-01T12:00Z\")",
            "time.Duration time.Period",
            "@.ofDays(1)",
            "time.YearMonth",
            "@.of(2000, 1)",
            "time.ZoneId",
            "@.of(\"UTC\")",
            "time.Clock",
            "@.fixed(java.time.Instant.EPOCH, java.time.ZoneOffset.UTC)",
            "util.Locale",
            "@.US",
            "util.UUID",
            "new @(0L, 1L)",
            "util.regex.Pattern",
            "@.compile(\"t\")",
            "nio.charset.Charset",
            "@.forName(\"UTF-8\")",
            "util.TimeZone",
            "@.getTimeZone(\"UTC\")",
            "util.Currency",
            "@.getInstance(\"EUR\")",
            "util.Random",
            "new @(1L)",
            "util.Calendar",
            "new java.util.GregorianCalendar(2000, 0, 1)",
            "io.Reader io.StringReader",
            "new java.io.StringReader(\"text\")",
            "io.BufferedReader",
            "new @(new java.io.StringReader(\"text\"))",
            "io.InputStream io.ByteArrayInputStream",
            "new java.io.ByteArrayInputStream(new byte[] {1})",
            "io.Writer",
            "new java.io.StringWriter()",
            "io.PrintWriter",
            "new @(new java.io.StringWriter())",
            "io.OutputStream",
            "new java.io.ByteArrayOutputStream()",
            "io.PrintStream",
            "new @(new java.io.ByteArrayOutputStream())");

    /** The first of these that fits a collection's type is made. */
    private static final List<Class<?>> CONTAINERS = Arrays.asList(
            ArrayList.class,
            LinkedHashSet.class,
            java.util.LinkedList.class,
            LinkedHashMap.class,
            TreeSet.class,
            TreeMap.class,
            ArrayDeque.class,
            java.util.Vector.class,
            java.util.Hashtable.class,
            ConcurrentHashMap.class);

    final ConstructionWriter instances;
    private final TestDraft draft;

    SampleValues(TestDraft draft) {
        this.draft = draft;
        this.instances = new ConstructionWriter(draft, this);
    }

    /** Returns null, zero or false, written so that it has a primitive type exactly. */
    static String neutral(Type type, boolean isVarArgs) {
        return isVarArgs || !type.isPrimitiveType()
                ? "null"
                : PRIMITIVES.getOrDefault(type.asString(), "").replace('1', '0').replace("true", "false");
    }

    /** Returns the code of a value, or null if none can be made. */
    @Nullable
    String of(Type type, boolean isVarArgs) {
        return of(type, isVarArgs, Collections.emptyMap(), 0);
    }

    /**
     * Returns the code of a value that is a part of another.
     *
     * @param bindings the types that the type variables in the type stand for
     */
    @Nullable
    String of(Type type, boolean isVarArgs, Map<String, Type> bindings, int depth) {
        if (isVarArgs || type.isArrayType()) {
            return array(type, isVarArgs, bindings, depth);
        } else if (type.isWildcardType()) {
            Optional<ReferenceType> bound = type.findFirst(ReferenceType.class);
            return bound.isPresent() ? of(bound.get(), false, bindings, depth) : "\"text\"";
        } else if (!type.isClassOrInterfaceType()) {
            return PRIMITIVES.get(type.asString());
        }
        TypeParameter variable = TypeVariables.declarationOf(type);
        Type bound = variable == null ? null : bindings.get(variable.getNameAsString());
        if (bound != null) {
            return of(bound, false, Collections.emptyMap(), depth);
        }
        KnownType known = draft.source.types.of(type.asClassOrInterfaceType());
        List<Type> arguments = type.asClassOrInterfaceType().getTypeArguments().orElseGet(NodeList::new).stream()
                .map(each -> bindings.getOrDefault(each.asString(), each))
                .collect(Collectors.toList());
        if (variable != null
                && variable.getTypeBound().size() > 1
                && !Number.class.equals(known.jdk)
                && !CharSequence.class.equals(known.jdk)) {
            return null;
        } else if (known.jdk != null) {
            return ofJdk(known.jdk, arguments, bindings, depth);
        } else if (known.declaration == null || known.isLocal() || depth > DEEPEST) {
            return null;
        }
        return TypeResolver.isInterface(known.declaration)
                ? stub(known)
                : instances.of(known.declaration, arguments, depth);
    }

    private @Nullable String stub(KnownType type) {
        boolean sealed = type.declaration != null
                && type.declaration.hasModifier(com.github.javaparser.ast.Modifier.Keyword.SEALED);
        return sealed ? null : draft.use(TestDraft.Support.STUB, draft.classOf(type));
    }

    private @Nullable String array(Type type, boolean isVarArgs, Map<String, Type> bindings, int depth) {
        String erasure = draft.erasure(type, isVarArgs);
        Type element = type.getElementType();
        if (erasure == null || bindings.containsKey(element.asString())) {
            return null;
        }
        String value = String.valueOf(of(element, false, bindings, depth + 1));
        int dimensions = type.getArrayLevel() + (isVarArgs ? 1 : 0);
        return "new " + erasure + " " + Backports.repeat("{", dimensions) + value + Backports.repeat("}", dimensions);
    }

    private @Nullable String ofJdk(Class<?> type, List<Type> arguments, Map<String, Type> bindings, int depth) {
        String known = JDK.get(type.getName());
        if (type == Comparable.class && !arguments.isEmpty() && TypeVariables.declarationOf(arguments.get(0)) == null) {
            return null;
        } else if (known != null) {
            return known.contains("@") ? known.replace("@", draft.name(type)) : known;
        } else if (type.isEnum()) {
            return Arrays.stream(type.getFields())
                    .filter(Field::isEnumConstant)
                    .findFirst()
                    .map(first -> draft.name(type) + "." + first.getName())
                    .orElse(null);
        }
        IntFunction<@Nullable String> part =
                index -> index < arguments.size() ? of(arguments.get(index), false, bindings, depth + 1) : "\"text\"";
        if (type == Class.class
                && arguments.stream().allMatch(argument -> argument.asString().equals("?"))) {
            return "String.class";
        } else if (type == Optional.class) {
            return draft.name(type) + ".ofNullable(" + part.apply(0) + ")";
        }
        boolean holds = Iterable.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
        Class<?> container = CONTAINERS.stream()
                .filter(each -> holds && type.isAssignableFrom(each))
                .findFirst()
                .orElse(null);
        if (container != null) {
            return container(container, part);
        } else if (type.isInterface()) {
            return type == Path.class ? null : stub(KnownType.of(type));
        }
        boolean harmless = Throwable.class.isAssignableFrom(type)
                || type.getName()
                        .matches(
                                "java\\.(util\\..*|lang\\.StringB.*|io\\.(StringWriter|ByteArrayOutputStream)|text\\..*)");
        if (!harmless || Modifier.isAbstract(type.getModifiers()) || type == java.util.Timer.class) {
            return null;
        }
        List<List<Class<?>>> constructors = Arrays.stream(type.getConstructors())
                .map(each -> Arrays.<Class<?>>asList(each.getParameterTypes()))
                .collect(Collectors.toList());
        String argument = constructors.contains(Arrays.<Class<?>>asList())
                ? ""
                : constructors.contains(Arrays.<Class<?>>asList(String.class)) ? "\"text\"" : null;
        return argument == null
                ? null
                : "new " + draft.name(type) + (type.getTypeParameters().length > 0 ? "<>(" : "(") + argument + ")";
    }

    private String container(Class<?> type, IntFunction<@Nullable String> part) {
        boolean isMap = Map.class.isAssignableFrom(type);
        String key = part.apply(0);
        String value = isMap ? part.apply(1) : key;
        boolean sorted = type == TreeSet.class || type == TreeMap.class;
        boolean takesAnything = type == ArrayList.class || type == LinkedHashSet.class || type == LinkedHashMap.class;
        if (!takesAnything && (key == null || value == null || (sorted && key.matches("(new |stub|create).*")))) {
            return "new " + draft.name(type) + "<>()";
        }
        return "new " + draft.name(type) + "<>(" + draft.name(Collections.class)
                + (isMap ? ".singletonMap(" + key + ", " : ".singletonList(") + value + "))";
    }

    private static Map<String, String> table(String... rows) {
        Map<String, String> table = new HashMap<>();
        for (int i = 0; i < rows.length; i += 2) {
            for (String name : rows[i].split(" ", -1)) {
                table.put("java." + name, rows[i + 1]);
            }
        }
        return table;
    }
}
