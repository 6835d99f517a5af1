package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The states of the objects that a static field holds, saved when inside code first reads it. Comparing them later
 * shows whether the field is a constant, or whether the code changes its content. Objects of libraries are left out,
 * since they change for reasons of their own, and so is all beyond the first few hundred values.
 */
public final class SavedStates {
    private static final int MOST_VALUES = 500;

    public final Object root;

    private final IdentityHashMap<Object, @Nullable Object[]> states = new IdentityHashMap<>(4);

    public SavedStates(Object root, Predicate<Class<?>> inProject) throws ReflectiveOperationException {
        this.root = root;
        Deque<Object> pending = new ArrayDeque<>(Collections.singleton(root));
        int values = 0;
        for (Object next = pending.poll(); next != null && values < MOST_VALUES; next = pending.poll()) {
            ObjectForm form = ObjectForms.ofObject(next);
            // A formatter is set up again before each use, which is no change of state.
            boolean wanted = form.kind.isData()
                    && !form.isLiteral(next)
                    && !(next instanceof java.text.Format)
                    && (!form.mayBeCollaborator() || inProject.test(next.getClass()));
            if (wanted && !states.containsKey(next) && !isLarge(next, form)) {
                @Nullable Object[] parts = form.read(next);
                states.put(next, parts);
                values += parts.length;
                for (Object part : parts) {
                    if (part != null && !(part instanceof String)) {
                        pending.add(part);
                    }
                }
            }
        }
    }

    /** Only plain containers of the JDK and of known libraries are asked, since any other size() may be the program's code. */
    private static boolean isLarge(Object live, ObjectForm form) {
        Class<?> type = live.getClass();
        if (type.isArray()) {
            return Array.getLength(live) > MOST_VALUES;
        }
        boolean plain = (Jdk.isJdkClass(type) && form.kind != StoredKind.VIEW) || form instanceof LibraryTableForm;
        return plain
                && ((live instanceof Collection && ((Collection<?>) live).size() > MOST_VALUES)
                        || (live instanceof Map && ((Map<?, ?>) live).size() > MOST_VALUES));
    }

    public boolean wasEmptyMap() {
        @Nullable Object[] parts = states.get(root);
        return root instanceof Map && parts != null && parts.length == ObjectForms.of(root.getClass()).names.length;
    }

    /** An object further in may fill a field of its own on first use, which does not count. */
    @SuppressWarnings("ReferenceEquality")
    public boolean haveChanged() throws ReflectiveOperationException {
        for (Map.Entry<Object, @Nullable Object[]> saved : states.entrySet()) {
            Object live = saved.getKey();
            boolean counts = live == root || !ObjectForms.of(live.getClass()).mayBeCollaborator();
            if (counts && hasChanged(live, saved.getValue())) {
                return true;
            }
        }
        return false;
    }

    /** Gives each object that has changed its saved state again. */
    public void restore() throws ReflectiveOperationException {
        for (Map.Entry<Object, @Nullable Object[]> saved : states.entrySet()) {
            if (hasChanged(saved.getKey(), saved.getValue())) {
                ObjectForm form = ObjectForms.of(saved.getKey().getClass());
                form.setFields(saved.getKey(), saved.getValue());
                form.setItems(saved.getKey(), saved.getValue());
            }
        }
    }

    /** Returns the saved parts of an object, or null if it is none of these. */
    @Nullable
    Object @Nullable [] partsOf(Object live) {
        return states.get(live);
    }

    private static boolean hasChanged(Object live, @Nullable Object[] saved) throws ReflectiveOperationException {
        @Nullable Object[] now = ObjectForms.of(live.getClass()).read(live);
        return now.length != saved.length || !ObjectParts.same(saved, now, 0, now.length);
    }
}
