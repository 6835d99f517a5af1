package io.github.seamline.internal.explain;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithParameters;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.syntax.Nodes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a TestNG class that runs a region alone: jump, supply the inputs, capture the outputs, return. */
final class TestWriter {
    final TestDraft draft;
    final String className;

    private final RegionAnalysis region;
    private final ExplainedFile source;
    private final JumpWriter jumps;
    private final InvocationWriter invocation;
    private final String owner;
    private final PointWriter points;

    /** The member of a named class that holds the region, then each lambda and anonymous method on the way in. */
    private final List<Node> bodies = new ArrayList<>();

    private final List<String> stopLines = new ArrayList<>();
    private final List<String> runLines = new ArrayList<>();

    TestWriter(RegionAnalysis region) {
        this.region = region;
        this.source = region.source;
        this.draft = new TestDraft(source);
        Node body = region.body;
        bodies.add(body);
        while (!(Nodes.parent(body) instanceof TypeDeclaration)
                || KnownType.of((TypeDeclaration<?>) Nodes.parent(body)).isLocal()) {
            body = Nodes.bodyAround(Nodes.parent(body) instanceof TypeDeclaration ? Nodes.parent(body) : body);
            bodies.add(0, body);
        }
        TypeDeclaration<?> top = (TypeDeclaration<?>)
                Objects.requireNonNull(Nodes.around(body, at -> Nodes.parent(at) instanceof CompilationUnit));
        if (top.isClassOrInterfaceDeclaration()
                && top.asClassOrInterfaceDeclaration().isCompact()) {
            throw new SourceException(source.syntax.text.fileName()
                    + " declares no class that a test could name. Put its methods into a class.");
        }
        SampleValues samples = new SampleValues(draft);
        String member = body instanceof MethodDeclaration ? ((MethodDeclaration) body).getNameAsString() : "region";
        this.owner = draft.classOf(KnownType.of(top));
        this.className = top.getNameAsString() + Character.toUpperCase(member.charAt(0)) + member.substring(1) + "Test";
        this.points = new PointWriter(source, owner);
        this.jumps = new JumpWriter(region, draft, samples, points);
        this.invocation = new InvocationWriter(draft, samples);
    }

    String write() {
        String point = draft.name(new KnownType("io.github.seamline", "Point"));
        String capture = draft.name(new KnownType("io.github.seamline", "Capture"));
        String test = draft.name(new KnownType("org.testng.annotations", "Test"));
        boolean returnsValue = region.to.isExit
                && bodies.size() == 1
                && !((MethodDeclaration) region.body).getType().isVoidType();
        String call = invocation.of(bodies.get(0), region.body);
        for (int i = 1; i < bodies.size(); i++) {
            call = leadInto(bodies.get(i - 1), bodies.get(i), call, capture);
        }
        jumps.toRegion();
        runLines.add((returnsValue ? "Object result = " : "") + call + ";");
        if (!region.escapes.isEmpty() && !region.to.isExit) {
            draft.notes.add("Inputs that take an early exit (line "
                    + region.escapes.stream()
                            .map(exit -> "" + source.syntax.firstLine(exit))
                            .distinct()
                            .collect(Collectors.joining(", "))
                    + ") do not come to END.");
        }

        if (region.body instanceof MethodDeclaration && callsItself((MethodDeclaration) region.body)) {
            draft.notes.add(
                    "If the region calls its own method, that call jumps too. Limit the injections with when(...).");
        }

        List<String> code = new ArrayList<>(jumps.lines);
        String outputs = Stream.concat(region.writes.stream(), region.changes.stream())
                .map(output -> jumps.nameAt(output, region.to.offset))
                .filter(Objects::nonNull)
                .distinct()
                .map(name -> ", " + TestDraft.literal(name))
                .collect(Collectors.joining());
        code.add(capture + " end = captureAt(END" + outputs + ");");
        if (region.body instanceof InitializerDeclaration || region.body instanceof CompactConstructorDeclaration) {
            draft.notes.add("Java allows no return here, so the code below END runs too.");
        } else if (!region.to.isExit) {
            code.add("returnAt(END);");
            code.addAll(points.pointsPastTheEnd(region).stream()
                    .map(beyond -> "returnAt(" + beyond + ");")
                    .collect(Collectors.toList()));
        }
        code.addAll(stopLines);
        code.add("");
        code.addAll(invocation.lines);
        code.addAll(runLines);
        code.add("");
        String name = "from" + word(region.from) + "To" + word(region.to);
        // Without this a run that misses the end would record an empty snapshot.
        code.add("assertThat(\"END was not reached\", end.hits() > 0);");
        code.add("assertThat(end, matchesSnapshot(" + TestDraft.literal(name) + "));");
        code.addAll(
                returnsValue
                        ? Collections.singletonList(
                                "assertThat(result, matchesSnapshot(" + TestDraft.literal(name + "Result") + "));")
                        : Collections.emptyList());

        String ends = "private static final " + point + " START = " + pointOf(region.from) + ";\nprivate static final "
                + point + " END = " + pointOf(region.to) + ";\n";
        StringBuilder members =
                new StringBuilder(ends + "\n@" + test + "\npublic void " + name + "() throws Throwable {\n");
        members.append(indent(draft.notes.stream()
                                .map(note -> "// " + note.replace("\\u", "\\ u") + "\n")
                                .collect(Collectors.joining())
                        + String.join("\n", code)))
                .append("}\n");
        draft.support.forEach(method -> members.append('\n').append(textOf(method)));
        return ascii(header() + "public class " + className + " {\n" + indent(members.toString()) + "}\n");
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
            return draft.use(TestDraft.Support.CALL, method);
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
            return draft.use(TestDraft.Support.CALL, method);
        }
        draft.notes.add(
                "The region is reached only if the code runs the " + (inner instanceof LambdaExpr ? "lambda" : "member")
                        + " on line " + source.syntax.firstLine(inner) + " before the test ends.");
        return call;
    }

    private String pointOf(RegionEnd end) {
        if (end.label != null) {
            return "label(" + owner + ", " + TestDraft.literal(end.label) + ")";
        } else if (!end.isExit) {
            return "line(" + owner + ", " + end.line + ")";
        }
        MethodDeclaration method = (MethodDeclaration) region.body;
        TypeDeclaration<?> type = bodies.size() == 1 ? (TypeDeclaration<?>) Nodes.parent(method) : null;
        String point = type == null
                ? ""
                : "exit(" + draft.classOf(KnownType.of(type)) + ", " + TestDraft.literal(method.getNameAsString())
                        + (type.getMethodsByName(method.getNameAsString()).size() > 1
                                ? invocation.classesOf(method)
                                : "")
                        + ")";
        if (point.isEmpty() || point.contains("Class.forName(")) {
            throw new SourceException(
                    source.syntax.text.fileName()
                            + ": A test cannot name the exit of this method, as it cannot name its class or a parameter's. End the region at a label or a statement.");
        }
        return point;
    }

    private boolean callsItself(MethodDeclaration method) {
        return method.findFirst(
                        MethodCallExpr.class,
                        call -> call.getName().equals(method.getName())
                                && !call.getScope().isPresent()
                                && call.getArguments().size()
                                        == method.getParameters().size()
                                && region.holds(call))
                .isPresent();
    }

    private static String word(RegionEnd end) {
        String word = end.label == null
                ? (end.isExit ? "Exit" : "Line" + end.line)
                : end.label.replaceAll("[^A-Za-z0-9]+", "_");
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private String header() {
        return (draft.packageName.isEmpty() ? "" : "package " + draft.packageName + ";\n\n")
                + "import static io.github.seamline.Seamline.*;\n"
                + "import static io.github.seamline.SeamlineMatchers.*;\n"
                + "import static org.hamcrest.MatcherAssert.assertThat;\n\n"
                + draft.imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining()) + "\n";
    }

    private static String textOf(TestDraft.Support method) {
        try (InputStream in = Objects.requireNonNull(
                TestWriter.class.getResourceAsStream(method.name().toLowerCase(Locale.ROOT) + ".txt"))) {
            return new String(Backports.readAllBytes(in), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String indent(String code) {
        return Backports.lines(code)
                .map(line -> line.isEmpty() ? "\n" : "    " + line + "\n")
                .collect(Collectors.joining());
    }

    /** With unicode escapes the test compiles whatever the encodings of the shell and the project. */
    private static String ascii(String code) {
        return code.chars()
                .mapToObj(c -> c < 0x80
                        ? Character.toString((char) c)
                        : "\\u" + Integer.toHexString(0x10000 | c).substring(1))
                .collect(Collectors.joining());
    }
}
