package io.github.seamline.internal.recording;

import io.github.seamline.internal.graph.GraphRecorder;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.LiteralText;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.SameLiterals;
import io.github.seamline.internal.graph.StateChange;
import io.github.seamline.internal.graph.StoredGraph;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.StoredObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a recording that give values, objects and their changes, and collects the objects in a graph. */
final class HandoverReader {
    /** An object's number alone, or the start of its title up to its class. */
    private static final Pattern OBJECT = Pattern.compile("#([0-9]{1,9})(?: ([a-z]+) (?=\\S)|\\z)");

    private static final Pattern CHANGE = Pattern.compile("changed #([0-9]{1,9})( .*)?");
    private static final Pattern UNQUOTED =
            Pattern.compile("true|false|omitted|-?[0-9][-+0-9.E]*[Ldf]?|[^\\s\"()#]+\\.[^\\s\"().]+");

    private static final List<StoredKind> KINDS = Arrays.asList(StoredKind.values());
    private static final Object[] NO_ITEMS = {};

    final StoredGraph graph = new StoredGraph();

    /** The ids that have been named but not yet defined. */
    final Set<ObjectId> awaited = new LinkedHashSet<>();

    private final RecordingLines lines;

    private final Matcher objectTitle = OBJECT.matcher("");
    private final FileIds ids = new FileIds();

    /** Literals that were read of late, by the hash of their text. Many occur again and again, and are then shared. */
    private final @Nullable LiteralText[] recentLiterals = new LiteralText[1024];

    /** The one copy of each name of a field, argument or local. */
    private final Map<String, String> names = new HashMap<>();

    /** The last object of each type. The next shares its type and its field names, which would fill much of the heap. */
    private final Map<String, StoredObject> lastOfType = new HashMap<>();

    private int values;

    HandoverReader(RecordingLines lines) {
        this.lines = lines;
    }

    /** Reads the lines of one handover, which stand at a level of indentation. */
    void read(int level, Handover handover) {
        while (lines.isAt(level)) {
            String line = lines.content();
            if (isNamedValue()) {
                namedValue(level, 0, handover.values);
            } else if (line.startsWith("changed ")) {
                handover.changes.add(change(level));
            } else if (line.startsWith("where ")) {
                value(level, 0, line.substring("where ".length()));
            } else {
                return;
            }
        }
    }

    /** Returns whether the current line has the form {@code name = value}. */
    boolean isNamedValue() {
        String line = lines.content();
        return !line.startsWith("[") && line.startsWith(" = ", line.indexOf(' '));
    }

    private void namedValue(int level, int depth, Map<String, @Nullable Object> named) {
        String line = lines.content();
        String name = names.computeIfAbsent(line.substring(0, line.indexOf(' ')), Function.identity());
        if (named.containsKey(name)) {
            throw lines.damage(name + " is given twice");
        }
        named.put(name, value(level, depth, line.substring(name.length() + " = ".length())));
    }

    private StateChange change(int level) {
        Matcher title = CHANGE.matcher(lines.content());
        ObjectId id = title.matches() ? ids.of(Integer.parseInt(title.group(1))) : null;
        if (id == null || !graph.has(id)) {
            throw lines.damage("the object that changed is not defined above");
        }
        lines.take();
        StateChange change = new StateChange(id);
        StoredObject first = graph.first(id);
        change.items = parts(level + 1, 1, first.kind, change.fields);
        if (!Arrays.asList(first.names).containsAll(change.fields.keySet())) {
            throw lines.damage("the change above this line names a field that " + id + " does not have");
        }
        return change;
    }

    /** Reads the lines below an object, and returns its items, or null if the lines say nothing of items. */
    private @Nullable Object @Nullable [] parts(
            int level, int depth, StoredKind kind, Map<String, @Nullable Object> fields) {
        List<@Nullable Object> items = new ArrayList<>();
        boolean none = false;
        boolean map = kind == StoredKind.MAP;
        while (lines.isAt(level)) {
            String line = lines.content();
            String keyword = !map ? "- " : items.size() % 2 == 0 ? "key " : "value ";
            if (isNamedValue()) {
                namedValue(level, depth, fields);
            } else if (line.equals("no items")) {
                none = true;
                lines.take();
            } else if (line.startsWith(keyword) && kind != StoredKind.OBJECT) {
                items.add(value(level, depth, line.substring(keyword.length())));
            } else if (line.startsWith("[") && keyword.equals("key ")) {
                int end = endOfKey(line);
                items.add(literal(line.substring(1, end)));
                items.add(value(level, depth, line.substring(end + "] = ".length())));
            } else {
                throw lines.damage("a field or an item of a " + kind.name().toLowerCase(Locale.ROOT) + " is expected");
            }
        }
        if (map && items.size() % 2 != 0) {
            throw lines.damage("the key above this line has no value");
        }
        return none || !items.isEmpty() ? items.toArray() : null;
    }

    private int endOfKey(String line) {
        boolean quoted = false;
        for (int at = 1; at < line.length(); at += quoted && line.charAt(at) == '\\' ? 2 : 1) {
            quoted ^= line.charAt(at) == '"';
            if (!quoted && line.startsWith("] = ", at)) {
                return at;
            }
        }
        throw lines.damage("the key has no end");
    }

    /** Reads the value that ends the current line, and the lines below it. */
    private @Nullable Object value(int level, int depth, String text) {
        if (++values > 2 * GraphRecorder.MOST_VALUES || depth > RecordingWriter.DEEPEST_OBJECT) {
            throw lines.damage("it is beyond the limit of 1,000,000 values, or is indented too deeply");
        } else if (!text.startsWith("#")) {
            Object literal = literal(text);
            lines.take();
            return literal;
        }
        Matcher title = objectTitle.reset(text);
        if (!title.lookingAt()) {
            throw lines.damage("an object's number, kind and class are expected");
        }
        ObjectId id = ids.of(Integer.parseInt(title.group(1)));
        if (title.group(2) == null) {
            if (!graph.has(id)) {
                awaited.add(id);
            }
            lines.take();
        } else {
            define(level, depth, id, kindOf(title.group(2)), text.substring(title.end()));
        }
        return id;
    }

    private void define(int level, int depth, ObjectId id, StoredKind kind, String type) {
        if (graph.has(id)) {
            throw lines.damage(id + " is defined twice");
        }
        lines.take();
        graph.define(id, StoredObject.bare(kind, type));
        awaited.remove(id);
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        @Nullable Object[] items = parts(level + 1, depth + 1, kind, fields);
        if (kind == StoredKind.VIEW && fields.size() != 1) {
            throw lines.damage("the view above this line must have one field");
        }
        String[] fieldNames = fields.keySet().toArray(new String[0]);
        StoredObject last = lastOfType.get(type);
        StoredObject state = new StoredObject(
                kind,
                last == null ? type : last.type,
                last != null && Arrays.equals(last.names, fieldNames) ? last.names : fieldNames,
                fields.values().toArray(),
                items == null ? NO_ITEMS : items);
        lastOfType.put(type, state);
        graph.define(id, state);
    }

    private StoredKind kindOf(String word) {
        for (StoredKind kind : KINDS) {
            if (kind.word.equals(word)) {
                return kind;
            }
        }
        throw lines.damage("\"" + word + "\" is no kind of object");
    }

    private @Nullable Object literal(String text) {
        if (text.equals("null")) {
            return null;
        } else if (text.startsWith(SameLiterals.MARK)) {
            String unmarked = text.substring(SameLiterals.MARK.length());
            check(unmarked);
            return new LiteralText(unmarked, true);
        }
        int slot = text.hashCode() & (recentLiterals.length - 1);
        LiteralText known = recentLiterals[slot];
        if (known == null || !known.text.equals(text)) {
            check(text);
            known = new LiteralText(text);
            recentLiterals[slot] = known;
        }
        return known;
    }

    private void check(String text) {
        if (text.startsWith("\"")) {
            unquote(text);
            graph.addText(text);
        } else if (text.endsWith(")") && text.indexOf('(') > 0) {
            unquote(text.substring(text.indexOf('(') + 1, text.length() - 1));
        } else if (!UNQUOTED.matcher(text).matches()) {
            throw lines.damage("a value is expected");
        }
    }

    String unquote(String quoted) {
        try {
            return LiteralCodec.unquote(quoted);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw lines.damage("a text is not quoted as in Java");
        }
    }
}
