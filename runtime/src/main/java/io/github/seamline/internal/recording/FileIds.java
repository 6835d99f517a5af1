package io.github.seamline.internal.recording;

import io.github.seamline.internal.graph.ObjectId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each number that a file has for an object its one id. */
final class FileIds {
    /** By index. Seamline numbers objects from 1 as it first names them, so a number is mostly its index and 1. */
    private final List<ObjectId> all = new ArrayList<>();

    /** Those that have another number, in a file that was edited. */
    private final Map<Integer, ObjectId> renumbered = new HashMap<>();

    ObjectId of(int number) {
        ObjectId id = number > 0 && number <= all.size() ? all.get(number - 1) : null;
        id = id != null && id.number == number ? id : renumbered.get(number);
        if (id == null) {
            id = new ObjectId(number, all.size());
            all.add(id);
            if (number != all.size()) {
                renumbered.put(number, id);
            }
        }
        return id;
    }
}
