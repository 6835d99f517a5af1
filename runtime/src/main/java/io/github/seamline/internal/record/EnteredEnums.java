package io.github.seamline.internal.record;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.SavedStates;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the enum constants that a pass changes, as it may an enum singleton. A recording has only their names. */
final class EnteredEnums {
    private final Predicate<Class<?>> inProject;

    /** For each constant whose methods have run, an array of the values that its fields had at first. */
    private final Map<Enum<?>, SavedStates> atFirst = new LinkedHashMap<>(0);

    EnteredEnums(Predicate<Class<?>> inProject) {
        this.inProject = inProject;
    }

    void enter(Enum<?> constant) throws ReflectiveOperationException {
        if (!atFirst.containsKey(constant)) {
            atFirst.put(constant, new SavedStates(fieldsOf(constant), inProject));
        }
    }

    /** Returns a sentence for each constant that has changed. */
    List<String> notes() throws ReflectiveOperationException {
        List<String> notes = new ArrayList<>();
        for (Map.Entry<Enum<?>, SavedStates> entered : atFirst.entrySet()) {
            Enum<?> constant = entered.getKey();
            // With today's values in the saved array, one comparison covers the fields and what lies behind them.
            @Nullable Object[] now = fieldsOf(constant);
            System.arraycopy(now, 0, entered.getValue().root, 0, now.length);
            if (entered.getValue().haveChanged()) {
                notes.add("the enum constant " + LiteralCodec.text(constant)
                        + " has changed, and its state is not recorded. Put "
                        + ClassLookup.simple(constant.getDeclaringClass().getName()) + ".class in outside");
            }
        }
        return notes;
    }

    private static @Nullable Object[] fieldsOf(Object constant) throws IllegalAccessException {
        List<@Nullable Object> values = new ArrayList<>();
        for (Class<?> owner = constant.getClass(); owner != Enum.class; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    values.add(Jdk.accessible(field).get(constant));
                }
            }
        }
        return values.toArray();
    }
}
