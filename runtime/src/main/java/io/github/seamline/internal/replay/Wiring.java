package io.github.seamline.internal.replay;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.FieldFunctions;
import io.github.seamline.internal.graph.Bindings;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.ObjectParts;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.state.Collaborators;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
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

/**
 * Fills the fields that a recording does not know, so that extracting a class or a bean passes. A field gets the one
 * collaborator that fits, or else a new inside instance of the project's class, which is wired likewise. Recorded data
 * whose field has gone follows its name into such an instance.
 */
final class Wiring {
    /** Takes a sentence for each field that could not be filled. */
    private final List<String> unfilled;

    private final Bindings bindings;
    private final ClassLookup classes;
    private final Boundary boundary;
    private final Map<Class<?>, Object> instances = new HashMap<>();
    private final Set<Class<?>> underConstruction = new HashSet<>();
    private final List<Object> made = new ArrayList<>();
    private boolean buildingModel;

    /** The recorded values of the fields that the object being wired no longer has. */
    private Map<String, @Nullable Object> orphans = new HashMap<>();

    Wiring(Bindings bindings, ClassLookup classes, Boundary boundary, List<String> unfilled) {
        this.unfilled = unfilled;
        this.bindings = bindings;
        this.classes = classes;
        this.boundary = boundary;
    }

    /** Returns whether a constructor is running only to show what it gives new fields. It may fail without harm. */
    boolean isBuildingModel() {
        return buildingModel;
    }

    void rewire(ObjectId id, Object live, List<Field> unknown, Map<String, @Nullable Object> gone)
            throws ReflectiveOperationException {
        orphans = gone;
        made.clear();
        instances.putIfAbsent(live.getClass(), live);
        List<Field> left = new ArrayList<>();
        for (Field field : unknown) {
            Object code = FieldFunctions.make(field, live, boundary.watcher);
            Object value = code != null ? code : valueFor(field.getType(), field.getName());
            if (value != null) {
                FinalFields.set(field, live, value);
            } else {
                left.add(field);
            }
        }
        for (Map.Entry<String, @Nullable Object> field : gone.entrySet()) {
            moveToNewInstance(id, live, field.getKey(), field.getValue());
        }
        initialise(live, left);
    }

    private void moveToNewInstance(ObjectId id, Object live, String name, @Nullable Object value)
            throws ReflectiveOperationException {
        boolean moved = false;
        for (Object holder : made) {
            for (Field field : fieldsOf(holder.getClass())) {
                if (field.getName().equals(name) && FinalFields.fits(field.getType(), value)) {
                    FinalFields.set(field, holder, value);
                    bindings.moveField(id, name, holder);
                    moved = true;
                }
            }
        }
        if (!moved) {
            throw new SeamlineException("the field " + live.getClass().getName() + "." + name + " has gone. If it was"
                    + " renamed, replace its name in the file; else record again");
        }
    }

    /** Gives new fields that hold data what their initialisers give them in an object that is made for the purpose. */
    private void initialise(Object live, List<Field> fields) throws ReflectiveOperationException {
        Object model = null;
        buildingModel = true;
        try {
            model = fields.isEmpty() ? null : construct(live.getClass());
        } catch (InvocationTargetException ignored) {
            // The fields keep their defaults, and a failure will say so.
        } finally {
            buildingModel = false;
        }
        for (Field field : fields) {
            Object value = model == null ? null : field.get(model);
            if (value != null) {
                FinalFields.set(field, live, value);
            }
            if (Objects.equals(value, FinalFields.zero(field.getType())) || value == null) {
                unfilled.add("The recording does not know the field "
                        + field.getDeclaringClass().getSimpleName() + "." + field.getName()
                        + ", and nothing could be wired into it. If the code needs it, record again.");
            }
        }
    }

    private @Nullable Object valueFor(Class<?> type, String name) throws ReflectiveOperationException {
        if (type.isPrimitive() || type == Object.class || type.isEnum() || type.isArray()) {
            return null;
        } else if (Collaborators.isLogger(type)) {
            return ObjectParts.loggerFor(type, classes);
        }
        List<ObjectId> fitting = new ArrayList<>();
        List<ObjectId> sameName = new ArrayList<>();
        bindings.incoming().forEach((id, path) -> {
            if (type.isInstance(bindings.get(id)) && bindings.isStandIn(bindings.get(id), StoredKind.COLLABORATOR)) {
                fitting.add(id);
                if (path.lastName().equals("." + name)) {
                    sameName.add(id);
                }
            }
        });
        List<ObjectId> best = sameName.size() == 1 ? sameName : fitting;
        if (best.size() > 1) {
            throw new SeamlineException("several collaborators fit the new field or parameter " + type.getSimpleName()
                    + " " + name + ": "
                    + best.stream()
                            .map(id -> String.valueOf(bindings.incoming().get(id)))
                            .collect(Collectors.joining(", "))
                    + ". Give it the name of one of them, or record again");
        }
        return best.isEmpty() ? insideInstance(type) : bindings.get(best.get(0));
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
            Object value = field.get(instance) == null && !orphans.containsKey(field.getName())
                    ? valueFor(field.getType(), field.getName())
                    : null;
            if (value != null) {
                FinalFields.set(field, instance, value);
            }
        }
        return instance;
    }

    /** Runs the constructor with the most parameters, as Spring would where there is one to choose. */
    private @Nullable Object construct(Class<?> type) throws ReflectiveOperationException {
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
                // Parameter names are seldom compiled in. The field of the same type that comes next has the name to go
                // by.
                Optional<Field> field = fields.stream()
                        .filter(candidate -> candidate.getType() == wanted)
                        .findFirst();
                field.ifPresent(fields::remove);
                String name = parameters[i].isNamePresent()
                        ? parameters[i].getName()
                        : field.map(Field::getName).orElse("");
                Object value = orphans.containsKey(name) && FinalFields.fits(wanted, orphans.get(name))
                        ? orphans.get(name)
                        : valueFor(wanted, name);
                arguments[i] = value == null ? FinalFields.zero(wanted) : value;
            }
            return Jdk.accessible(widest.get()).newInstance(arguments);
        } finally {
            underConstruction.remove(type);
        }
    }

    private static List<Field> fieldsOf(Class<?> type) throws IllegalAccessException {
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
