package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithParameters;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the statements of one test method: answer the calls, jump, supply the inputs, capture, return, compare. */
final class TestMethodWriter {
    private final RegionAnalysis region;
    private final ExplainedFile source;
    private final TestDraft draft;
    private final PointWriter points;
    private final JumpWriter jumps;
    private final InvocationWriter invocation;
    private final @Nullable Statement escape;

    /** The injections that end the bodies around a lambda, once they have made it. */
    private final List<String> stopLines = new ArrayList<>();

    private final List<String> runLines = new ArrayList<>();

    /** Takes the escaping statement at which the test ends, or null if it ends at END. */
    TestMethodWriter(
            RegionAnalysis region,
            TestDraft draft,
            RegionInputs inputs,
            Map<SampleInput, Integer> choice,
            PointWriter points,
            @Nullable Statement escape) {
        this.region = region;
        this.source = region.source;
        this.draft = draft;
        this.points = points;
        this.escape = escape;
        this.jumps = new JumpWriter(region, draft, inputs, choice, points);
        this.invocation = new InvocationWriter(
                draft, inputs.samples, inputs.subject == null ? null : inputs.subject.codeIn(choice));
    }

    /**
     * Returns the statements. The snapshots are named after the test method.
     *
     * @param isTimed whether the code gets a time limit, since it may loop for ever
     */
    String write(String name, CallInjections calls, boolean isTimed) {
        String capture = draft.name(new KnownType("io.github.seamline", "Capture"));
        List<Node> bodies = region.bodies();
        boolean hasResult = escape == null
                && region.to.isExit
                && bodies.size() == 1
                && !((MethodDeclaration) region.body).getType().isVoidType();
        String call = invocation.of(bodies.get(0), region.body);
        for (int i = 1; i < bodies.size(); i++) {
            call = leadInto(bodies.get(i - 1), bodies.get(i), call, capture);
        }
        jumps.toRegion();

        List<String> code = new ArrayList<>(calls.lines);
        code.addAll(jumps.lines);
        addEnding(capture, code);
        code.addAll(stopLines);
        code.add("");
        if (hasResult) {
            code.add("Object result;");
        }
        code.add("try {");
        code.add(indented(statementsThatRun(call, hasResult, isTimed)));
        code.addAll(Arrays.asList(
                "} catch (Exception | StackOverflowError e) {",
                "    throw new AssertionError(\"The code threw. \" + ADVICE, e);",
                "}",
                ""));
        // Without this a run that misses the end would record an empty snapshot.
        code.add("assertThat(\"END was not reached. \" + ADVICE, end.hits() > 0);");
        calls.captures.forEach(each -> code.add(comparison(each, name + TestDraft.capitalised(each))));
        // With no output to name, the capture holds every local, and those are what a refactoring is free to change.
        if (!outputs().isEmpty()) {
            code.add("assertThat(end, matchesSnapshot(" + TestDraft.literal(name) + ")" + ignoringUnreadable() + ");");
        }
        if (hasResult) {
            code.add(comparison("result", name + "Result"));
        }
        return String.join("\n", code);
    }

    private static String comparison(String value, String snapshot) {
        return "assertThat(" + value + ", matchesSnapshot(" + TestDraft.literal(snapshot) + "));";
    }

    private static String indented(String lines) {
        return "    " + lines.replace("\n", "\n    ");
    }

    private String statementsThatRun(String call, boolean hasResult, boolean isTimed) {
        List<String> lines = new ArrayList<>(invocation.lines);
        lines.addAll(runLines);
        String assignment = hasResult ? "result = " : "";
        if (!isTimed) {
            lines.add(assignment + call + ";");
            return String.join("\n", lines);
        }
        lines.add(hasResult ? "return " + call + ";" : call + ";\nreturn null;");
        String lambda = "() -> {\n" + indented(String.join("\n", lines)) + "\n}";
        return assignment + draft.use(TestDraft.Support.TIMED, lambda) + ";";
    }

    /** Returns the outputs that the test can name where it ends, by those names. */
    private Map<String, DeclaredVariable> outputs() {
        int offset = escape == null ? region.to.offset : source.syntax.start(escape);
        Map<String, DeclaredVariable> named = new LinkedHashMap<>();
        for (DeclaredVariable output : region.outputsAt(escape)) {
            String name = jumps.nameAt(output, offset);
            if (name != null) {
                named.putIfAbsent(name, output);
            }
        }
        return named;
    }

    /** Adds the capture and the returns. */
    private void addEnding(String capture, List<String> code) {
        String end = escape == null ? "END" : points.before(escape);
        String outputs = outputs().keySet().stream()
                .map(output -> ", " + TestDraft.literal(output))
                .collect(Collectors.joining());
        code.add(capture + " end = captureAt(" + end + outputs + ");");
        if (region.body instanceof InitializerDeclaration || region.body instanceof CompactConstructorDeclaration) {
            draft.notes.add("Java allows no return here, so the code below END runs too.");
        } else if (escape != null) {
            code.add("returnAt(" + end + ");");
            if (!region.to.isExit) {
                code.add("returnAt(END.optional());");
            }
        } else if (!region.to.isExit) {
            code.add("returnAt(END);");
            points.pointsPastTheEnd(region).forEach(point -> code.add("returnAt(" + point + ");"));
        }
    }

    /** Returns the code that leaves unreadable values out of the snapshot. */
    private String ignoringUnreadable() {
        List<String> unreadable = outputs().entrySet().stream()
                .filter(output ->
                        source.expressionTypes.isUnreadable(output.getValue().type()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toList());
        unreadable.forEach(each ->
                draft.notes.add("A snapshot cannot read " + each + ". Check it by itself, through end.live(...)."));
        return unreadable.isEmpty()
                ? ""
                : unreadable.stream().map(TestDraft::literal).collect(Collectors.joining(", ", ".ignoring(", ")"));
    }

    /**
     * Writes the injections that make an outer body create the lambda or object that holds an inner one, and then
     * return.
     *
     * @param call the expression that runs the outer body
     * @return the expression that runs the inner
     */
    private String leadInto(Node outer, Node inner, String call, String capture) {
        Node made = inner instanceof LambdaExpr ? inner : Nodes.parent(inner);
        Node holder = Nodes.parent(made);
        String[] method = {
            "",
            inner instanceof MethodDeclaration
                    ? TestDraft.literal(((MethodDeclaration) inner).getNameAsString())
                    : "null",
            String.valueOf(
                    inner instanceof NodeWithParameters
                            ? ((NodeWithParameters<?>) inner).getParameters().size()
                            : 0)
        };
        boolean callable = inner instanceof LambdaExpr || inner instanceof MethodDeclaration;
        Statement statement =
                (Statement) Nodes.around(made, at -> at instanceof Statement && Nodes.isWithin(at, outer));
        if (statement != null) {
            jumps.toStatement(statement);
        }
        boolean isResult = holder instanceof ReturnStmt
                || (Nodes.isSame(Nodes.parent(holder), outer) && outer instanceof LambdaExpr);
        if (callable
                && (isResult
                        || Nodes.isSame(made, outer)
                        || (statement == null && holder instanceof VariableDeclarator))) {
            method[0] = call;
            return draft.use(TestDraft.Support.INVOKE, method);
        }
        String after = statement == null || made instanceof TypeDeclaration ? null : points.after(statement);
        DeclaredVariable variable = holder instanceof VariableDeclarator && statement != null
                ? source.variables.declaredBy(holder)
                : holder instanceof AssignExpr ? source.variables.namedBy(((AssignExpr) holder).getTarget()) : null;
        if (after != null) {
            stopLines.add("returnAt(" + after + ");");
        }
        if (callable && after != null && variable != null && !variable.name.contains(".")) {
            String name = "made" + (runLines.isEmpty() ? "" : runLines.size() + 1);
            stopLines.add(
                    capture + " " + name + " = captureAt(" + after + ", " + TestDraft.literal(variable.name) + ");");
            runLines.add(call + ";");
            method[0] = name + ".live(" + TestDraft.literal(variable.name) + ")";
            return draft.use(TestDraft.Support.INVOKE, method);
        }
        draft.notes.add(
                "The region is reached only if the code runs the " + (inner instanceof LambdaExpr ? "lambda" : "member")
                        + " on line " + source.syntax.firstLine(inner) + " before the test ends.");
        return call;
    }
}
