package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SwitchExpr;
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
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the injections that lead from a method's entry to a region's start.
 *
 * <p>Usually that is one {@code gotoAt}. But no jump may enter a for-each loop, a lambda, or a block that holds a lock,
 * a resource or an exception. For a region in {@code for (Line line : lines)}, the test jumps to the loop and supplies
 * {@code lines}, lets the loop fetch its first element, and jumps again from the first statement of its body.
 */
final class JumpWriter {
    final List<String> lines = new ArrayList<>();

    private final RegionAnalysis region;
    private final ExplainedFile source;
    private final TestDraft draft;
    private final RegionInputs inputs;
    private final Map<SampleInput, Integer> choice;
    private final PointWriter points;

    /** Where the next jump leaves from; null for the body's entry. */
    private @Nullable Statement departure;

    /** Whether the test makes more than one jump. */
    private boolean hasSeveralJumps;

    JumpWriter(
            RegionAnalysis region,
            TestDraft draft,
            RegionInputs inputs,
            Map<SampleInput, Integer> choice,
            PointWriter points) {
        this.region = region;
        this.source = region.source;
        this.draft = draft;
        this.inputs = inputs;
        this.choice = choice;
        this.points = points;
    }

    /** Leads to the statement that makes a lambda or an anonymous class, and supplies what that statement uses. */
    void toStatement(Statement statement) {
        Node body = Nodes.bodyAround(statement);
        hasSeveralJumps = true;
        enter(body, statement, source.syntax.start(statement));
        goTo(body, statement, mentionedIn(Collections.singletonList(statement)));
    }

    void toRegion() {
        int offset = region.from.offset;
        Node holder = source.syntax.nodeAround(offset);
        enter(region.body, region.start(), offset);
        Set<DeclaredVariable> supplied = new LinkedHashSet<>(region.inputs());
        boolean isInTry = false;
        for (Node at = holder; !Nodes.isSame(at, region.body); at = Nodes.parent(at)) {
            if (at instanceof TryStmt) {
                isInTry = true;
                ((TryStmt) at)
                        .getFinallyBlock()
                        .ifPresent(block -> supplied.addAll(mentionedIn(Collections.singletonList(block))));
            }
        }
        jump(
                region.body,
                "START",
                offset,
                supplied,
                isInTry || region.mayRunOutside || hasSeveralJumps || region.body instanceof InitializerDeclaration);
    }

    /** Writes a jump to each construct around a node that no jump may enter, from the outermost in. */
    private void enter(Node body, Node target, int offset) {
        departure = null;
        Deque<Node> path = new ArrayDeque<>();
        for (Node at = target; !Nodes.isSame(at, body); at = Nodes.parent(at)) {
            path.push(at);
        }
        for (Node part : path) {
            Node construct = Nodes.parent(part);
            if (construct instanceof ForEachStmt && part instanceof Statement) {
                runHeader(
                        body,
                        (Statement) construct,
                        Collections.singletonList(((ForEachStmt) construct).getIterable()),
                        (Statement) part);
                if (source.variables.namedBy(((ForEachStmt) construct).getIterable()) == null) {
                    draft.notes.add("The region is reached only if "
                            + source.quote(((ForEachStmt) construct).getIterable()) + " has an element.");
                }
            } else if (construct instanceof SynchronizedStmt && part instanceof Statement) {
                runHeader(
                        body,
                        (Statement) construct,
                        Collections.singletonList(((SynchronizedStmt) construct).getExpression()),
                        (Statement) part);
            } else if (construct instanceof TryStmt && !(part instanceof Expression)) {
                enterTry(body, (TryStmt) construct, part);
            } else if (construct instanceof SwitchExpr
                    && part instanceof SwitchEntry
                    && source.syntax.holds(part, offset)) {
                Statement holder =
                        (Statement) Objects.requireNonNull(Nodes.around(construct, Statement.class::isInstance));
                runHeader(
                        body,
                        holder,
                        Collections.singletonList(holder),
                        ((SwitchEntry) part).getStatements().getFirst().orElse(holder));
                draft.notes.add("The region is reached only if " + source.quote(((SwitchExpr) construct).getSelector())
                        + " selects the case on line " + source.syntax.firstLine(part) + ".");
            }
        }
    }

    private void enterTry(Node body, TryStmt tryStatement, Node part) {
        if (tryStatement.getResources().isNonEmpty()) {
            runHeader(body, tryStatement, tryStatement.getResources(), tryStatement.getTryBlock());
            draft.notes.add("The test opens the resources of the try on line " + source.syntax.firstLine(tryStatement)
                    + ", since no jump may enter its block.");
        }
        if (Nodes.isSame(part, tryStatement.getTryBlock())) {
            return;
        }
        Statement first = firstIn(tryStatement.getTryBlock());
        runHeader(
                body,
                first,
                Collections.emptyList(),
                part instanceof CatchClause ? ((CatchClause) part).getBody() : (Statement) part);
        String point = points.before(first);
        if (point != null && part instanceof CatchClause) {
            Type caught = ((CatchClause) part).getParameter().getType();
            String error = inputs.samples.of(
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

    private void runHeader(Node body, Statement construct, List<? extends Node> header, Statement block) {
        hasSeveralJumps = true;
        goTo(body, construct, mentionedIn(header));
        departure = firstIn(block);
    }

    private void goTo(Node body, Statement target, Set<DeclaredVariable> supplied) {
        Statement labelled = target;
        while (Nodes.parent(labelled) instanceof LabeledStmt) {
            labelled = (Statement) Nodes.parent(labelled);
        }
        jump(body, points.before(labelled), source.syntax.start(labelled), supplied, true);
    }

    private void jump(
            Node body, @Nullable String point, int offset, Set<DeclaredVariable> supplied, boolean mayNeedMore) {
        Statement leaving = departure;
        boolean needsNoJump = leaving != null && source.syntax.start(leaving) >= offset;
        String from = leaving == null || needsNoJump ? "" : points.before(leaving);
        if (point == null || from == null) {
            draft.notes.add("No point names the statement on line " + source.syntax.text.lineOf(offset)
                    + " or the way to it. Put each statement on a line of its own.");
            return;
        }
        StringBuilder jump = new StringBuilder("gotoAt(" + (from.isEmpty() ? "" : from + ", ") + point + ")");
        boolean defaults = mayNeedMore;
        for (DeclaredVariable variable : supplied) {
            String value = valueOf(variable, body, offset);
            String name = nameAt(variable, offset);
            if (value != null && name != null) {
                if (needsNoJump) {
                    lines.add("assignAt(" + point + ", " + TestDraft.literal(name) + ", " + value + ");");
                }
                jump.append("\n        .with(")
                        .append(TestDraft.literal(name))
                        .append(", ")
                        .append(value.replace("\n", "\n        "))
                        .append(')');
            } else {
                defaults |= variable.storage == DeclaredVariable.Storage.LOCAL
                        && source.variables.isInScopeAt(variable, offset);
            }
        }
        if (!needsNoJump) {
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
                : variable.storage == DeclaredVariable.Storage.STATIC_FIELD ? null : "this." + variable.name;
    }

    /** Returns the value to supply, or null for a variable that a test cannot or should not assign there. */
    private @Nullable String valueOf(DeclaredVariable variable, Node body, int offset) {
        if (variable.isLocal() && (!source.variables.isInScopeAt(variable, offset) || variable.isCapturedBy(body))) {
            return null;
        }
        String value = draft.supply(inputs.of(variable), choice);
        return value.equals(SampleInput.KEEP) ? null : value;
    }

    private Set<DeclaredVariable> mentionedIn(List<? extends Node> code) {
        Set<DeclaredVariable> variables = new LinkedHashSet<>();
        for (Node node : code) {
            for (Expression expression : node.findAll(Expression.class)) {
                DeclaredVariable variable = expression.isTypeExpr()
                        ? source.variables.namedBy(expression.asTypeExpr())
                        : source.variables.namedBy(expression);
                if (variable != null && (variable.declaration == null || !Nodes.isWithin(variable.declaration, node))) {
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
                        .map(JumpWriter::firstIn)
                        .orElse(statement)
                : statement;
    }
}
