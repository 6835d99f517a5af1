package io.github.seamline.internal.replay;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.ObjectParts;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * A new field gets its value from a model of its object. What that value holds may refer to the model, as the lambdas do in a
 * table that has replaced a switch. This makes them refer to the object that is replayed.
 */
@SuppressWarnings("ReferenceEquality")
final class ModelReferences {
    /** What an initialiser makes is small. A value that leads to more than this has led into a shared object. */
    private static final int MOST_OBJECTS = 1_000;

    private ModelReferences() {}

    static void redirect(Object value, Object model, Object replayed) throws ReflectiveOperationException {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Collections.addAll(seen, value, model, replayed);
        List<Object> reached = new ArrayList<>(Collections.singleton(value));
        for (int i = 0; i < reached.size() && i < MOST_OBJECTS; i++) {
            Object holder = reached.get(i);
            boolean hasOwnFields = !Jdk.isJdkClass(holder.getClass());
            for (Field field :
                    hasOwnFields ? Reflection.instanceFields(holder.getClass()) : Collections.<Field>emptyList()) {
                if (field.get(holder) == model) {
                    FinalFields.set(field, holder, replayed);
                }
            }
            for (Object part : ObjectParts.partsOfData(holder)) {
                if (part != null && !LiteralCodec.isLiteral(part) && seen.add(part)) {
                    reached.add(part);
                }
            }
        }
    }
}
