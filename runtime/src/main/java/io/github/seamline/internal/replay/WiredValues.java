package io.github.seamline.internal.replay;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.graph.Bindings;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.ObjectParts;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.state.Collaborators;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds or makes what {@link Wiring} puts in a field or passes to a constructor, by its type and name. */
final class WiredValues {
    private final Bindings bindings;
    private final ClassLookup classes;
    private final Boundary boundary;
    private final Map<Class<?>, Object> instances = new HashMap<>();
    private final Set<Class<?>> underConstruction = new HashSet<>();

    /** The classes whose constructors were given null or zero, for want of anything better. */
    final Set<Class<?>> lackedArguments = new HashSet<>();

    /** The instances that were made for the object being wired. */
    final List<Object> made = new ArrayList<>();

    /** The recorded values of the fields that the object being wired no longer has. */
    private Map<String, @Nullable Object> orphans = new HashMap<>();

    /** The literals in the fields that it still has. A bean that was extracted may be given the same settings. */
    private Map<String, Object> settings = new HashMap<>();

    WiredValues(Bindings bindings, ClassLookup classes, Boundary boundary) {
        this.bindings = bindings;
        this.classes = classes;
        this.boundary = boundary;
    }

    /** The values that follow are for the unknown fields of this object. */
    void beginFor(Object live, List<Field> unknown, Map<String, @Nullable Object> gone) throws IllegalAccessException {
        orphans = gone;
        settings = settingsOf(live, unknown);
        made.clear();
        instances.putIfAbsent(live.getClass(), live);
    }

    @Nullable
    Object valueFor(Class<?> type, String name) throws ReflectiveOperationException {
        if (type.isPrimitive() || type == Object.class || type.isEnum() || type.isArray()) {
            return null;
        } else if (Collaborators.isLogger(type)) {
            return ObjectParts.loggerFor(type, classes);
        }
        Object collaborator = collaboratorFor(type, name);
        return collaborator != null ? collaborator : insideInstance(type);
    }

    @Nullable
    Object collaboratorFor(Class<?> type, String name) {
        if (type == Object.class) {
            return null;
        }
        List<ObjectId> fitting = new ArrayList<>();
        List<ObjectId> sameName = new ArrayList<>();
        bindings.incoming().forEach(id -> {
            if (type.isInstance(bindings.get(id)) && bindings.isStandIn(bindings.get(id), StoredKind.COLLABORATOR)) {
                fitting.add(id);
                if (Objects.requireNonNull(bindings.wayIn(id)).lastName().equals("." + name)) {
                    sameName.add(id);
                }
            }
        });
        List<ObjectId> best = sameName.size() == 1 ? sameName : fitting;
        if (best.size() > 1) {
            throw new SeamlineException("several collaborators fit the new field or parameter " + type.getSimpleName()
                    + " " + name + ": "
                    + best.stream()
                            .map(id -> String.valueOf(bindings.wayIn(id)))
                            .collect(Collectors.joining(", "))
                    + ". Give it the name of one of them, or record again");
        }
        return best.isEmpty() ? null : bindings.get(best.get(0));
    }

    private @Nullable Object insideInstance(Class<?> type) throws ReflectiveOperationException {
        for (Object instance : instances.values()) {
            if (type.isInstance(instance) && boundary.isInProject(type)) {
                return instance;
            }
        }
        Class<?> concrete = !boundary.isInProject(type)
                ? null
                : Modifier.isAbstract(type.getModifiers()) ? Implementations.onlyOneOf(type, classes) : type;
        Object instance = concrete == null ? null : construct(concrete);
        if (concrete == null || instance == null) {
            return null;
        }
        instances.put(concrete, instance);
        made.add(instance);
        for (Field field : fieldsOf(concrete)) {
            Object value = isInjected(field) ? settingFor(field.getType(), field.getName()) : null;
            if (value == null && field.get(instance) == null && !orphans.containsKey(field.getName())) {
                value = valueFor(field.getType(), field.getName());
            }
            if (value != null) {
                FinalFields.set(field, instance, value);
            }
        }
        return instance;
    }

    /** Runs the constructor with the most parameters, as Spring would where there is one to choose. */
    @Nullable
    Object construct(Class<?> type) throws ReflectiveOperationException {
        Optional<Constructor<?>> widest = Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> !constructor.isSynthetic())
                .max(Comparator.comparingInt(Constructor::getParameterCount));
        if (!widest.isPresent() || !underConstruction.add(type)) {
            return null;
        }
        try {
            java.lang.reflect.Parameter[] parameters = widest.get().getParameters();
            List<Field> fields = fieldsOf(type);
            @Nullable Object[] arguments = new Object[parameters.length];
            for (int i = 0; i < parameters.length; i++) {
                Class<?> wanted = parameters[i].getType();
                // Parameter names are seldom compiled in, so the next field of the same type gives the name.
                Optional<Field> field = fields.stream()
                        .filter(candidate -> candidate.getType() == wanted)
                        .findFirst();
                field.ifPresent(fields::remove);
                String name = parameters[i].isNamePresent()
                        ? parameters[i].getName()
                        : field.map(Field::getName).orElse("");
                Object value = orphans.containsKey(name) && FinalFields.fits(wanted, orphans.get(name))
                        ? orphans.get(name)
                        : settingFor(wanted, name);
                value = value != null ? value : valueFor(wanted, name);
                arguments[i] = value == null ? FinalFields.zero(wanted) : value;
                if (value == null) {
                    lackedArguments.add(type);
                }
            }
            return Jdk.accessible(widest.get()).newInstance(arguments);
        } finally {
            underConstruction.remove(type);
        }
    }

    private @Nullable Object settingFor(Class<?> type, String name) {
        Object setting = settings.get(name);
        return FinalFields.fits(type, setting) ? setting : null;
    }

    private static Map<String, Object> settingsOf(Object live, List<Field> unknown) throws IllegalAccessException {
        Map<String, Object> literals = new HashMap<>();
        for (Field field : fieldsOf(live.getClass())) {
            Object value = field.get(live);
            if (value != null && LiteralCodec.isLiteral(value) && !unknown.contains(field)) {
                literals.putIfAbsent(field.getName(), value);
            }
        }
        return literals;
    }

    /** Returns whether a container would set a field: it has an annotation such as {@code @Value}, or a setter. */
    private static boolean isInjected(Field field) {
        return field.getAnnotations().length > 0
                || Arrays.stream(field.getDeclaringClass().getDeclaredMethods())
                        .anyMatch(method -> method.getName().equalsIgnoreCase("set" + field.getName()));
    }

    static List<Field> fieldsOf(Class<?> type) throws IllegalAccessException {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; !Jdk.isJdkClass(owner); owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    fields.add(Jdk.accessible(field));
                }
            }
        }
        return fields;
    }
}
