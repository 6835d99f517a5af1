package io.github.seamline.internal.recording;

import io.github.seamline.SeamlineException;

/** The lines of a recording's text, one at a time, with their indentation. Blank lines are passed over. */
final class RecordingLines {
    private final String text;
    private int next;
    private int number;
    private int indent;
    private String content = "";

    RecordingLines(String text) {
        this.text = text;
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

    /** Returns an error about the current line. */
    SeamlineException damage(String problem) {
        return new SeamlineException("it is damaged at line " + number + ": " + problem
                + ". Restore it from version control, or record again with -Dseamline.snapshots=update");
    }

    private void advance() {
        content = "";
        while (content.isEmpty() && next < text.length()) {
            int start = next;
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            next = end + 1;
            number++;
            int first = start;
            while (first < end && text.charAt(first) == ' ') {
                first++;
            }
            indent = first - start;
            content = text.substring(first, end).trim();
            if (content.startsWith("<<<<<<<") || content.startsWith(">>>>>>>")) {
                throw damage("it has the markers of a merge conflict");
            }
        }
    }
}
