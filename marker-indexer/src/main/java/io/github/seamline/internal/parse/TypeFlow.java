package io.github.seamline.internal.parse;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceType;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.BodyKind;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.syntax.TypeVariables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Walks the classes of a file and builds a routine for each method and lambda. */
final class TypeFlow {
    private final FileFlow file;
    private final SyntaxTree syntax;

    TypeFlow(FileFlow file) {
        this.file = file;
        this.syntax = file.syntax;
    }

    /** Returns a parameter's type as written, erased. */
    static String typeOf(Parameter parameter) {
        return erase(parameter.getType().getElementType())
                + Backports.repeat("[]", parameter.getType().getArrayLevel() + (parameter.isVarArgs() ? 1 : 0));
    }

    private static String erase(Type type) {
        if (!type.isClassOrInterfaceType()) {
            return type.asString();
        }
        TypeParameter variable = TypeVariables.declarationOf(type);
        return variable == null
                ? type.asClassOrInterfaceType().getNameWithScope()
                : variable.getTypeBound().getFirst().map(TypeFlow::erase).orElse("Object");
    }

    void compilationUnit() {
        for (ImportDeclaration declaration : syntax.unit.getImports()) {
            (declaration.isStatic() ? file.model.staticImports : file.model.imports)
                    .add(declaration.getNameAsString() + (declaration.isAsterisk() ? ".*" : ""));
        }
        for (TypeDeclaration<?> type : syntax.unit.getTypes()) {
            boolean compact = type.isClassOrInterfaceDeclaration()
                    && type.asClassOrInterfaceDeclaration().isCompact();
            String name = compact ? syntax.text.fileName().replaceFirst("\\.java$", "") : type.getNameAsString();
            members(
                    type,
                    type.getMembers(),
                    new SourceType(
                            name,
                            name,
                            compact ? Lines.ALL : syntax.lines(type),
                            Collections.singletonList(Collections.emptySet())));
        }
    }

    void local(TypeDeclaration<?> written, SourceType outer, LocalScope around) {
        TypeDeclaration<?> type = written.getNameAsString().equals(ParserInput.ENUM_WRAPPER)
                ? written.getMember(0).asTypeDeclaration()
                : written;
        members(
                type,
                type.getMembers(),
                nested(type, outer, Body.NUMBER + type.getNameAsString(), type.getNameAsString(), around));
    }

    void anonymous(Node creation, List<BodyDeclaration<?>> members, SourceType outer, LocalScope around) {
        members(creation, members, nested(creation, outer, String.valueOf(Body.NUMBER), "(anonymous)", around));
    }

    Routine lambda(LambdaExpr lambda, RoutineFlow outer, LexicalContext around) {
        Routine known = file.lambdas.get(lambda);
        if (known != null) {
            return known;
        }
        Body host = outer.body(around.body);
        String title = host.kind == BodyKind.LAMBDA ? host.title : "a lambda in " + host.title;
        RoutineFlow flow =
                routine(lambda, BodyKind.LAMBDA, host.name, title, lambda.getParameters(), outer.type, around.scope);
        Node expression = outermostExpression(lambda);
        Node owner = expression.getParentNode().orElse(null);
        flow.routine.expression = syntax.start(expression);
        flow.routine.isInSourceOrder = around.copy == null
                && around.body == outer.routine.body
                && !(owner instanceof ForStmt || owner instanceof WhileStmt);
        flow.routine.isStatic = outer.routine.isStatic;
        file.lambdas.put(lambda, flow.routine);
        Statement body = lambda.getBody();
        FlowContext context = flow.outermost();
        Piece end = flow.end(Lines.ALL);
        start(
                flow,
                body.isBlockStmt()
                        ? outerBlock(flow, body.asBlockStmt(), context, end)
                        : flow.statements.singleStatement(
                                body,
                                context,
                                end,
                                after -> flow.statements.returnPiece(
                                        Collections.singletonList(
                                                body.asExpressionStmt().getExpression()),
                                        lambda,
                                        context,
                                        end)));
        return flow.routine;
    }

    /** Creates the body and the routine of a method, constructor or lambda, and returns the builder of its flow. */
    RoutineFlow routine(
            Node node,
            BodyKind kind,
            String name,
            String title,
            List<Parameter> parameters,
            SourceType type,
            LocalScope around) {
        Lines lines = syntax.lines(node);
        List<String> types = kind == BodyKind.LAMBDA
                ? Collections.emptyList()
                : parameters.stream().map(TypeFlow::typeOf).collect(Collectors.toList());
        int body = file.body(node, () -> new Body(kind, name, title, type.name, types, lines.first, lines.last));
        List<Local> locals = new ArrayList<>();
        parameters.forEach(parameter -> locals.add(file.local(parameter, body)));
        Routine routine =
                new Routine(kind == BodyKind.LAMBDA ? "lambda" : name, body, lines, locals, around.plus(locals));
        routine.offset = syntax.start(node);
        return new RoutineFlow(file, type, routine);
    }

    private GapStep outerBlock(RoutineFlow flow, BlockStmt block, FlowContext context, Step end) {
        return flow.statements.sequence(block.getStatements(), context, end, (lexical, after) -> {
            flow.routine.outermost = lexical.scope;
            return flow.closingGap(block, syntax.end(block) - 1, lexical, after);
        });
    }

    private static void start(RoutineFlow flow, GapStep first) {
        flow.body(flow.routine.body).entryGap = first.gap;
        flow.startAt(first);
    }

    private static Node outermostExpression(Node part) {
        Node parent = part.getParentNode().orElse(null);
        return parent instanceof Expression || parent instanceof VariableDeclarator
                ? outermostExpression(parent)
                : part;
    }

    private SourceType nested(Node node, SourceType outer, String name, String title, LocalScope around) {
        List<Set<String>> enclosing = new ArrayList<>();
        enclosing.add(
                around.locals().stream().map(local -> local.name).collect(Collectors.toCollection(LinkedHashSet::new)));
        enclosing.addAll(outer.enclosingLocals);
        return new SourceType(outer.name + "$" + name, outer.title + "." + title, syntax.lines(node), enclosing);
    }

    private void members(Node node, List<BodyDeclaration<?>> members, SourceType type) {
        if (!file.walkedTypes.add(node)) {
            return;
        }
        file.model.types.add(type);
        for (BodyDeclaration<?> member : members) {
            if (member.isMethodDeclaration()) {
                member.asMethodDeclaration()
                        .getBody()
                        .ifPresent(block -> method(member.asMethodDeclaration(), block, type));
            } else if (member.isTypeDeclaration()) {
                TypeDeclaration<?> inner = member.asTypeDeclaration();
                members(
                        inner,
                        inner.getMembers(),
                        nested(inner, type, inner.getNameAsString(), inner.getNameAsString(), LocalScope.EMPTY));
            }
        }
        new InitialiserFlow(file, node, members, type).build();
    }

    private void method(MethodDeclaration method, BlockStmt block, SourceType type) {
        String name = method.getNameAsString();
        RoutineFlow flow = routine(
                method, BodyKind.METHOD, name, type.title + "." + name, method.getParameters(), type, LocalScope.EMPTY);
        type.routines.add(flow.routine);
        flow.routine.isStatic = method.isStatic();
        BiFunction<FlowContext, Step, Step> body = (context, end) -> {
            GapStep first = outerBlock(flow, block, context, end);
            flow.body(flow.routine.body).entryGap = first.gap;
            return flow.lombok.nullChecks(method.getParameters(), first);
        };
        flow.startAt(flow.lombok.wrap(method, block, body));
    }
}
