package io.github.seamline.internal.parse;

import com.github.javaparser.JavaParser;
import com.github.javaparser.JavaToken;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.Problem;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceText;
import java.util.Optional;

/** A parsed source file, and where its nodes lie in the source's code. */
public final class SyntaxTree {
    public final SourceText text;
    public final CompilationUnit unit;
    private final ParserInput input;

    /**
     * Parses a file. Call this through {@link Indexer#onDeepStack}.
     *
     * @throws SourceException if it does not parse
     */
    public SyntaxTree(SourceText text) {
        this.text = text;
        this.input = new ParserInput(text);
        this.unit = parse(text, input);
    }

    public int start(Node node) {
        return input.offsetOf(node.getBegin().get());
    }

    /** Returns the offset after a node. */
    public int end(Node node) {
        return input.offsetOf(node.getEnd().get()) + 1;
    }

    public int firstLine(Node node) {
        return node.getBegin().get().line;
    }

    public int lastLine(Node node) {
        return node.getEnd().get().line;
    }

    public boolean holds(Node node, int offset) {
        return start(node) <= offset && offset < end(node);
    }

    /** Returns whether the gap before an offset is within a node, and not the one before it. */
    public boolean surrounds(Node node, int offset) {
        return start(node) < offset && offset < end(node);
    }

    /** Returns the innermost node that surrounds the gap before an offset. */
    public Node nodeAround(int offset) {
        Node at = unit;
        while (true) {
            Optional<Node> inner = at.getChildNodes().stream()
                    .filter(child -> child.getRange().isPresent() && surrounds(child, offset))
                    .findFirst();
            if (!inner.isPresent()) {
                return at;
            }
            at = inner.get();
        }
    }

    Lines lines(Node node) {
        return new Lines(firstLine(node), lastLine(node));
    }

    /** Returns the lines from the start of a construct to the last token before one of its parts. */
    Lines header(Node construct, Node part) {
        return new Lines(firstLine(construct), text.lineOf(text.tokenBefore(start(part))));
    }

    private static CompilationUnit parse(SourceText text, ParserInput input) {
        CompilationUnit faultless = BareParser.parse(input.text());
        if (faultless != null) {
            return faultless;
        }
        ParserConfiguration configuration = new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
                .setTabSize(1);
        // Skip validation. The compiler has accepted the file at its own language level, and checking it against
        // another would cost time and reject valid old code.
        configuration.getProcessors().clear();
        while (true) {
            ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(input.text());
            if (result.isSuccessful()) {
                return result.getResult().get();
            }
            Problem problem = result.getProblems().get(0);
            Optional<Position> position = problem.getLocation()
                    .flatMap(tokens -> tokens.getBegin().getRange())
                    .map(range -> range.begin);
            if (!position.isPresent() || !input.wrapEnumAt(position.get())) {
                throw new SourceException(describe(text, problem));
            }
        }
    }

    private static String describe(SourceText text, Problem problem) {
        // The location starts at the last token that was understood.
        Optional<Position> position = problem.getLocation()
                .flatMap(tokens -> tokens.getBegin().getNextToken())
                .flatMap(token -> {
                    JavaToken found = token;
                    while (found.getCategory().isWhitespace()
                            && found.getNextToken().isPresent()) {
                        found = found.getNextToken().get();
                    }
                    return found.getRange();
                })
                .map(range -> range.begin);
        String message = Backports.lines(problem.getMessage())
                .findFirst()
                .orElse("")
                .replaceFirst(", expected one of.*", "")
                .replaceFirst("\\.$", "");
        return text.fileName() + position.map(at -> ":" + at.line).orElse("") + " does not parse: " + message
                + ". Fix the source, or restore the version that was compiled.";
    }
}
