package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.Gap;
import io.github.seamline.internal.index.Outline;
import io.github.seamline.internal.index.StatementMarker;
import io.github.seamline.internal.source.SourceException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is gathered while one file is walked. A {@code finally} block is walked once for each copy and an initialiser
 * once for each constructor; their nodes get the same gaps and locals each time.
 */
final class FileFlow {
    private static final int MAX_STEPS = 3_000_000;

    final SyntaxTree syntax;
    final SourceModel model;

    /** The routines of the lambdas, and the classes, that have been walked. */
    final IdentityHashMap<Node, Routine> lambdas = new IdentityHashMap<>();

    final Set<Node> walkedTypes = Collections.newSetFromMap(new IdentityHashMap<>());

    private final IdentityHashMap<Node, Map<Integer, Integer>> gapIds = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Local> locals = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Integer> bodyIds = new IdentityHashMap<>();
    private final Map<Integer, Integer> gapBeforeToken = new HashMap<>();
    private final Map<Integer, StatementMarker> statementAfterGap = new HashMap<>();
    private final @Nullable LocalNames names;
    private int steps;

    FileFlow(SyntaxTree syntax, @Nullable LocalNames names) {
        this.names = names;
        this.syntax = syntax;
        String packageName = syntax.unit
                .getPackageDeclaration()
                .map(PackageDeclaration::getNameAsString)
                .orElse("");
        this.model = new SourceModel(syntax.text, new Outline(packageName));
    }

    int body(Node node, Supplier<Body> body) {
        return bodyIds.computeIfAbsent(node, key -> {
            model.outline.bodies.add(body.get());
            return model.outline.bodies.size() - 1;
        });
    }

    /**
     * Returns the index of a node's nth gap.
     *
     * @param token the offset of the token that follows, if a label can stand in the gap; else -1
     */
    int gap(Node owner, int nth, int token, Gap gap) {
        return gapIds.computeIfAbsent(owner, key -> new HashMap<>()).computeIfAbsent(nth, key -> {
            int id = model.outline.gaps.size();
            model.outline.gaps.add(gap);
            if (token >= 0) {
                gapBeforeToken.put(token, id);
            }
            return id;
        });
    }

    void statement(Statement statement, int gap, boolean isLambdaBody) {
        int end = syntax.end(statement);
        int following = syntax.text.tokenAtOrAfter(end);
        if (statement.getParentNode().orElse(null) instanceof SwitchEntry
                && statement.isExpressionStmt()
                && syntax.text.code().charAt(end - 1) != ';') {
            end = following + 1;
        }
        statementAfterGap.putIfAbsent(
                gap, new StatementMarker(syntax.start(statement), end, syntax.firstLine(statement), gap, isLambdaBody));
    }

    Local local(Node declaration, String name, Type type, int body) {
        Local known = locals.get(declaration);
        if (known == null) {
            known = new Local(locals.size(), name, type.isUnknownType() ? "" : type.asString(), body);
            locals.put(declaration, known);
            if (names != null) {
                names.noteDeclaration(known, declaration);
            }
        }
        return known;
    }

    Local local(Parameter parameter, int body) {
        return local(parameter, parameter.getNameAsString(), parameter.getType(), body);
    }

    void noteScope(List<? extends Node> nodes, LocalScope scope) {
        if (names != null) {
            for (Node node : nodes) {
                names.noteScope(node, scope);
            }
        }
    }

    void noteGap(int token, LocalScope scope) {
        if (names != null) {
            names.noteGap(token, scope);
        }
    }

    /** Counts a step against the limit. Nested {@code finally} blocks multiply the steps, since each is copied. */
    void countStep() {
        if (++steps > MAX_STEPS) {
            throw new SourceException(syntax.text.fileName() + " has more than " + MAX_STEPS
                    + " statements once its finally blocks are copied, which is past the limit. Split it.");
        }
    }

    void finish() {
        model.outline.statements.addAll(statementAfterGap.values());
        model.outline.statements.sort(Comparator.comparingInt(statement -> statement.start));
        new LabelPlacement(model, gapBeforeToken).place();
    }
}
