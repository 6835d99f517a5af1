package io.github.seamline.internal.replay;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.FieldFunctions;
import io.github.seamline.internal.graph.Bindings;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.ObjectId;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final WiredValues supply;
    private final Boundary boundary;
    private boolean buildingModel;

    Wiring(Bindings bindings, ClassLookup classes, Boundary boundary, List<String> unfilled) {
        this.unfilled = unfilled;
        this.bindings = bindings;
        this.supply = new WiredValues(bindings, classes, boundary);
        this.boundary = boundary;
    }

    /** Returns whether a constructor is running only to show what it gives new fields. It may fail without harm. */
    boolean isBuildingModel() {
        return buildingModel;
    }

    void rewire(ObjectId id, Object live, List<Field> unknown, Map<String, @Nullable Object> gone)
            throws ReflectiveOperationException {
        supply.beginFor(live, unknown, gone);
        List<Field> left = new ArrayList<>();
        for (Field field : unknown) {
            Object code = FieldFunctions.make(field, live, boundary.watcher);
            Object value = code != null
                    ? code
                    : field.isSynthetic()
                            ? enclosingObject(field.getType())
                            : supply.valueFor(field.getType(), field.getName());
            if (value != null) {
                FinalFields.set(field, live, value);
            }
            // Only the field's initialiser can know the arguments that were missing for an instance.
            if (value == null || (gone.isEmpty() && supply.lackedArguments.contains(value.getClass()))) {
                left.add(field);
            }
        }
        for (Map.Entry<String, @Nullable Object> field : gone.entrySet()) {
            moveToNewInstance(id, live, field.getKey(), field.getValue());
        }
        initialise(live, left);
    }

    /** Returns the first object of a class that came in, for a nested class that has become an inner one. */
    private @Nullable Object enclosingObject(Class<?> type) {
        return bindings.incoming().stream()
                .map(bindings::get)
                .filter(type::isInstance)
                .findFirst()
                .orElse(null);
    }

    private void moveToNewInstance(ObjectId id, Object live, String name, @Nullable Object value)
            throws ReflectiveOperationException {
        boolean moved = false;
        for (Object holder : supply.made) {
            for (Field field : WiredValues.fieldsOf(holder.getClass())) {
                if (field.getName().equals(name) && FinalFields.fits(field.getType(), value)) {
                    FinalFields.set(field, holder, value);
                    bindings.moveField(id, name, holder);
                    moved = true;
                }
            }
        }
        if (!moved && isStatic(live.getClass(), name)) {
            // The comparison of the final state shows whether the constant has the recorded value.
            bindings.moveField(id, name, live);
        } else if (!moved) {
            throw new SeamlineException("the field " + live.getClass().getName() + "." + name + " has gone. If it was"
                    + " renamed, replace its name in the file; else record again");
        }
    }

    private static boolean isStatic(Class<?> type, String name) {
        return Arrays.stream(type.getDeclaredFields())
                .anyMatch(field -> field.getName().equals(name) && Modifier.isStatic(field.getModifiers()));
    }

    /** Gives new fields that hold data what their initialisers give them in an object that is made for the purpose. */
    private void initialise(Object live, List<Field> fields) throws ReflectiveOperationException {
        Object model = null;
        buildingModel = true;
        try {
            model = fields.isEmpty() ? null : supply.construct(live.getClass());
        } catch (InvocationTargetException ignored) {
            // The fields keep their defaults, and a failure will say so.
        } finally {
            buildingModel = false;
        }
        for (Field field : fields) {
            Object value = model == null ? null : field.get(model);
            if (model != null && value != null) {
                FinalFields.set(field, live, value);
                ModelReferences.redirect(value, model, live);
                adopt(value, live);
            }
            if (Objects.equals(field.get(live), FinalFields.zero(field.getType()))) {
                unfilled.add("The recording does not know the field "
                        + field.getDeclaringClass().getSimpleName() + "." + field.getName()
                        + ", and nothing could be wired into it. If the code needs it, record again.");
            }
        }
    }

    /** Has an object of the project that a model made use the recorded collaborators and owner, and not the model's. */
    private void adopt(Object part, Object owner) throws ReflectiveOperationException {
        if (!boundary.isInProject(part.getClass()) || LiteralCodec.isLiteral(part) || isSingleton(part.getClass())) {
            return;
        }
        for (Field field : WiredValues.fieldsOf(part.getClass())) {
            Object recorded = field.getType() == owner.getClass()
                    ? owner
                    : supply.collaboratorFor(field.getType(), field.getName());
            if (recorded != null) {
                FinalFields.set(field, part, recorded);
            }
        }
    }

    /** The one instance of such a class outlives the replay, and must not be left with stand-ins. */
    private static boolean isSingleton(Class<?> type) {
        return Arrays.stream(type.getDeclaredFields())
                .anyMatch(field -> field.getType() == type && Modifier.isStatic(field.getModifiers()));
    }
}
