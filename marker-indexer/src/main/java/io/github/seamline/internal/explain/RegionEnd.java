package io.github.seamline.internal.explain;

import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.BodyKind;
import io.github.seamline.internal.index.Label;
import io.github.seamline.internal.index.StatementMarker;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One end of a region. A line means what it does in {@code line(...)}: the place before its statement. */
public final class RegionEnd {
    private static final int MOST_LISTED = 12;

    /** The label's name, or null. */
    public final @Nullable String label;

    public final int line;

    /** Where the token after it starts. */
    final int offset;

    /** The index of its body in the outline. */
    final int body;

    /** Whether it is a method's closing brace, and so stands for every normal return. */
    final boolean isExit;

    private RegionEnd(@Nullable String label, int line, int offset, int body, boolean isExit) {
        this.label = label;
        this.line = line;
        this.offset = offset;
        this.body = body;
        this.isExit = isExit;
    }

    /** Returns its name for people. */
    public String title() {
        return label != null
                ? "<" + label + "> (line " + line + ")"
                : isExit ? "the method's end (line " + line + ")" : "line " + line;
    }

    static RegionEnd of(ExplainedFile source, String argument) {
        if (argument.matches("[0-9]{1,9}")) {
            return atLine(source.model, Integer.parseInt(argument));
        }
        String name = argument.replaceFirst("^<(.*)>$", "$1");
        SourceModel model = source.model;
        if (model.outline.labels.stream().noneMatch(label -> label.name.equals(name))) {
            String labels = model.outline.labels.stream()
                    .limit(MOST_LISTED)
                    .map(label -> "<" + label.name + ">")
                    .collect(Collectors.joining(", "));
            String guessed = model.text.guessedCharset();
            throw new SourceException("There is no label <" + name + "> in " + model.text.fileName() + ". "
                    + (labels.isEmpty()
                            ? "It has no labels; use line numbers."
                            : "It has " + labels + (model.outline.labels.size() > MOST_LISTED ? " and more." : "."))
                    + (guessed == null
                            ? ""
                            : " It was read as " + guessed
                                    + "; if its encoding is another, name that with --encoding=<charset>."));
        }
        return atLabel(model, name);
    }

    private static RegionEnd atLabel(SourceModel model, String name) {
        List<Label> found = model.outline.labels.stream()
                .filter(label -> label.name.equals(name))
                .collect(Collectors.toList());
        Label label = found.get(0);
        if (found.size() > 1) {
            throw new SourceException("The label <" + name + "> is a duplicate: it stands at "
                    + found.stream()
                            .map(each -> model.text.fileName() + ":" + each.line)
                            .collect(Collectors.joining(", "))
                    + ". Give each a name of its own.");
        }
        if (label.problem != null) {
            throw new SourceException(
                    "The label <" + name + "> (" + model.text.fileName() + ":" + label.line + ") " + label.problem);
        }
        int comment = model.text.labels().stream()
                .filter(each -> each.name.equals(name))
                .findFirst()
                .get()
                .offset;
        int offset = model.outline.statements.stream()
                .filter(statement -> statement.gap == label.gap)
                .map(statement -> statement.start)
                .findFirst()
                .orElse(model.text.tokenAtOrAfter(comment));
        return new RegionEnd(name, label.line, offset, model.outline.gaps.get(label.gap).body, false);
    }

    private static RegionEnd atLine(SourceModel model, int line) {
        SourceText text = model.text;
        if (line < 1 || line > text.lineCount()) {
            throw new SourceException(
                    text.fileName() + " has no line " + line + ", only lines 1 to " + text.lineCount() + ".");
        }
        // A line without code lies in the same gap as the next line that has some.
        int token = text.tokenAtOrAfter(SourceText.lineStartsOf(text.code())[line - 1]);
        int codeLine = text.lineOf(token);
        for (Label label : model.outline.labels) {
            if (label.line == line && codeLine != line && label.problem == null) {
                return atLabel(model, label.name);
            }
        }
        List<Integer> near = new ArrayList<>();
        for (StatementMarker statement : model.outline.statements) {
            if (statement.line == codeLine && (codeLine == line || statement.start == token)) {
                return new RegionEnd(
                        null, codeLine, statement.start, model.outline.gaps.get(statement.gap).body, false);
            }
            if (statement.line < line) {
                near.clear();
            }
            if (near.isEmpty() || near.get(near.size() - 1) < line) {
                near.add(statement.line);
            }
        }
        for (int i = 0; i < model.outline.bodies.size(); i++) {
            Body body = model.outline.bodies.get(i);
            if (body.kind == BodyKind.METHOD
                    && body.lastLine == codeLine
                    && text.code().startsWith("}", token)) {
                return new RegionEnd(null, codeLine, token, i, true);
            }
        }
        throw new SourceException("No statement starts at " + text.fileName() + ":" + line + ". "
                + (near.isEmpty()
                        ? "The file has no statements."
                        : "Use a label, or a line that one starts on, such as "
                                + near.stream().map(String::valueOf).collect(Collectors.joining(" or ")) + "."));
    }
}
