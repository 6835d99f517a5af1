package io.github.seamline.internal.cli;

import java.util.Locale;
import java.util.function.UnaryOperator;

/** Something that is wrong with a label or a file, or only worth a warning. */
final class Problem {
    /** The kinds, whose names in lower case are part of the JSON. */
    enum Category {
        DUPLICATE(true),
        MISPLACED(true),
        UNREADABLE(true),
        SHARED(false),
        ENCODING(false);

        final boolean isError;

        Category(boolean isError) {
            this.isError = isError;
        }
    }

    final Category category;
    final String file;

    /** 0 if it concerns the whole file. */
    final int line;

    final String message;

    Problem(Category category, String file, int line, String message) {
        this.category = category;
        this.file = file;
        this.line = line;
        this.message = message;
    }

    String severity() {
        return category.isError ? "error" : "warning";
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
                category.name().toLowerCase(Locale.ROOT),
                "file",
                file,
                "line",
                line > 0 ? line : null,
                "message",
                message);
    }
}
