package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the injections that lead from a method's entry to a region's start. One jump does it, unless the start lies
 * in a lambda, or in a block that no jump may enter: then the test goes to that statement and lets it begin.
 */
final class Approach {
    final List<String> lines = new ArrayList<>();

    private final Stretch region;
    private final Source source;
    private final Draft draft;
    private final Samples samples;
    private final Steering steering;
    private final Points points;

    /** Where the next jump leaves from; null for the body's entry. */
    private @Nullable Statement departure;

    /** Whether the test makes more than one jump. */
    private boolean isStaged;

    Approach(Stretch region, Draft draft, Samples samples, Points points) {
        this.region = region;
        this.source = region.source;
        this.draft = draft;
        this.samples = samples;
        this.steering = new Steering(region);
        this.points = points;
    }

    /** Leads to the statement that makes a lambda or an anonymous class, and supplies what that statement uses. */
    void toStatement(Statement statement) {
        Node body = Nodes.bodyAround(statement);
        isStaged = true;
        enter(body, statement, source.syntax.start(statement));
        goTo(body, statement, mentionedIn(Collections.singletonList(statement)));
    }

    void toRegion() {
        int offset = region.from.offset;
        Node holder = source.syntax.nodeAround(offset);
        Node start = holder.getChildNodes().stream()
                .filter(child -> child instanceof Statement && source.syntax.start(child) == offset)
                .findFirst()
                .orElse(holder);
        enter(region.body, start, offset);
        Set<DeclaredVariable> inputs = new LinkedHashSet<>(region.inputs());
        boolean guarded = false;
        for (Node at = holder; !Nodes.isSame(at, region.body); at = Nodes.parent(at)) {
            if (at instanceof TryStmt) {
                guarded = true;
                ((TryStmt) at)
                        .getFinallyBlock()
                        .ifPresent(block -> inputs.addAll(mentionedIn(Collections.singletonList(block))));
            }
        }
        jump(
                region.body,
                "START",
                offset,
                inputs,
                guarded || region.strays || isStaged || region.body instanceof InitializerDeclaration);
    }

    /** Passes each construct around a node that keeps state of its own, from the outermost in. */
    private void enter(Node body, Node target, int offset) {
        departure = null;
        Deque<Node> path = new ArrayDeque<>();
        for (Node at = target; !Nodes.isSame(at, body); at = Nodes.parent(at)) {
            path.push(at);
        }
        for (Node part : path) {
            Node construct = Nodes.parent(part);
            if (construct instanceof ForEachStmt && part instanceof Statement) {
                begin(
                        body,
                        (Statement) construct,
                        Collections.singletonList(((ForEachStmt) construct).getIterable()),
                        (Statement) part);
                if (source.variables.namedBy(((ForEachStmt) construct).getIterable()) == null) {
                    draft.notes.add("The region is reached only if "
                            + source.quote(((ForEachStmt) construct).getIterable()) + " has an element.");
                }
            } else if (construct instanceof SynchronizedStmt && part instanceof Statement) {
                begin(
                        body,
                        (Statement) construct,
                        Collections.singletonList(((SynchronizedStmt) construct).getExpression()),
                        (Statement) part);
            } else if (construct instanceof TryStmt && !(part instanceof Expression)) {
                enterTry(body, (TryStmt) construct, part);
            } else if (construct instanceof SwitchExpr && part instanceof SwitchEntry && source.syntax.holds(part, offset)) {
                Statement holder =
                        (Statement) Objects.requireNonNull(Nodes.around(construct, Statement.class::isInstance));
                begin(
                        body,
                        holder,
                        Collections.singletonList(holder),
                        ((SwitchEntry) part).getStatements().getFirst().orElse(holder));
                draft.notes.add("The region is reached only if " + source.quote(((SwitchExpr) construct).getSelector())
                        + " selects the case on line " + source.syntax.firstLine(part) + ".");
            }
        }
    }

    private void enterTry(Node body, TryStmt attempt, Node part) {
        if (attempt.getResources().isNonEmpty()) {
            begin(body, attempt, attempt.getResources(), attempt.getTryBlock());
            draft.notes.add("The test opens the resources of the try on line " + source.syntax.firstLine(attempt)
                    + ", since no jump may enter its block.");
        }
        if (Nodes.isSame(part, attempt.getTryBlock())) {
            return;
        }
        Statement first = firstIn(attempt.getTryBlock());
        begin(
                body,
                first,
                Collections.emptyList(),
                part instanceof CatchClause ? ((CatchClause) part).getBody() : (Statement) part);
        String point = points.before(first);
        if (point != null && part instanceof CatchClause) {
            Type caught = ((CatchClause) part).getParameter().getType();
            String error = samples.of(
                    caught.isUnionType() ? caught.asUnionType().getElements().get(0) : caught, false);
            lines.add("throwAt(" + point + ", " + error + ");");
            if (error == null) {
                draft.notes.add("Give throwAt an exception of type " + caught + ".");
            }
        } else if (point != null) {
            lines.add("returnAt(" + point + ");");
            if (!source.syntax.holds(part, region.to.offset)) {
                draft.notes.add(
                        "The test enters the finally block by returning, so it does not come to an end below that block.");
            }
        }
    }

    private void begin(Node body, Statement construct, List<? extends Node> header, Statement block) {
        isStaged = true;
        goTo(body, construct, mentionedIn(header));
        departure = firstIn(block);
    }

    private void goTo(Node body, Statement target, Set<DeclaredVariable> inputs) {
        Statement labelled = target;
        while (Nodes.parent(labelled) instanceof LabeledStmt) {
            labelled = (Statement) Nodes.parent(labelled);
        }
        jump(body, points.before(labelled), source.syntax.start(labelled), inputs, true);
    }

    private void jump(
            Node body, @Nullable String point, int offset, Set<DeclaredVariable> inputs, boolean mayNeedMore) {
        Statement leaving = departure;
        boolean isThere = leaving != null && source.syntax.start(leaving) >= offset;
        String from = leaving == null || isThere ? "" : points.before(leaving);
        if (point == null || from == null) {
            draft.notes.add("No point names the statement on line " + source.syntax.text.lineOf(offset)
                    + " or the way to it. Put each statement on a line of its own.");
            return;
        }
        StringBuilder jump = new StringBuilder("gotoAt(" + (from.isEmpty() ? "" : from + ", ") + point + ")");
        boolean defaults = mayNeedMore;
        for (DeclaredVariable variable : inputs) {
            String value = valueOf(variable, body, offset);
            String name = nameAt(variable, offset);
            if (value != null && name != null) {
                if (isThere) {
                    lines.add("assignAt(" + point + ", " + Draft.literal(name) + ", " + value + ");");
                }
                jump.append("\n        .with(")
                        .append(Draft.literal(name))
                        .append(", ")
                        .append(value.replace("\n", "\n        "))
                        .append(')');
            } else {
                defaults |= variable.kind == DeclaredVariable.Kind.LOCAL && source.variables.isInScopeAt(variable, offset);
            }
        }
        if (!isThere) {
            lines.add(jump + (defaults ? "\n        .withDefaults();" : ";"));
        }
    }

    /** Returns the name by which a test reaches a variable at an offset, or null if it has none. */
    @Nullable
    String nameAt(DeclaredVariable variable, int offset) {
        if (variable.isLocal()) {
            return source.variables.isInScopeAt(variable, offset) ? variable.name : null;
        } else if (variable.name.contains(".")) {
            return null;
        }
        return !source.variables.isLocalAt(variable.name, offset)
                ? variable.name
                : variable.kind == DeclaredVariable.Kind.STATIC_FIELD ? null : "this." + variable.name;
    }

    /** Returns the value to supply, or null for a variable that a test cannot or should not assign there. */
    private @Nullable String valueOf(DeclaredVariable variable, Node body, int offset) {
        Type type = variable.type();
        boolean keeps = variable.isLocal()
                ? !source.variables.isInScopeAt(variable, offset)
                        || variable.isCapturedBy(body)
                        || source.variables.mayBeConstant(variable)
                        || isGiven(variable)
                : variable.kind != DeclaredVariable.Kind.FIELD
                        || variable.isFinal()
                        || variable.initialiser()
                                .filter(first -> !first.isLiteralExpr())
                                .isPresent();
        if (keeps || (type == null && variable.kind == DeclaredVariable.Kind.PARAMETER)) {
            return null;
        }
        String value = steering.valueOf(variable);
        if (value == null && type != null) {
            value = samples.of(type, variable.isVarArgs());
        }
        if (value == null) {
            draft.notes.add("Supply " + variable.finding().text() + ": no value could be made for it.");
        }
        return value == null && type != null && variable.isLocal() ? "null" : value;
    }

    /** A resource and a caught exception have their values from the statement that the test lets begin. */
    private static boolean isGiven(DeclaredVariable variable) {
        Node holder = variable.declaration == null ? null : Nodes.parent(variable.declaration);
        return holder instanceof CatchClause
                || (holder instanceof VariableDeclarationExpr && Nodes.parent(holder) instanceof TryStmt);
    }

    private Set<DeclaredVariable> mentionedIn(List<? extends Node> code) {
        Set<DeclaredVariable> variables = new LinkedHashSet<>();
        for (Node node : code) {
            for (Expression expression : node.findAll(Expression.class)) {
                DeclaredVariable variable = expression.isTypeExpr()
                        ? source.variables.namedBy(expression.asTypeExpr())
                        : source.variables.namedBy(expression);
                if (variable != null
                        && (variable.declaration == null || !Nodes.isWithin(variable.declaration, node))) {
                    variables.add(variable);
                }
            }
        }
        return variables;
    }

    private static Statement firstIn(Statement statement) {
        return statement.isBlockStmt()
                ? statement
                        .asBlockStmt()
                        .getStatements()
                        .getFirst()
                        .map(Approach::firstIn)
                        .orElse(statement)
                : statement;
    }
}
