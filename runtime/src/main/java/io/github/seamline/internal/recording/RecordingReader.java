package io.github.seamline.internal.recording;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.graph.GraphRecorder;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.LiteralText;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.StateChange;
import io.github.seamline.internal.graph.StoredGraph;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.StoredObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of a recording. It loads no class and runs no code that the text names. */
public final class RecordingReader {
    private static final Pattern OBJECT = Pattern.compile("#([0-9]{1,9})(?: ([a-z]+) (\\S.*))?");
    private static final Pattern CHANGE = Pattern.compile("changed #([0-9]{1,9})( .*)?");
    private static final Pattern UNQUOTED =
            Pattern.compile("true|false|omitted|-?[0-9][-+0-9.E]*[Ldf]?|[^\\s\"()#]+\\.[^\\s\"().]+");

    private final RecordingLines lines;
    private final StoredGraph graph = new StoredGraph();

    /** The ids that have been named but not yet defined. */
    private final Set<ObjectId> awaited = new LinkedHashSet<>();

    private int calls;
    private int values;

    private RecordingReader(String text) {
        lines = new RecordingLines(text);
    }

    /** Returns the recording in a text, or refuses it with a clause that starts with "it". */
    public static Recording read(String text) {
        return new RecordingReader(text).recording(text.trim().endsWith("\n" + RecordingWriter.END));
    }

    private Recording recording(boolean whole) {
        checkFormat(lines.take());
        if (!whole) {
            throw new SeamlineException("it is cut off: its last line is not \"" + RecordingWriter.END
                    + "\". Restore it from version control, or record again with -Dseamline.snapshots=update");
        }
        Recording recording = new Recording(new RecordedCall(callee("region ")), graph);
        while (!lines.content().equals("input")) {
            header(recording);
        }
        lines.take();
        handover(1, recording.pass.start);
        nested(0, recording.pass, "call ");
        expect("output");
        handover(1, recording.pass.end);
        expect(RecordingWriter.END);
        if (!lines.content().isEmpty()) {
            throw lines.damage("there is text after the end");
        } else if (!awaited.isEmpty()) {
            throw lines.damage("the object " + awaited.iterator().next() + " is named, but never defined");
        } else if (recording.stretch.size() % 2 != 0) {
            throw lines.damage("a line of its header is missing");
        }
        recording.index();
        return recording;
    }

    private static void checkFormat(String first) {
        String version =
                first.startsWith(RecordingWriter.HEADER) ? first.substring(RecordingWriter.HEADER.length()) : "";
        if (!version.matches("[1-9][0-9]{0,8}")) {
            throw new SeamlineException("it is " + (first.isEmpty() ? "empty" : "no recording")
                    + ": its first line is not \"" + RecordingWriter.HEADER + RecordingWriter.FORMAT
                    + "\". Restore it from version control, or delete it");
        } else if (Integer.parseInt(version) > RecordingWriter.FORMAT) {
            throw new SeamlineException(
                    "it has format " + version + ", and this version of Seamline reads up to format "
                            + RecordingWriter.FORMAT + ". Use a newer Seamline");
        }
    }

    private void header(Recording recording) {
        String line = lines.content();
        int space = line.indexOf(' ');
        String rest = line.substring(space + 1);
        switch (space < 0 ? "" : line.substring(0, space)) {
            case "from":
            case "to":
                recording.stretch.add(unquote(rest));
                break;
            case "outside":
                recording.outside.add(rest);
                break;
            case "inside":
                recording.inside.add(rest);
                break;
            case "omitting":
                recording.omitting.add(unquote(rest));
                break;
            case "note":
                recording.notes.add(unquote(rest));
                break;
            case "zone":
                recording.zone = rest;
                break;
            case "locale":
                recording.locale = new LiteralText(rest);
                break;
            case "formatLocale":
                recording.formatLocale = new LiteralText(rest);
                break;
            default:
                throw lines.damage("\"input\" or a line of the header is expected");
        }
        lines.take();
    }

    private void expect(String line) {
        if (!lines.isAt(0) || !lines.content().equals(line)) {
            throw lines.damage("\"" + line + "\" is expected, or the line is indented wrongly");
        }
        lines.take();
    }

    private MethodName callee(String keyword) {
        MethodName callee = lines.content().startsWith(keyword)
                ? MethodName.parse(lines.content().substring(keyword.length()))
                : null;
        if (callee == null) {
            throw lines.damage("\"" + keyword + "\" and a method with its class and parameters are expected");
        }
        lines.take();
        return callee;
    }

    private void nested(int level, RecordedCall outer, String keyword) {
        while (lines.isAt(level) && lines.content().startsWith(keyword) && !isNamedValue()) {
            if (++calls > Recording.MOST_CALLS || level >= Recording.DEEPEST_NESTING) {
                throw lines.damage("it is beyond the limit of 100,000 calls, or of 100 calls inside one another");
            }
            RecordedCall call = new RecordedCall(callee(keyword));
            outer.nested.add(call);
            handover(level + 1, call.start);
            nested(level + 1, call, keyword.equals("call ") ? "callback " : "call ");
            if (lines.isAt(level + 1) && lines.content().equals("outcome")) {
                lines.take();
                handover(level + 2, call.end);
            }
        }
    }

    private void handover(int level, Handover handover) {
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

    private boolean isNamedValue() {
        String line = lines.content();
        return !line.startsWith("[") && line.startsWith(" = ", line.indexOf(' '));
    }

    private void namedValue(int level, int depth, Map<String, @Nullable Object> named) {
        String line = lines.content();
        String name = line.substring(0, line.indexOf(' '));
        if (named.containsKey(name)) {
            throw lines.damage(name + " is given twice");
        }
        named.put(name, value(level, depth, line.substring(name.length() + " = ".length())));
    }

    private StateChange change(int level) {
        Matcher title = CHANGE.matcher(lines.content());
        ObjectId id = title.matches() ? new ObjectId(Integer.parseInt(title.group(1))) : null;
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
        Matcher title = OBJECT.matcher(text);
        if (!title.matches()) {
            throw lines.damage("an object's number, kind and class are expected");
        }
        ObjectId id = new ObjectId(Integer.parseInt(title.group(1)));
        if (title.group(2) == null) {
            if (!graph.has(id)) {
                awaited.add(id);
            }
            lines.take();
        } else {
            define(level, depth, id, kindOf(title.group(2)), title.group(3));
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
        String[] names = fields.keySet().toArray(new String[0]);
        graph.define(
                id,
                new StoredObject(kind, type, names, fields.values().toArray(), items == null ? new Object[0] : items));
    }

    private StoredKind kindOf(String word) {
        for (StoredKind kind : StoredKind.values()) {
            if (kind.word.equals(word)) {
                return kind;
            }
        }
        throw lines.damage("\"" + word + "\" is no kind of object");
    }

    private @Nullable Object literal(String text) {
        if (text.equals("null")) {
            return null;
        } else if (text.startsWith("\"")) {
            unquote(text);
        } else if (text.endsWith(")") && text.indexOf('(') > 0) {
            unquote(text.substring(text.indexOf('(') + 1, text.length() - 1));
        } else if (!UNQUOTED.matcher(text).matches()) {
            throw lines.damage("a value is expected");
        }
        return new LiteralText(text);
    }

    private String unquote(String quoted) {
        try {
            return LiteralCodec.unquote(quoted);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw lines.damage("a text is not quoted as in Java");
        }
    }
}
