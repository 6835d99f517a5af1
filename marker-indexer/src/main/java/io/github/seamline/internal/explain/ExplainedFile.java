package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.parse.Indexer;
import io.github.seamline.internal.parse.LocalNames;
import io.github.seamline.internal.parse.SyntaxTree;
import io.github.seamline.internal.resolve.ClassMembers;
import io.github.seamline.internal.resolve.TypeResolver;
import io.github.seamline.internal.source.SourceText;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file that is explained: its syntax, its index, and what the names in it mean. */
final class ExplainedFile {
    private static final int MOST_QUOTED = 60;

    final SyntaxTree syntax;
    final SourceModel model;
    final TypeResolver types;
    final VariableResolver variables;
    final ClassMembers members;
    final ExpressionTypes expressionTypes;
    final CollaboratorRules collaborators;
    final Aliases aliases;

    ExplainedFile(Path file, SourceText text, @Nullable String encoding) {
        this.syntax = new SyntaxTree(text);
        LocalNames localNames = new LocalNames(syntax);
        this.model = Indexer.index(syntax, localNames);
        this.types = new TypeResolver(file, syntax.unit, encoding);
        this.variables = new VariableResolver(syntax, localNames, types);
        this.members = new ClassMembers(types);
        this.expressionTypes = new ExpressionTypes(types, members, variables);
        this.collaborators = new CollaboratorRules(types, members);
        this.aliases = new Aliases(variables, expressionTypes, collaborators);
    }

    String code(Node node) {
        return syntax.text
                .code()
                .substring(syntax.start(node), syntax.end(node))
                .replaceAll("\\s+", " ");
    }

    /** Returns a node's code on one line, shortened if it is long. */
    String quote(Node node) {
        String code = code(node);
        return code.length() > MOST_QUOTED ? code.substring(0, MOST_QUOTED - 3) + "..." : code;
    }
}
