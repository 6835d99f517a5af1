package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.flow.EnclosureKind;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceType;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.BodyKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Builds the constructors and the static initialiser of one class, into which compilers gather its initialisers. */
final class InitialiserFlow {
    private static final int AFTER_SUPER = 4;

    private final FileFlow file;
    private final SyntaxTree syntax;
    private final Node node;
    private final List<BodyDeclaration<?>> members;
    private final SourceType type;

    InitialiserFlow(FileFlow file, Node node, List<BodyDeclaration<?>> members, SourceType type) {
        this.file = file;
        this.syntax = file.syntax;
        this.node = node;
        this.members = members;
        this.type = type;
    }

    void build() {
        boolean declared = false;
        for (BodyDeclaration<?> member : members) {
            if (member.isConstructorDeclaration()) {
                ConstructorDeclaration constructor = member.asConstructorDeclaration();
                constructor(constructor, BodyKind.CONSTRUCTOR, constructor.getParameters(), constructor.getBody());
                declared = true;
            } else if (member.isCompactConstructorDeclaration()) {
                constructor(
                        member,
                        BodyKind.COMPACT_CONSTRUCTOR,
                        ((RecordDeclaration) node).getParameters(),
                        member.asCompactConstructorDeclaration().getBody());
                declared = true;
            }
        }
        List<Node> instance = initialisers(false);
        if (!declared && !instance.isEmpty()) {
            RoutineFlow flow = implicit("<init>");
            flow.startAt(flow.piece(
                    PieceKind.IMPLICIT_SUPER,
                    flow.tail.setting,
                    -1,
                    Lines.ALL,
                    initialise(flow, instance, flow.end(Lines.ALL))));
        }
        List<Node> statics = initialisers(true);
        if (!statics.isEmpty()) {
            RoutineFlow flow = implicit("<clinit>");
            flow.startAt(initialise(flow, statics, flow.end(Lines.ALL)));
        }
    }

    private RoutineFlow implicit(String name) {
        file.model.outline.bodies.add(new Body(
                BodyKind.INITIALISER,
                name,
                "the initialisers of " + type.title,
                type.name,
                Collections.emptyList(),
                0,
                0));
        Routine routine = new Routine(
                name, file.model.outline.bodies.size() - 1, type.lines, Collections.emptyList(), LocalScope.EMPTY);
        routine.isImplicit = true;
        routine.isStatic = name.equals("<clinit>");
        type.routines.add(routine);
        return new RoutineFlow(file, type, routine);
    }

    private void constructor(Node declaration, BodyKind kind, List<Parameter> parameters, BlockStmt block) {
        RoutineFlow flow = new TypeFlow(file)
                .routine(
                        declaration,
                        kind,
                        "<init>",
                        "the constructor of " + type.title,
                        parameters,
                        type,
                        LocalScope.EMPTY);
        type.routines.add(flow.routine);
        // ECJ ascribes a constructor's return to any line from its last token on.
        Lines closing =
                new Lines(syntax.text.lineOf(syntax.text.tokenBefore(syntax.end(block) - 1)), syntax.lastLine(block));
        Piece end = flow.end(kind == BodyKind.CONSTRUCTOR ? closing : Lines.ALL);
        List<Statement> statements = block.getStatements();
        int call = statements.size() - 1;
        while (call >= 0 && !statements.get(call).isExplicitConstructorInvocationStmt()) {
            call--;
        }
        List<Statement> rest = statements.subList(call + 1, statements.size());
        boolean delegates = call >= 0
                && statements.get(call).asExplicitConstructorInvocationStmt().isThis();
        Function<LocalScope, Step> afterSuper = scope -> {
            GapStep first = flow.statements.sequence(rest, flow.outermost().with(scope), end, (lexical, after) -> {
                flow.routine.outermost = lexical.scope;
                return flow.closingGap(block, syntax.end(block) - 1, lexical, after);
            });
            flow.body(flow.routine.body).entryGap = first.gap;
            Step checked = flow.lombok.nullChecks(parameters, first);
            return delegates ? checked : initialise(flow, initialisers(false), checked);
        };
        FlowContext context = flow.outermost();
        if (call < 0) {
            flow.startAt(flow.piece(
                    PieceKind.IMPLICIT_SUPER, context.lexical, -1, Lines.ALL, afterSuper.apply(context.scope())));
            return;
        }
        FlowContext beforeSuper = context.with(
                context.lexical.enclosedBy(EnclosureKind.BEFORE_SUPER, syntax.start(block), syntax.firstLine(block)));
        flow.startAt(flow.statements.sequence(
                statements.subList(0, call + 1),
                beforeSuper,
                end,
                (lexical, unused) -> flow.unnamedGap(
                        block, AFTER_SUPER, context.lexical.with(lexical.scope), afterSuper.apply(lexical.scope))));
    }

    /** Returns the enum constants, field declarators and blocks that run for an instance, or for the class. */
    private List<Node> initialisers(boolean statics) {
        boolean inInterface = node instanceof AnnotationDeclaration
                || (node instanceof ClassOrInterfaceDeclaration && ((ClassOrInterfaceDeclaration) node).isInterface());
        List<Node> parts = new ArrayList<>();
        if (statics && node instanceof EnumDeclaration) {
            parts.addAll(((EnumDeclaration) node).getEntries());
        }
        for (BodyDeclaration<?> member : members) {
            if (member.isInitializerDeclaration()
                    && member.asInitializerDeclaration().isStatic() == statics) {
                parts.add(member);
            } else if (member.isFieldDeclaration()
                    && (inInterface || member.asFieldDeclaration().isStatic()) == statics) {
                member.asFieldDeclaration().getVariables().stream()
                        .filter(variable -> variable.getInitializer().isPresent())
                        .forEach(parts::add);
            }
        }
        return parts;
    }

    private Step initialise(RoutineFlow flow, List<Node> parts, Step next) {
        Step first = next;
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i) instanceof EnumConstantDeclaration
                    && (i + 1 == parts.size() || !(parts.get(i + 1) instanceof EnumConstantDeclaration))) {
                // After the last constant, compilers gather all into an array. The matcher ignores that code unless
                // advice has been woven into it; for that case it needs this piece.
                first = flow.piece(
                        PieceKind.PLAIN,
                        flow.tail.setting,
                        -1,
                        syntax.header(node, ((EnumDeclaration) node).getEntry(0)),
                        first);
            }
            first = initialiser(flow, parts.get(i), first);
        }
        return first;
    }

    private Step initialiser(RoutineFlow flow, Node part, Step next) {
        Lines lines = syntax.lines(
                part instanceof VariableDeclarator ? part.getParentNode().get() : part);
        int body = file.body(
                part,
                () -> new Body(
                        BodyKind.INITIALISER,
                        flow.routine.name,
                        "an initialiser of " + type.title,
                        type.name,
                        Collections.emptyList(),
                        lines.first,
                        lines.last));
        FlowContext context = new FlowContext(new LexicalContext(body, LocalScope.EMPTY));
        if (part instanceof InitializerDeclaration) {
            GapStep first = flow.statements.block(((InitializerDeclaration) part).getBody(), context, next);
            flow.body(body).entryGap = first.gap;
            return first;
        }
        if (part instanceof VariableDeclarator) {
            Piece piece = flow.expressions.piece(
                    PieceKind.PLAIN, Collections.singletonList(part), lines, context, each -> each.next = next);
            FieldDeclaration field = (FieldDeclaration) part.getParentNode().get();
            flow.lombok.allowMovedInitialiser(field, piece);
            noteConstant((VariableDeclarator) part);
            return piece;
        }
        EnumConstantDeclaration constant = (EnumConstantDeclaration) part;
        if (constant.getClassBody().isNonEmpty()) {
            new TypeFlow(file).anonymous(constant, constant.getClassBody(), type, LocalScope.EMPTY);
        }
        // ECJ starts a constant at its Javadoc.
        Lines withComment = new Lines(syntax.text.lineOf(syntax.text.tokenBefore(syntax.start(part))), lines.last);
        return flow.expressions.piece(PieceKind.PLAIN, constant.getArguments(), withComment, context, piece -> {
            piece.next = next;
            piece.content.names.add(constant.getNameAsString());
            piece.content.hasEffect = true;
        });
    }

    /** A static constant has no code. Its value is an attribute of the field, and is compared with the source's. */
    private void noteConstant(VariableDeclarator field) {
        Expression initialiser = field.getInitializer().get();
        Object value = TokenReader.valueOf(initialiser);
        if (value == null && Constants.mayBeConstant(initialiser, LocalScope.EMPTY)) {
            value = new Constants(initialiser, LocalScope.EMPTY).value(name -> null);
            value = value instanceof Number ? value : null;
        }
        if (value != null) {
            type.constants.put(field.getNameAsString(), value);
        }
    }
}
