package io.github.seamline.internal.recording;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.graph.LiteralText;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the text of a recording. It loads no class and runs no code that the text names. */
public final class RecordingReader {
    private static final Pattern VERSION = Pattern.compile("[1-9][0-9]{0,8}");

    private final RecordingLines lines;
    private final HandoverReader handovers;

    /** The methods by their text. Most recordings call a few of them many times. */
    private final Map<String, MethodName> callees = new HashMap<>();

    private int calls;

    private RecordingReader(ByteBuffer text) {
        lines = new RecordingLines(text);
        handovers = new HandoverReader(lines);
    }

    /** Returns the recording in a text, or refuses it with a clause that starts with "it". */
    static Recording read(ByteBuffer text) {
        return new RecordingReader(text).recording();
    }

    private Recording recording() {
        checkFormat(lines.take());
        if (!lines.lastLine().equals(RecordingWriter.END)) {
            throw new SeamlineException("it is cut off: its last line is not \"" + RecordingWriter.END
                    + "\". Restore it from version control, or record again with -Dseamline.snapshots=update");
        }
        Recording recording = new Recording(new RecordedCall(callee("region ")), handovers.graph);
        while (!lines.content().equals("input")) {
            header(recording);
        }
        lines.take();
        handovers.read(1, recording.pass.start);
        recording.index(recording.pass, recording.pass.start);
        nested(recording, 0, recording.pass, "call ");
        expect("output");
        handovers.read(1, recording.pass.end);
        recording.index(recording.pass, recording.pass.end);
        expect(RecordingWriter.END);
        if (!lines.content().isEmpty()) {
            throw lines.damage("there is text after the end");
        } else if (!handovers.awaited.isEmpty()) {
            throw lines.damage("the object " + handovers.awaited.iterator().next() + " is named, but never defined");
        } else if (!recording.stretch.isEmpty() && recording.stretch.size() != 2) {
            throw lines.damage("its header needs one line for each of from and to, or neither");
        }

        return recording;
    }

    private static void checkFormat(String first) {
        String version =
                first.startsWith(RecordingWriter.HEADER) ? first.substring(RecordingWriter.HEADER.length()) : "";
        if (!VERSION.matcher(version).matches()) {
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
                recording.stretch.add(handovers.unquote(rest));
                break;
            case "outside":
                recording.outside.add(rest);
                break;
            case "inside":
                recording.inside.add(rest);
                break;
            case "omitting":
                recording.omitting.add(handovers.unquote(rest));
                break;
            case "note":
                recording.notes.add(handovers.unquote(rest));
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
                ? callees.computeIfAbsent(lines.content().substring(keyword.length()), MethodName::parse)
                : null;
        if (callee == null) {
            throw lines.damage("\"" + keyword + "\" and a method with its class and parameters are expected");
        }
        lines.take();
        return callee;
    }

    private void nested(Recording recording, int level, RecordedCall outer, String keyword) {
        while (lines.isAt(level) && lines.content().startsWith(keyword) && !handovers.isNamedValue()) {
            if (++calls > Recording.MOST_CALLS || level >= Recording.DEEPEST_NESTING) {
                throw lines.damage("it is beyond the limit of 100,000 calls, or of 100 calls inside one another");
            }
            RecordedCall call = new RecordedCall(callee(keyword));
            outer.nested.add(call);
            handovers.read(level + 1, call.start);
            recording.index(call, call.start);
            nested(recording, level + 1, call, keyword.equals("call ") ? "callback " : "call ");
            if (lines.isAt(level + 1) && lines.content().equals("outcome")) {
                lines.take();
                handovers.read(level + 2, call.end);
            }
            recording.index(call, call.end);
        }
    }
}
