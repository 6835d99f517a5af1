package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.syntax.JumpTargets;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The code that can run between two points of one body, and the data that goes in and out. */
final class RegionAnalysis {
    final ExplainedFile source;
    final RegionEnd from;
    final RegionEnd to;
    final Node body;
    final List<DeclaredVariable> reads;
    final List<DeclaredVariable> writes;
    final List<DeclaredVariable> changes;

    /**
     * The {@code return}, {@code throw}, {@code break}, {@code continue} and {@code yield} statements that miss its
     * end.
     */
    final List<Statement> escapes;

    /** Whether code outside it may run before its end is reached, as after a continue or in a catch block. */
    final boolean mayRunOutside;

    final CalledMethods called;

    /** In source order. */
    final List<Use> uses;

    private final List<Use> starts;
    private final List<Use> ends;
    private final Set<Use> inside;

    RegionAnalysis(ExplainedFile source, RegionEnd from, RegionEnd to) {
        this.source = source;
        this.from = from;
        this.to = to;
        checkEnds();
        Node holder = source.syntax.nodeAround(from.offset);
        this.body =
                holder instanceof LambdaExpr || holder instanceof BodyDeclaration ? holder : Nodes.bodyAround(holder);
        if (body instanceof ConstructorDeclaration
                && ((ConstructorDeclaration) body)
                        .getBody().getStatements().stream()
                                .anyMatch(call -> call.isExplicitConstructorInvocationStmt()
                                        && from.offset < source.syntax.end(call))) {
            throw refusal("The region would start at " + from.title()
                    + ", ahead of super(...) or this(...), where no jump can land. Start it below that call.");
        }
        UseFlow flow = new UseFlow(source, body);
        this.starts = flow.gapAt(from.offset);
        this.ends = to.isExit ? Collections.singletonList(flow.exit) : flow.gapAt(to.offset);
        Set<Use> reached = Use.reach(starts, any -> true, use -> !ends.contains(use));
        if (ends.stream().noneMatch(reached::contains)) {
            throw refusal("No way leads from " + from.title() + " to " + to.title()
                    + ". Choose an end that the code can come to.");
        }
        int first = firstOffset(holder);
        this.inside = Use.reach(
                starts, use -> !ends.contains(use) && first <= use.offset && use.offset < to.offset, any -> true);
        this.mayRunOutside = reached.stream().anyMatch(use -> use.variable != null && !inside.contains(use));
        this.uses = inside.stream()
                .sorted(Comparator.comparingInt(use -> use.offset))
                .collect(Collectors.toList());
        this.called = new CalledMethods(source, body, uses);
        this.reads = variables(
                Use.Access.READ, variable -> isRead(variable, starts, inside::contains) || called.reads(variable));
        this.writes = variables(Use.Access.WRITE, variable -> !variable.isLocal() || isReadLater(variable));
        this.changes = variables(
                Use.Access.CHANGE,
                variable -> !writes.contains(variable)
                        && (!variable.isLocal() || source.variables.isInScopeAt(variable, to.offset))
                        && (isOfUseLater(variable) || source.aliases.isSeenThrough(variable, this::isOfUseLater)));
        this.escapes = uses.stream()
                .filter(use -> use.access == Use.Access.JUMP)
                .map(use -> (Statement) use.node)
                .filter(this::leaves)
                .collect(Collectors.toMap(source.syntax::start, escape -> escape, (one, copy) -> one, TreeMap::new))
                .values()
                .stream()
                .collect(Collectors.toList());
    }

    /** Returns the variables that a test must supply: those read, and outputs that some path leaves unassigned. */
    List<DeclaredVariable> inputs() {
        Set<DeclaredVariable> inputs = new LinkedHashSet<>(reads);
        for (DeclaredVariable output : writes) {
            if (output.isLocal()
                    && Use.reach(
                                    starts,
                                    use -> inside.contains(use) || ends.contains(use),
                                    use -> !use.overwrites(output))
                            .stream()
                            .anyMatch(ends::contains)) {
                inputs.add(output);
            }
        }
        return new ArrayList<>(inputs);
    }

    List<Finding> findings(List<DeclaredVariable> variables, Use.Access access) {
        Map<DeclaredVariable, Finding> findings = new LinkedHashMap<>();
        variables.forEach(variable -> findings.put(variable, variable.finding()));
        for (Use use : withCalledMethods().collect(Collectors.toList())) {
            Finding finding = use.access == access ? findings.get(use.variable) : null;
            if (finding != null) {
                finding.lines.add(source.syntax.firstLine(use.node));
            }
        }
        return new ArrayList<>(findings.values());
    }

    boolean holds(Node node) {
        return from.offset <= source.syntax.start(node) && source.syntax.start(node) < to.offset;
    }

    List<Finding> escapeFindings() {
        List<Finding> findings = new ArrayList<>();
        for (Statement escape : escapes) {
            Finding finding = new Finding(
                    source.quote(escape),
                    null,
                    escape.getClass().getSimpleName().replace("Stmt", "").toLowerCase(Locale.ROOT));
            finding.lines.add(source.syntax.firstLine(escape));
            findings.add(finding);
        }
        return findings;
    }

    private void checkEnds() {
        if (from.body != to.body) {
            throw refusal("The ends are not in one body: " + place(from) + ", and " + place(to)
                    + ". Choose both within one method, constructor, lambda or initialiser.");
        }
        if (to.offset < from.offset) {
            throw refusal("The region would end at " + to.title() + ", above its start at " + from.title()
                    + ". Swap the two.");
        }
        if (to.offset == from.offset) {
            throw refusal("There is no code between " + from.title() + " and " + to.title()
                    + ". A region stops before the statement at its end, so choose a later end.");
        }
    }

    private String place(RegionEnd end) {
        Body holder = source.model.outline.bodies.get(end.body);
        return end.title() + " is in " + holder.title + " (lines " + holder.firstLine + " to " + holder.lastLine + ")";
    }

    private SourceException refusal(String message) {
        return new SourceException(source.syntax.text.fileName() + ": " + message);
    }

    /** A loop that holds the start but not the end runs again, and so belongs to the region as a whole. */
    private int firstOffset(Node holder) {
        int first = from.offset;
        for (Node at = holder; !source.syntax.holds(at, to.offset); at = Nodes.parent(at)) {
            first = at instanceof NodeWithBody ? source.syntax.start(at) : first;
        }
        return first;
    }

    private List<DeclaredVariable> variables(Use.Access access, Predicate<DeclaredVariable> test) {
        return withCalledMethods()
                .filter(use -> use.access == access)
                .map(use -> Objects.requireNonNull(use.variable))
                .distinct()
                .filter(test)
                .collect(Collectors.toList());
    }

    private static boolean isRead(DeclaredVariable variable, List<Use> after, Predicate<Use> within) {
        return Use.reach(after, within, use -> !use.overwrites(variable)).stream()
                .anyMatch(use -> use.access == Use.Access.READ && variable.equals(use.variable));
    }

    private boolean isReadLater(DeclaredVariable variable) {
        // The parameters of a compact constructor become the record's fields.
        boolean stored =
                body instanceof CompactConstructorDeclaration && variable.storage == DeclaredVariable.Storage.PARAMETER;
        return source.variables.isInScopeAt(variable, to.offset) && (stored || isRead(variable, ends, any -> true));
    }

    private boolean isOfUseLater(DeclaredVariable variable) {
        return isShared(variable) || isReadLater(variable);
    }

    private Stream<Use> withCalledMethods() {
        return Stream.concat(uses.stream(), called.fieldUses.stream());
    }

    /**
     * Returns the variables that a test captures at the end, or else before an escaping statement. An alias that the region
     * never names is left out, since the test gives it no value. So is one that it declares without a value.
     */
    List<DeclaredVariable> outputsAt(@Nullable Statement escape) {
        // Where the region escapes, a local that it assigns may not have a value yet.
        Predicate<DeclaredVariable> hasValue =
                variable -> escape == null || !variable.isLocal() || reads.contains(variable);
        return Stream.concat(
                        writes.stream(),
                        changes.stream()
                                .filter(variable -> !variable.isLocal()
                                        || reads.contains(variable)
                                        || variable.initialiser().isPresent())
                                .filter(variable -> withCalledMethods()
                                        .anyMatch(use ->
                                                use.access != Use.Access.CHANGE && variable.equals(use.variable))))
                .filter(hasValue)
                .collect(Collectors.toList());
    }

    /** Returns whether code outside the body sees the variable's object. */
    private boolean isShared(DeclaredVariable variable) {
        return variable.storage != DeclaredVariable.Storage.LOCAL || variable.isCapturedBy(body);
    }

    private boolean leaves(Statement jump) {
        if (!jump.isThrowStmt()) {
            return source.syntax.surrounds(JumpTargets.of(jump), to.offset);
        }
        Expression thrown = jump.asThrowStmt().getExpression();
        String name = thrown.isObjectCreationExpr()
                ? thrown.asObjectCreationExpr().getType().getNameAsString()
                : "";
        for (Node at = jump; !source.syntax.holds(at, to.offset); at = Nodes.parent(at)) {
            Node parent = Nodes.parent(at);
            if (parent instanceof TryStmt
                    && Nodes.isSame(((TryStmt) parent).getTryBlock(), at)
                    && !source.syntax.surrounds(parent, to.offset)
                    && ((TryStmt) parent)
                            .getCatchClauses().stream()
                                    .flatMap(clause ->
                                            clause.getParameter().findAll(ClassOrInterfaceType.class).stream())
                                    .map(ClassOrInterfaceType::getNameAsString)
                                    .anyMatch(caught -> caught.equals(name)
                                            || caught.equals("Throwable")
                                            || (caught.equals("Exception") && name.endsWith("Exception")))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the member of a named class that holds the region, then each lambda and anonymous method on the way in. */
    List<Node> bodies() {
        List<Node> bodies = new ArrayList<>(Collections.singletonList(body));
        Node at = body;
        while (!(Nodes.parent(at) instanceof TypeDeclaration)
                || KnownType.of((TypeDeclaration<?>) Nodes.parent(at)).isLocal()) {
            at = Nodes.bodyAround(Nodes.parent(at) instanceof TypeDeclaration ? Nodes.parent(at) : at);
            bodies.add(0, at);
        }
        return bodies;
    }

    /** Returns the region's first statement; or the block or switch at whose end it starts, as after a last statement. */
    Node start() {
        Node holder = source.syntax.nodeAround(from.offset);
        return holder.getChildNodes().stream()
                .filter(child -> child instanceof Statement && source.syntax.start(child) == from.offset)
                .findFirst()
                .orElse(holder);
    }
}
