package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Nearest;
import io.github.seamline.internal.index.Gap;
import io.github.seamline.internal.index.Label;
import io.github.seamline.internal.index.StatementMarker;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.source.LabelComment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the place in a source file that a test has named, or says what is there instead. */
final class Markers {
    private static final int MOST_LISTED = 8;
    private static final int MOST_QUOTED = 60;

    private Markers() {}

    static Marker label(SourceFile source, String name) {
        List<Label> found = source.outline().labelsNamed(name);
        if (found.isEmpty()) {
            throw noSuchLabel(source, name);
        }
        Label label = found.get(0);
        if (found.size() > 1) {
            throw new SeamlineException("The label <" + name + "> is a duplicate: it stands at "
                    + positions(source, found.stream().map(each -> each.line)) + ". Give each a name of its own.");
        }
        if (label.problem != null) {
            throw new SeamlineException(
                    "The label <" + name + "> (" + source.name + ":" + label.line + ") " + label.problem);
        }
        return Marker.at(source, label.gap, label.order, "<" + name + ">", label.line);
    }

    /** Finds the first statement that starts on a line. */
    static Marker line(SourceFile source, int line) {
        StatementMarker before = null;
        for (StatementMarker statement : source.outline().statements) {
            if (statement.line == line) {
                return before(source, statement, "line " + line);
            }
            if (statement.line > line) {
                throw noStatement(source, line, before, statement);
            }
            before = statement;
        }
        throw noStatement(source, line, before, null);
    }

    static Marker statement(SourceFile source, String start) {
        String wanted = start.replaceAll("\\s+", "");
        String code = source.text().code();
        List<StatementMarker> found = source.outline().statements.stream()
                .filter(statement -> startsWith(code, statement, wanted))
                .collect(Collectors.toList());
        if (found.stream().anyMatch(statement -> !statement.isLambdaBody)) {
            found.removeIf(statement -> statement.isLambdaBody);
        }
        if (found.size() == 1) {
            return before(source, found.get(0), "the statement \"" + start + "\"");
        }
        if (found.size() > 1) {
            throw new SeamlineException(found.size() + " statements start with \"" + start + "\": at "
                    + positions(source, found.stream().map(statement -> statement.line))
                    + ". Give more of its text, or use line(...) or a label.");
        }
        Map<String, StatementMarker> starts = new HashMap<>();
        source.outline()
                .statements
                .forEach(statement -> starts.putIfAbsent(
                        textOf(code, statement, Backports.strip(start).length()), statement));
        String nearest = Nearest.to(Backports.strip(start), starts.keySet()).stream()
                .map(starts::get)
                .map(statement ->
                        "\"" + textOf(code, statement, MOST_QUOTED) + "\" (" + source.name + ":" + statement.line + ")")
                .collect(Collectors.joining(", "));
        throw new SeamlineException("No statement in " + source.name + " starts with \"" + start + "\"."
                + (nearest.isEmpty() ? "" : " The nearest are " + nearest + ".") + encodingNote(source));
    }

    /** Returns a sentence for a file whose charset had to be guessed, or "". */
    static String encodingNote(SourceFile source) {
        String guessed = source.text().guessedCharset();
        return guessed == null
                ? ""
                : " " + source.name + " is not valid UTF-8 and was read as " + guessed
                        + "; if its encoding is another, name that with -Dseamline.encoding=<charset>.";
    }

    private static Marker before(SourceFile source, StatementMarker statement, String name) {
        return Marker.at(source, statement.gap, Gap.BEFORE_STATEMENT, name, statement.line);
    }

    private static SeamlineException noSuchLabel(SourceFile source, String name) {
        if (!name.codePoints().allMatch(LabelComment::isNamePart)) {
            return new SeamlineException(
                    "There is no label <" + name + "> in " + source.name
                            + ", as a name is made of letters, digits and _ . : ! - alone. Rename it in the test and in the comment.");
        }
        Map<String, Label> labels = new HashMap<>();
        source.outline().labels.forEach(label -> labels.putIfAbsent(label.name, label));
        String nearest = Nearest.to(name, labels.keySet()).stream()
                .map(labels::get)
                .map(label -> "<" + label.name + "> (" + source.name + ":" + label.line + ")")
                .collect(Collectors.joining(", "));
        return new SeamlineException("There is no label <" + name + "> in " + source.name + "."
                + (labels.isEmpty()
                        ? " It has no labels. Add the comment // <" + name + "> between two statements of "
                                + source.path() + "."
                        : " The nearest are " + nearest + ". Correct the name, or add the comment // <" + name + ">.")
                + " Its comment must start with it, and not be Javadoc." + encodingNote(source));
    }

    private static SeamlineException noStatement(
            SourceFile source, int line, @Nullable StatementMarker before, @Nullable StatementMarker after) {
        Stream<Integer> near = Stream.of(before, after).filter(Objects::nonNull).map(statement -> statement.line);
        int lines = source.text().lineCount();
        return new SeamlineException("No statement starts at " + source.name + ":" + line
                + (line < 1 || line > lines ? ", as the file has lines 1 to " + lines : "") + "."
                + (before == null && after == null
                        ? ""
                        : " The nearest start at " + positions(source, near)
                                + ". Use the line that a statement starts on."));
    }

    private static String positions(SourceFile source, Stream<Integer> lines) {
        List<Integer> all = lines.collect(Collectors.toList());
        return all.stream()
                        .limit(MOST_LISTED)
                        .map(line -> source.name + ":" + line)
                        .collect(Collectors.joining(", "))
                + (all.size() > MOST_LISTED ? " and more" : "");
    }

    private static boolean startsWith(String code, StatementMarker statement, String wanted) {
        int matched = 0;
        for (int at = statement.start; at < statement.end && matched < wanted.length(); at++) {
            if (code.charAt(at) > ' ' && code.charAt(at) != wanted.charAt(matched++)) {
                return false;
            }
        }
        return matched == wanted.length();
    }

    private static String textOf(String code, StatementMarker statement, int most) {
        String text = code.substring(statement.start, Math.min(statement.end, statement.start + 4 * most))
                .replaceAll("\\s+", " ");
        return text.substring(0, Math.min(most, text.length()));
    }
}
