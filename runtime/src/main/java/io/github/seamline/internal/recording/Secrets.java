package io.github.seamline.internal.recording;

import io.github.seamline.internal.graph.LiteralText;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.StateChange;
import io.github.seamline.internal.graph.StoredObject;
import io.github.seamline.internal.graph.ValuePath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps values out of a recording, and finds those that look as if they should be. */
public final class Secrets {
    private static final Pattern SUSPECT = Pattern.compile(
            "(?i).*(passw(or)?d|pwd|secret|token|credential|api_?key|private_?key|cvv|cardn(o|umber)|authorization)\\W*");

    /** A shorter secret would be found inside too many other texts. */
    private static final int SHORTEST_SOUGHT = 4;

    private final Recording recording;
    private final Map<ObjectId, List<StateChange>> changes = new HashMap<>();

    /** The indexes of the objects that have been visited, for each state of the patterns. */
    private final Map<Object, BitSet> visited = new HashMap<>();

    private final Deque<Runnable> pending = new ArrayDeque<>();
    private final Set<String> omittedTexts = new HashSet<>();
    private final Matcher suspectName = SUSPECT.matcher("");
    private final Set<String> suspects = new LinkedHashSet<>();

    private Secrets(Recording recording) {
        this.recording = recording;
        recording.pass.forEachHandover((call, handover) -> handover.changes.forEach(change ->
                changes.computeIfAbsent(change.object, id -> new ArrayList<>()).add(change)));
    }

    /**
     * Takes out the values at the paths that a new recording is omitting, and every copy of such a text.
     *
     * @return the paths that are left and look like secrets
     */
    public static Set<String> omitFrom(Recording recording) {
        Secrets secrets = new Secrets(recording);
        secrets.walk();
        if (!secrets.omittedTexts.isEmpty()) {
            secrets.walk();
        }
        return secrets.suspects;
    }

    private void walk() {
        visited.clear();
        suspects.clear();
        ValuePath root = ValuePath.root(recording.omitting);
        recording.pass.forEachHandover((call, handover) -> {
            ValuePath path = recording.pathOf(call, root);
            handover.values.replaceAll((name, value) -> visit(path.field(name), value));
            for (Runnable next = pending.poll(); next != null; next = pending.poll()) {
                next.run();
            }
        });
    }

    /** Returns what is to be stored in the place of a value. */
    private @Nullable Object visit(ValuePath path, @Nullable Object stored) {
        if (stored instanceof ObjectId) {
            ObjectId id = (ObjectId) stored;
            BitSet seen = visited.computeIfAbsent(path.patternState(), state -> new BitSet());
            if (!seen.get(id.index)) {
                seen.set(id.index);
                pending.add(() -> visitParts(path, id));
            }
        } else if (stored instanceof String && !((String) stored).isEmpty()) {
            String text = (String) stored;
            if (path.isMatched()) {
                omittedTexts.add(text);
            } else if (!omittedTexts.isEmpty()
                    && omittedTexts.stream()
                            .anyMatch(secret ->
                                    secret.length() < SHORTEST_SOUGHT ? text.equals(secret) : text.contains(secret))) {
                return LiteralText.OMITTED;
            } else if (suspectName.reset(path.lastName()).matches()) {
                suspects.add(path.toString().replaceAll("\\[[0-9#]+]", "[*]"));
            }
        }
        return path.isMatched() && stored != null ? LiteralText.OMITTED : stored;
    }

    private void visitParts(ValuePath path, ObjectId id) {
        StoredObject first = recording.graph.first(id);
        // The text of a char[] or StringBuilder goes by the name of the field that holds the object.
        boolean holdsText = Arrays.equals(first.names, new String[] {"text"})
                && !first.type.contains(",")
                && (first.type.startsWith("java.") || first.type.equals("char[]"));
        for (int i = 0; i < first.names.length; i++) {
            first.fields[i] = visit(holdsText ? path : path.part(first, i), first.fields[i]);
        }
        visitItems(path, first, first.items);
        for (StateChange change : changes.getOrDefault(id, Collections.emptyList())) {
            change.fields.replaceAll((name, value) -> visit(holdsText ? path : path.field(name), value));
            if (change.items != null) {
                visitItems(path, first, change.items);
            }
        }
    }

    private void visitItems(ValuePath path, StoredObject first, @Nullable Object[] items) {
        StoredObject state = new StoredObject(first.kind, first.type, first.names, first.fields, items);
        for (int i = 0; i < items.length; i++) {
            items[i] = visit(path.part(state, first.names.length + i), items[i]);
        }
    }
}
