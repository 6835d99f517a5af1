package io.github.seamline.internal.recording;

import io.github.seamline.internal.graph.StateChange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one side hands to the other at one moment: some named values, and the changes that it has made to objects. */
public final class Handover {
    public static final String THIS = "this";
    public static final String TARGET = "$target";
    public static final String RESULT = "$result";
    public static final String THROWN = "$thrown";

    private static final String[] FIRST_ARGUMENTS = {"$1", "$2", "$3", "$4", "$5", "$6"};

    /** Stored values by name. A static field goes by its class and its own name, and a local by its name alone. */
    public final Map<String, @Nullable Object> values = new LinkedHashMap<>(4);

    public final List<StateChange> changes = new ArrayList<>(0);

    /** Its place among the handovers of its recording, which is the time of the graph. */
    public int time;

    /** Returns the name of the argument with an index from 0. */
    public static String argument(int index) {
        return index < FIRST_ARGUMENTS.length ? FIRST_ARGUMENTS[index] : "$" + (index + 1);
    }

    /** Returns whether a name is that of a static field. */
    public static boolean isStatic(String name) {
        return name.indexOf('.') >= 0;
    }
}
