package io.github.seamline.internal.graph;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What building a graph cannot decide by itself. */
public interface BuildRules {
    /** Returns an object of these types that runs none of their code. */
    Object standIn(StoredObject collaborator) throws ReflectiveOperationException;

    /** Returns the lambda or anonymous object that a field's initialiser gives it today, or null if it has none. */
    @Nullable
    Object codeFor(Field field, Object owner) throws ReflectiveOperationException;

    /** Returns the error to throw when code needs what the recording does not have. The clause says what it does. */
    Error cannotAnswer(String what);

    /**
     * Deals with an object whose class has changed. It is called when all else has been built.
     *
     * @param unknown the fields that the recording does not have
     * @param gone the recorded values of the fields that the class no longer has, collaborators aside
     */
    void rewire(ObjectId id, Object live, List<Field> unknown, Map<String, @Nullable Object> gone)
            throws ReflectiveOperationException;
}
