package io.github.seamline.internal.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Link;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.source.SourceDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Indexes snippets of source, and writes their flow as text that a test can compare. */
final class Flows {
    private static final Pattern WORD = Pattern.compile("\\w+");

    private Flows() {}

    static SourceModel file(String source) {
        return Indexer.index(SourceDecoder.read("Foo.java", source.getBytes(UTF_8), null));
    }

    static SourceModel method(String body) {
        return file("class Foo { void m(int n, Object o) { " + body + " } }");
    }

    /** Returns the first piece of the first routine that is of a kind. */
    static Piece piece(SourceModel model, PieceKind kind) {
        return model.routines.get(0).pieces.stream()
                .filter(piece -> piece.kind == kind)
                .min(Comparator.comparingInt(piece -> piece.offset))
                .orElseThrow();
    }

    static String paths(SourceModel model) {
        return paths(model, model.routines.get(0));
    }

    static String paths(SourceModel model, Routine routine) {
        return paths(model, routine.entry);
    }

    /**
     * Returns every path from a step, separated by bars. A written piece appears as its first word and any other as its
     * kind. A path ends with {@code ^} where it comes back to a piece that it has passed.
     */
    static String paths(SourceModel model, Step start) {
        List<String> paths = new ArrayList<>();
        walk(model, start, List.of(), paths);
        return String.join(" | ", paths);
    }

    private static void walk(SourceModel model, Step step, List<Piece> passed, List<String> paths) {
        if (step instanceof GapStep gap) {
            walk(model, gap.next, passed, paths);
        } else if (step instanceof Link link) {
            walk(model, link.next, passed, paths);
        } else if (step instanceof Piece piece && !passed.contains(piece)) {
            List<Piece> longer = new ArrayList<>(passed);
            longer.add(piece);
            piece.successors().stream().distinct().forEach(next -> walk(model, next, longer, paths));
            if (piece.successors().isEmpty()) {
                walk(model, null, longer, paths);
            }
        } else {
            paths.add(passed.stream()
                            .filter(piece -> piece.kind != PieceKind.PROLOGUE && piece.kind != PieceKind.SPIN)
                            .map(piece -> nameOf(model, piece))
                            .collect(joining(" "))
                    + (step == null ? "" : " ^"));
        }
    }

    private static String nameOf(SourceModel model, Piece piece) {
        Matcher word = WORD.matcher(model.text.code());
        return piece.isWritten() && piece.offset >= 0 && word.find(piece.offset) ? word.group() : piece.kind.name();
    }
}
