package io.github.seamline.internal.recording;

import io.github.seamline.SeamlineException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The lines of a recording's text, one at a time, with their indentation. Blank lines are passed over. */
final class RecordingLines {
    private final byte[] text;
    private final int length;
    private int next;
    private int number;
    private int indent;
    private String content = "";

    /** {@code text} is UTF-8, and has a line feed after each line. */
    RecordingLines(ByteBuffer text) {
        this.text = text.array();
        next = text.arrayOffset();
        length = next + text.limit();
        advance();
    }

    /** Returns the current line without the space around it. It is empty at the end of the text. */
    String content() {
        return content;
    }

    /** Returns whether there is a current line, with exactly this indentation. */
    boolean isAt(int level) {
        return !content.isEmpty() && indent == 2 * level;
    }

    /** Returns the current line and moves on. */
    String take() {
        String taken = content;
        advance();
        return taken;
    }

    /** Returns the last line that is not blank, with its indentation. */
    String lastLine() {
        int end = length;
        while (end > 0 && text[end - 1] == '\n') {
            end--;
        }
        int start = end;
        while (start > 0 && text[start - 1] != '\n') {
            start--;
        }
        return new String(text, start, end - start, StandardCharsets.UTF_8);
    }

    /** Returns an error about the current line. */
    SeamlineException damage(String problem) {
        return new SeamlineException("it is damaged at line " + number + ": " + problem
                + ". Restore it from version control, or record again with -Dseamline.snapshots=update");
    }

    private void advance() {
        content = "";
        while (content.isEmpty() && next < length) {
            int start = next;
            int end = start;
            while (text[end] != '\n') {
                end++;
            }
            next = end + 1;
            number++;
            int first = start;
            while (first < end && text[first] == ' ') {
                first++;
            }
            indent = first - start;
            content = new String(text, first, end - first, StandardCharsets.UTF_8).trim();
            if (content.startsWith("<<<<<<<") || content.startsWith(">>>>>>>")) {
                throw damage("it has the markers of a merge conflict");
            }
        }
    }
}
