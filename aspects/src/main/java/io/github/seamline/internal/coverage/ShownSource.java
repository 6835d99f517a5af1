package io.github.seamline.internal.coverage;

import io.github.seamline.internal.source.SourceDecoder;
import io.github.seamline.internal.source.SourceText;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A source file as the report shows it. */
public final class ShownSource {
    /** How far above its first line of code a method's name is looked for. */
    private static final int LONGEST_HEAD = 30;

    /** The text as it was written, with each line end one line feed. */
    public final String text;

    /** Whether it was changed after its class was compiled. */
    public final boolean isNewerThanClass;

    private final SourceText lexed;
    private final String[] codeLines;

    ShownSource(byte[] bytes, @Nullable String encoding, boolean isNewerThanClass) {
        this.lexed = SourceDecoder.read("", bytes, encoding);
        this.text = lexed.written().replace("\r\n", "\n").replace('\r', '\n');
        this.codeLines = lexed.code().split("\n", -1);
        this.isNewerThanClass = isNewerThanClass;
    }

    /** Returns the line that declares a method, given its first line with code. A class file knows only the latter. */
    int declarationLine(String name, int firstLine) {
        Pattern head = Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "\\s*\\(");
        int found = firstLine;
        for (int line = Math.min(firstLine, codeLines.length); line > Math.max(0, firstLine - LONGEST_HEAD); line--) {
            if (head.matcher(codeLines[line - 1]).find()) {
                found = line;
                break;
            }
        }
        return found;
    }

    /** Returns the last of the lines with closing braces alone that follow a method's last line with code. */
    int closingLine(int declarationLine, int lastLine) {
        int line = lastLine;
        while (line < codeLines.length
                && codeLines[line].matches("[\\s});]+")
                && !codeLines[line].trim().isEmpty()
                && indentOf(line + 1) >= indentOf(declarationLine)) {
            line++;
        }
        return line;
    }

    /** Returns the line of a stretch's point if that is a label or a line, and else 0. */
    int lineOf(String point) {
        if (point.matches("line \\d{1,9}")) {
            return Integer.parseInt(point.substring("line ".length()));
        }
        return lexed.labels().stream()
                .filter(label -> point.equals("label " + label.name))
                .mapToInt(label -> lexed.lineOf(label.offset))
                .findFirst()
                .orElse(0);
    }

    private int indentOf(int line) {
        String code = codeLines[line - 1];
        return code.length() - code.replaceFirst("^\\s+", "").length();
    }
}
