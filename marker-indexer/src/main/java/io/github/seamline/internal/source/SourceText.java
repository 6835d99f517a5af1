package io.github.seamline.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source file as the compiler's lexer sees it: unicode escapes replaced, every line end one {@code \n}, and comments
 * blanked. Lines are numbered as in the class file.
 */
public final class SourceText {
    /** Stands in for an escaped line end, which ends a comment but does not count as a line. */
    private static final char ESCAPED_LINE_END = '\r';

    private final String fileName;
    private final String written;
    private final String code;
    private final int[] lineStarts;
    private final List<LabelComment> labels = new ArrayList<>();
    private final @Nullable String guessedCharset;
    private boolean wellFormed = true;
    private int deepestNesting;

    SourceText(String fileName, String raw, @Nullable String guessedCharset) {
        this.fileName = fileName;
        this.written = raw;
        this.guessedCharset = guessedCharset;
        StringBuilder text = unescape(raw);
        blankComments(text);
        this.code = text.toString().replace(ESCAPED_LINE_END, ' ');
        this.lineStarts = lineStartsOf(code);
    }

    public String fileName() {
        return fileName;
    }

    /** Returns the text as it stands in the file, with its comments, escapes and line ends. */
    public String written() {
        return written;
    }

    public String code() {
        return code;
    }

    public List<LabelComment> labels() {
        return labels;
    }

    /** Returns the charset that was assumed for a file that does not tell its own, or null. */
    public @Nullable String guessedCharset() {
        return guessedCharset;
    }

    /** Returns how deep brackets of any kind are nested. */
    public int deepestNesting() {
        return deepestNesting;
    }

    public int lineCount() {
        return lineStarts.length;
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Returns whether a line exists and holds anything but white space and comments. */
    public boolean hasCode(int line) {
        if (line < 1 || line > lineStarts.length) {
            return false;
        }
        int token = tokenAtOrAfter(lineStarts[line - 1]);
        return token < code.length() && lineOf(token) == line;
    }

    /** Returns the first offset from {@code offset} on that holds code, or the text's length. */
    public int tokenAtOrAfter(int offset) {
        int at = offset;
        while (at < code.length() && code.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    /** Returns the last offset before {@code offset} that holds code, or -1. */
    public int tokenBefore(int offset) {
        int at = offset - 1;
        while (at >= 0 && code.charAt(at) <= ' ') {
            at--;
        }
        return at;
    }

    /** Returns the offset after the string, text block or character literal that starts at {@code start}. */
    public static int endOfLiteral(CharSequence text, int start) {
        char quote = text.charAt(start);
        boolean block = isTripleQuote(text, start);
        for (int at = start + (block ? 3 : 1); at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (block ? isTripleQuote(text, at) : c == quote) {
                return at + (block ? 3 : 1);
            } else if (c == '\n' && !block) {
                return at + 1;
            }
        }
        return text.length();
    }

    /** Returns the index at which each line of a text starts. */
    public static int[] lineStartsOf(String text) {
        int[] starts = new int[64];
        int count = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = at + 1;
        }
        return Arrays.copyOf(starts, count);
    }

    /** Returns whether every literal ends and nothing but Java stands outside them: a test of a guessed charset. */
    boolean isWellFormed() {
        return wellFormed;
    }

    private static boolean isTripleQuote(CharSequence text, int at) {
        return at + 2 < text.length()
                && text.charAt(at) == '"'
                && text.charAt(at + 1) == '"'
                && text.charAt(at + 2) == '"';
    }

    private static StringBuilder unescape(String raw) {
        String text = raw.replace("\r\n", "\n").replace('\r', '\n');
        int end = text.endsWith("\u001a") ? text.length() - 1 : text.length();
        StringBuilder out = new StringBuilder(end);
        int at = text.startsWith("\ufeff") ? 1 : 0;
        for (int slash = text.indexOf('\\', at); slash >= 0; slash = text.indexOf('\\', at)) {
            out.append(text, at, slash);
            int digits = slash + 1;
            while (digits < end && text.charAt(digits) == 'u') {
                digits++;
            }
            int value = digits > slash + 1 ? hex(text, digits) : -1;
            if (value >= 0) {
                out.append(value == '\n' ? ESCAPED_LINE_END : (char) value);
                at = digits + 4;
            } else {
                at = Math.min(slash + 2, end);
                out.append(text, slash, at);
            }
        }
        return out.append(text, at, end);
    }

    private static int hex(String text, int from) {
        int value = 0;
        for (int at = from; at < from + 4; at++) {
            int digit = at < text.length() ? Character.digit(text.charAt(at), 16) : -1;
            if (digit < 0) {
                return -1;
            }
            value = value * 16 + digit;
        }
        return value;
    }

    private void blankComments(StringBuilder text) {
        int nesting = 0;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
            if (c == '"' || c == '\'') {
                at = endOfLiteral(text, at);
                wellFormed &= text.charAt(at - 1) == c;
            } else if (c == '/' && (next == '/' || next == '*')) {
                at = blankComment(text, at, next == '*');
            } else {
                nesting += c == '(' || c == '{' || c == '[' ? 1 : c == ')' || c == '}' || c == ']' ? -1 : 0;
                deepestNesting = Math.max(deepestNesting, nesting);
                wellFormed &= c < 0x80 ? c != '\\' : Character.isJavaIdentifierPart(c);
                at++;
            }
        }
    }

    private int blankComment(StringBuilder text, int start, boolean block) {
        int end = start + 2;
        if (block) {
            int close = text.indexOf("*/", end);
            if (close < 0) {
                // Left for the parser to report.
                return text.length();
            }
            end = close + 2;
        } else {
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != ESCAPED_LINE_END) {
                end++;
            }
        }
        String name = LabelComment.nameIn(text, start + 2, end);
        if (name != null) {
            labels.add(new LabelComment(name, start));
        }
        for (int at = start; at < end; at++) {
            if (text.charAt(at) != '\n') {
                text.setCharAt(at, ' ');
            }
        }
        return end;
    }
}
