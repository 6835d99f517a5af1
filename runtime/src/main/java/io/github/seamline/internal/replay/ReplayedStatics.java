package io.github.seamline.internal.replay;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.SavedStates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The project's static fields as one replay sees them. Reads and writes go to a table here, so the real fields stay as
 * they are. Only a field that the recording does not have is read for real, and what the code changes in the object
 * that it holds is put back afterwards.
 */
final class ReplayedStatics {
    /** The values of the fields that the recording gave, or that the code has written. */
    final Map<String, @Nullable Object> values = new HashMap<>();

    final Set<String> written = new LinkedHashSet<>();

    private final Boundary boundary;
    private final MovedStatics moved;
    private final Map<String, SavedStates> real = new LinkedHashMap<>();

    /** The fields that the recording does not have, and that the code has found empty. */
    private final Set<String> foundEmpty = new HashSet<>();

    ReplayedStatics(Boundary boundary, MovedStatics moved) {
        this.boundary = boundary;
        this.moved = moved;
    }

    /** Returns what the code is to read from a field that really holds {@code held}. */
    @Nullable
    Object read(StaticField field, @Nullable Object held) throws ReflectiveOperationException {
        String name = moved.recordedName(field, values);
        Object value = values.get(name);
        if (values.containsKey(name) && FinalFields.fits(field.type(), value)) {
            return value == null ? FinalFields.zero(field.type()) : value;
        } else if (held == null) {
            foundEmpty.add(name);
        } else if (!real.containsKey(field.name)) {
            real.put(field.name, new SavedStates(held, boundary::isInProject));
        }
        return held;
    }

    void write(StaticField field, @Nullable Object value) {
        String name = moved.recordedName(field, values);
        // A new field that is filled on first use with an object of the project is wiring, as a singleton's is.
        boolean wiring = foundEmpty.remove(name)
                && value != null
                && boundary.isInProject(value.getClass())
                && !LiteralCodec.isLiteral(value);
        values.put(name, value);
        if (!wiring) {
            written.add(name);
        }
    }

    /** Returns the fields that the recording does not have, and whose objects the code has changed. */
    List<String> changedInPlace() throws ReflectiveOperationException {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, SavedStates> field : real.entrySet()) {
            // A map that starts empty is taken for a cache, which a refactoring may add.
            if (!field.getValue().wasEmptyMap() && field.getValue().haveChanged()) {
                names.add(field.getKey());
            }
        }
        return names;
    }

    void putBack() throws ReflectiveOperationException {
        List<SavedStates> latestFirst = new ArrayList<>(real.values());
        Collections.reverse(latestFirst);
        for (SavedStates states : latestFirst) {
            states.restore();
        }
    }
}
