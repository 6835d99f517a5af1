package io.github.seamline.internal.explain;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.ReferenceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import io.github.seamline.internal.syntax.TypeVariables;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a plain, repeatable value for a type: 1, "text", a list of one element, an object made of such values. */
final class SampleValues {
    private static final int DEEPEST = 4;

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
    /** The types for which no value could be made, and null was written. The caller clears it as it needs. */
    final Set<String> unmade = new LinkedHashSet<>();

    private final TestDraft draft;
    private final FieldFiller filler;
    private SampleStyle style = SampleStyle.ALL.get(0);

    /**
     * Prepares to write values.
     *
     * @param wantedFields the names of the fields that the region reads from other objects, which samples must have set
     */
    SampleValues(TestDraft draft, Set<String> wantedFields) {
        this.filler = new FieldFiller(draft, this, wantedFields);
        this.draft = draft;
        this.instances = new ConstructionWriter(draft, this);
    }

    /** Returns null, zero or false, written so that it has a primitive type exactly. */
    static String neutral(Type type, boolean isVarArgs) {
        return isVarArgs || !type.isPrimitiveType()
                ? "null"
                : String.valueOf(SampleStyle.ALL.get(0).literal(type.asString()))
                        .replace('1', '0')
                        .replace("true", "false");
    }

    /** Writes something with the values of a style. */
    @Nullable
    String inStyle(SampleStyle other, Supplier<@Nullable String> writer) {
        SampleStyle before = style;
        style = other;
        try {
            return writer.get();
        } finally {
            style = before;
        }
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
        String code = write(type, isVarArgs, bindings, depth);
        if (code == null) {
            unmade.add(type.asString());
        }
        return code;
    }

    private @Nullable String write(Type type, boolean isVarArgs, Map<String, Type> bindings, int depth) {
        if (isVarArgs || type.isArrayType()) {
            return array(type, isVarArgs, bindings, depth);
        } else if (type.isWildcardType()) {
            Optional<ReferenceType> bound = type.findFirst(ReferenceType.class);
            return bound.isPresent() ? of(bound.get(), false, bindings, depth) : "\"text\"";
        } else if (!type.isClassOrInterfaceType()) {
            return style.literal(type.asString());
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
        } else if (known.declaration == null && draft.source.collaborators.isCollaborator(known, null)) {
            return stub(known);
        } else if (known.declaration == null || known.isLocal() || depth > DEEPEST) {
            return null;
        }
        return TypeResolver.isInterface(known.declaration)
                ? stub(known)
                : filler.fill(known, instances.of(known.declaration, arguments, depth), style.fillsAll, depth);
    }

    @Nullable
    String stub(KnownType type) {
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
        String value = String.join(", ", elements(() -> of(element, false, bindings, depth + 1)));
        int dimensions = type.getArrayLevel() + (isVarArgs ? 1 : 0);
        return "new " + erasure + " " + Backports.repeat("{", dimensions) + value + Backports.repeat("}", dimensions);
    }

    /** Writes as many elements as the style asks for; of objects, whose code is long, at most three. */
    private List<String> elements(Supplier<@Nullable String> writer) {
        List<String> elements = new ArrayList<>();
        while (elements.size() < style.size
                && (elements.size() < 3 || elements.get(0).length() < 12)) {
            elements.add(String.valueOf(inStyle(style.ofElement(elements.size()), writer)));
        }
        return elements;
    }

    /** Returns the primitive type that a wrapper holds, or the name of any other class. */
    static String unboxed(Class<?> type) {
        return type == Number.class
                ? "int"
                : java.lang.invoke.MethodType.methodType(type)
                        .unwrap()
                        .returnType()
                        .getName();
    }

    private @Nullable String scalar(Class<?> type) {
        if (type.getName().matches("java\\.(lang\\.(String|CharSequence|Object|Comparable)|io\\.Serializable)")) {
            return TestDraft.literal(style.text);
        } else if (type == java.math.BigDecimal.class || type == java.math.BigInteger.class) {
            return style.number == 1 ? "@.ONE" : "@.valueOf(" + style.number + ")";
        } else if ((type == StringBuilder.class || type == StringBuffer.class) && style.size > 1) {
            return "new @(" + TestDraft.literal(style.text) + ")";
        }
        String literal = style.literal(unboxed(type));
        return literal != null ? literal : JdkSamples.of(type);
    }

    private @Nullable String ofJdk(Class<?> type, List<Type> arguments, Map<String, Type> bindings, int depth) {
        String known = scalar(type);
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
        if (type == Class.class) {
            ClassOrInterfaceType bound = arguments.stream()
                    .findFirst()
                    .flatMap(each -> each.findFirst(ClassOrInterfaceType.class))
                    .orElse(null);
            KnownType held = bound == null ? KnownType.of(Object.class) : draft.source.types.of(bound);
            return held.jdk == Object.class
                    ? "String.class"
                    : held.isVisibleFrom(draft.packageName) ? draft.classOf(held) : null;
        } else if (type == java.util.Iterator.class || type == Stream.class) {
            return container(ArrayList.class, part) + (type == Stream.class ? ".stream()" : ".iterator()");
        } else if (type == Optional.class) {
            return draft.name(type) + (style.size == 0 ? ".empty()" : ".ofNullable(" + part.apply(0) + ")");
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
        if (style.size == 0) {
            return "new " + draft.name(type) + "<>()";
        } else if (!takesAnything
                && (key == null || value == null || (sorted && key.matches("(new |stub|create|fill).*")))) {
            return "new " + draft.name(type) + "<>()";
        }
        if (!isMap && style.size > 1 && key != null) {
            return "new " + draft.name(type) + "<>(" + draft.name(Arrays.class) + ".asList("
                    + String.join(", ", elements(() -> part.apply(0))) + "))";
        }
        return "new " + draft.name(type) + "<>(" + draft.name(Collections.class)
                + (isMap ? ".singletonMap(" + key + ", " : ".singletonList(") + value + "))";
    }

    /** Returns which of several equal choices, such as an enum's constants, the style takes: 0 for the first. */
    int variant() {
        return Math.floorMod(style.number - 1, 60);
    }
}
