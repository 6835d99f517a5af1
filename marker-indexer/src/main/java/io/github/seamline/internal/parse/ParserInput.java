package io.github.seamline.internal.parse;

import com.github.javaparser.Position;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.source.SourceText;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text that JavaParser is given, and the translation of its positions back into the source. The text is the
 * source's code with a few characters inserted where JavaParser misreads valid Java; no line is added.
 */
final class ParserInput {
    /** The class that a local enum is wrapped in, since JavaParser accepts an enum only as a member. */
    static final String ENUM_WRAPPER = "$SeamlineLocalEnum";

    private final String code;
    private final TreeMap<Integer, String> insertions = new TreeMap<>();
    private final TreeMap<Integer, Integer> shifts = new TreeMap<>();
    private String text = "";
    private int[] lineStarts = {0};

    ParserInput(SourceText source) {
        this.code = source.code();
        separateWhenClausesFromArrows();
        assemble();
    }

    String text() {
        return text;
    }

    /** Returns the offset in the source's code of a position in {@link #text()}. */
    int offsetOf(Position position) {
        int at = lineStarts[Math.min(position.line, lineStarts.length) - 1] + position.column - 1;
        Map.Entry<Integer, Integer> shift = shifts.floorEntry(at);
        Map.Entry<Integer, Integer> upcoming = shifts.higherEntry(at);
        int offset = shift == null ? at : at - shift.getValue();
        return upcoming == null ? offset : Math.min(offset, upcoming.getKey() - upcoming.getValue());
    }

    /** Wraps the enum whose header holds a parse error, and returns whether there was one to wrap. */
    boolean wrapEnumAt(Position error) {
        int at = Math.min(offsetOf(error), code.length());
        int start = at;
        while (start > 0 && ";{}:".indexOf(code.charAt(start - 1)) < 0) {
            start--;
        }
        int open = code.indexOf('{', at);
        if (open < 0
                || !Pattern.compile("[^=]*\\benum\\s+[^=;]+")
                        .matcher(code.substring(start, open))
                        .matches()) {
            return false;
        }
        while (code.charAt(start) <= ' ') {
            start++;
        }
        if (insertions.containsKey(start)) {
            return false;
        }
        insertions.put(start, "class " + ENUM_WRAPPER + "{");
        insertions.put(endOfBraces(open) - 1, "}");
        assemble();
        return true;
    }

    private int endOfBraces(int open) {
        int depth = 0;
        int at = open;
        do {
            char c = code.charAt(at);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            at = after(at);
        } while (depth > 0 && at < code.length());
        return at;
    }

    /**
     * In {@code case Foo f when ok -> x}, JavaParser takes {@code ok -> x} for a lambda. Inserting {@code &&true}
     * before the arrow prevents that.
     */
    private void separateWhenClausesFromArrows() {
        if (!code.contains("when")) {
            return;
        }
        int depth = -1;
        boolean hasWhenClause = false;
        for (int at = 0; at < code.length(); at = after(at)) {
            char c = code.charAt(at);
            if (isWord(at, "case")) {
                depth = 0;
                hasWhenClause = false;
            } else if (depth == 0 && isWord(at, "when")) {
                hasWhenClause = true;
            } else if (depth >= 0 && (c == '(' || c == ')')) {
                depth += c == '(' ? 1 : -1;
            } else if (depth == 0 && (c == ';' || code.startsWith("->", at) || (c == ':' && !hasWhenClause))) {
                if (hasWhenClause && c == '-') {
                    insertions.put(at, "&&true");
                }
                depth = -1;
            }
        }
    }

    private boolean isWord(int at, String word) {
        return code.startsWith(word, at) && after(at) == at + word.length();
    }

    /** Returns the end of the literal, word or single character at an offset. */
    private int after(int at) {
        char c = code.charAt(at);
        if (c == '"' || c == '\'') {
            return SourceText.endOfLiteral(code, at);
        }
        int end = at + 1;
        while (Character.isJavaIdentifierPart(c)
                && end < code.length()
                && Character.isJavaIdentifierPart(code.charAt(end))) {
            end++;
        }
        return end;
    }

    private void assemble() {
        StringBuilder out = new StringBuilder();
        shifts.clear();
        int copied = 0;
        for (Map.Entry<Integer, String> insertion : insertions.entrySet()) {
            out.append(code, copied, insertion.getKey()).append(insertion.getValue());
            copied = insertion.getKey();
            shifts.put(out.length(), out.length() - copied);
        }
        text = out.append(code, copied, code.length()).toString();
        lineStarts = SourceText.lineStartsOf(text);
        // JavaParser makes a token of each blank, and blanked comments are full of them. Positions stay as they are.
        text = Backports.lines(text).map(Backports::stripTrailing).collect(Collectors.joining("\n"));
    }
}
