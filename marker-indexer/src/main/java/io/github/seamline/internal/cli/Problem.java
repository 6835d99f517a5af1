package io.github.seamline.internal.cli;

import java.util.Locale;
import java.util.function.UnaryOperator;

/** Something that is wrong with a label or a file, or only worth a warning. */
final class Problem {
    /** The kinds, whose names in lower case are part of the JSON. */
    enum Kind {
        DUPLICATE(true),
        MISPLACED(true),
        UNREADABLE(true),
        SHARED(false),
        ENCODING(false);

        final boolean isError;

        Kind(boolean isError) {
            this.isError = isError;
        }
    }

    final Kind kind;
    final String file;

    /** 0 if it concerns the whole file. */
    final int line;

    final String message;

    Problem(Kind kind, String file, int line, String message) {
        this.kind = kind;
        this.file = file;
        this.line = line;
        this.message = message;
    }

    String severity() {
        return kind.isError ? "error" : "warning";
    }

    /** Has the form of a compiler's message, which editors turn into a link. */
    String text(UnaryOperator<String> severityStyle) {
        return file + (line > 0 ? ":" + line : "") + ": " + severityStyle.apply(severity()) + ": " + message;
    }

    Object json() {
        return Json.object(
                "severity",
                severity(),
                "kind",
                kind.name().toLowerCase(Locale.ROOT),
                "file",
                file,
                "line",
                line > 0 ? line : null,
                "message",
                message);
    }
}
