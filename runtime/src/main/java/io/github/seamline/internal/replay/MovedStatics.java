package io.github.seamline.internal.replay;

import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.recording.Recording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds today's static field for a recorded one that has gone: one of the same name in another class, or for a
 * collaborator the one that it fits.
 */
final class MovedStatics {
    private final Set<String> recorded;
    private final Set<String> gone = new TreeSet<>();
    private final Set<String> holdingWiring = new HashSet<>();
    private final Map<String, String> recordedNames = new HashMap<>();
    private final List<String> hints;

    /** {@code hints} has a sentence for each field that has gone, until it is found. */
    MovedStatics(Recording recording, ClassLookup classes, List<String> hints) {
        this.hints = hints;
        recorded = recording.statics.keySet();
        recording.statics.forEach((name, value) -> {
            if (!exists(name, classes)) {
                gone.add(name);
                hints.add(hintOn(name));
                if (recording.graph.isWiring(value)) {
                    holdingWiring.add(name);
                }
            }
        });
    }

    /** Returns the name that the recording has for a field, or its own. {@code values} has what the fields hold. */
    String recordedName(StaticField field, Map<String, @Nullable Object> values) {
        if (!gone.isEmpty() && !recorded.contains(field.name) && !recordedNames.containsKey(field.name)) {
            List<String> fitting = gone.stream()
                    .filter(name -> FinalFields.fits(field.type(), values.get(name)))
                    .collect(Collectors.toList());
            List<String> sameName = fitting.stream()
                    .filter(name -> ownName(name).equals(ownName(field.name)))
                    .collect(Collectors.toList());
            fitting.removeIf(name -> !holdingWiring.contains(name) || field.type() == Object.class);
            List<String> best = sameName.isEmpty() ? fitting : sameName;
            if (best.size() == 1) {
                recordedNames.put(field.name, best.get(0));
                gone.remove(best.get(0));
                hints.remove(hintOn(best.get(0)));
            }
        }
        return recordedNames.getOrDefault(field.name, field.name);
    }

    private static boolean exists(String name, ClassLookup classes) {
        Class<?> owner = classes.find(name.substring(0, name.lastIndexOf('.')));
        try {
            return owner != null
                    && Arrays.stream(owner.getDeclaredFields())
                            .anyMatch(field -> field.getName().equals(ownName(name)));
        } catch (LinkageError typeOfAFieldIsMissing) {
            return true;
        }
    }

    private static String ownName(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static String hintOn(String name) {
        return "The recording has the static field " + name
                + ", which has gone. If it was renamed, replace its name in the file.";
    }
}
