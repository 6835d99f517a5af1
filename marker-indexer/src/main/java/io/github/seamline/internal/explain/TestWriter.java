package io.github.seamline.internal.explain;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.syntax.Nodes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a test class that runs a region alone, with one test method for each choice of inputs. */
final class TestWriter {
    final TestDraft draft;
    final String className;

    /** The flag that records the region's method, if the samples may not do for it; else null. Set by {@link #write}. */
    @Nullable
    String recordingFlag;

    private final RegionAnalysis region;
    private final RegionCalls calls;
    private final ExplainedFile source;
    private final TestRunner runner;

    /** The code of a class literal for the file. */
    private final String owner;

    private final PointWriter points;

    TestWriter(RegionAnalysis region, RegionCalls calls, TestRunner runner) {
        this.region = region;
        this.calls = calls;
        this.source = region.source;
        this.runner = runner;
        this.draft = new TestDraft(source);
        Node member = region.bodies().get(0);
        TypeDeclaration<?> top = (TypeDeclaration<?>)
                Objects.requireNonNull(Nodes.around(member, at -> Nodes.parent(at) instanceof CompilationUnit));
        if (top.isClassOrInterfaceDeclaration()
                && top.asClassOrInterfaceDeclaration().isCompact()) {
            throw new SourceException(source.syntax.text.fileName()
                    + " declares no class that a test could name. Put its methods into a class.");
        }
        this.owner = draft.classOf(KnownType.of(top));
        this.className = top.getNameAsString()
                + TestDraft.capitalised(
                        member instanceof MethodDeclaration ? ((MethodDeclaration) member).getNameAsString() : "region")
                + "Test";
        this.points = new PointWriter(source, owner);
    }

    String write() {
        String point = draft.name(new KnownType("io.github.seamline", "Point"));
        draft.name(new KnownType("io.github.seamline", "Capture"));
        String annotation = "@" + draft.name(runner.testAnnotation());
        String classAnnotation = runner.classAnnotation(draft);
        String rule = runner.field(draft);
        RegionInputs inputs = new RegionInputs(region, calls, draft);
        Set<Statement> nameable = Collections.newSetFromMap(new IdentityHashMap<>());
        region.escapes.stream().filter(escape -> points.before(escape) != null).forEach(nameable::add);
        InputSearch search = new InputSearch(region, calls, inputs, nameable::contains);
        List<CallSite> pinnedByName = pinnedByName(search);

        Map<String, String> tests = new LinkedHashMap<>();
        for (Prediction each : search.chosen) {
            Statement escape = tests.isEmpty() ? null : each.escape;
            String name = "from" + word(region.from) + "To" + word(region.to)
                    + (tests.isEmpty() ? "" : "Case" + (tests.size() + 1));
            CallInjections injections = new CallInjections(draft, owner);
            injections.answerUnrepeatable(calls, each);
            injections.answerAndPinCollaborators(inputs, each.choice);
            injections.pinByName(pinnedByName);
            tests.put(
                    name,
                    new TestMethodWriter(region, draft, inputs, each.choice, points, escape)
                            .write(name, injections, each.run.mayNotEnd()));
        }
        addNotes(search, inputs);

        StringBuilder members =
                new StringBuilder("private static final " + point + " START = " + pointOf(region.from) + ";\n"
                        + "private static final " + point + " END = " + pointOf(region.to) + ";\n"
                        + "private static final String ADVICE = " + advice(inputs) + ";\n" + rule);
        String notes = draft.notes.stream()
                .map(note -> "// " + note.replace("\\u", "\\ u") + "\n")
                .collect(Collectors.joining());
        for (Map.Entry<String, String> test : tests.entrySet()) {
            members.append("\n" + annotation + "\npublic void " + test.getKey() + "() throws Throwable {\n"
                    + indent(notes + test.getValue()) + "}\n");
            notes = "";
        }
        // The search has tried values that the test does not use, so not all that was asked for is needed.
        String code = members.toString();
        draft.support.stream()
                .filter(method -> mentions(code, "(?<!\\.)" + method.name().toLowerCase(Locale.ROOT) + "(?=\\()"))
                .forEach(method -> members.append('\n').append(textOf(method)));
        return ascii(header(classAnnotation + code) + classAnnotation + "public class " + className + " {\n"
                + indent(members.toString()) + "}\n");
    }

    /** Returns the calls that are statements, and whose deletion neither the outputs nor the collaborators' calls would show. */
    private List<CallSite> pinnedByName(InputSearch search) {
        List<CallSite> pinned = new ArrayList<>();
        for (CallSite call : calls.own) {
            if (call.role == CallRole.COLLABORATOR
                    || call.role == CallRole.LOGGER
                    || !call.isStatement()
                    || (call.onlyRunsItsArgument() && search.runsTheLambdaOf(call))
                    || !search.wouldMiss((Statement) Nodes.parent(call.node))) {
                continue;
            }
            if (call.owner != null && !call.owner.isLocal()) {
                pinned.add(call);
            } else {
                draft.notes.add("The call of " + call.method + " on line " + source.syntax.firstLine(call.name())
                        + " is not pinned, as its class is not known.");
            }
        }
        return pinned;
    }

    private void addNotes(InputSearch search, RegionInputs inputs) {
        Prediction first = search.chosen.get(0);
        if (first.ending != Prediction.Ending.END) {
            draft.notes.add("Supply " + titlesOf(inputs) + ": no samples were found that lead to END.");
        } else if (!search.unreached.isEmpty()) {
            draft.notes.add("No samples were found that reach the calls on "
                    + linesOf(search.unreached.stream().map(CallSite::name)) + ". Add a test with values that do.");
        }
        if (first.ending == Prediction.Ending.END && calls.own.stream().anyMatch(search::isInDoubt)) {
            draft.notes.add("The samples may not reach the calls on "
                    + linesOf(calls.own.stream().filter(search::isInDoubt).map(CallSite::name))
                    + ". Look for them in the snapshots.");
        }
        if (!region.escapes.isEmpty() && !region.to.isExit) {
            draft.notes.add("Inputs that leave early (" + linesOf(region.escapes.stream()) + ") do not come to END.");
        }
        if (region.body instanceof MethodDeclaration && callsItself((MethodDeclaration) region.body)) {
            draft.notes.add(
                    "If the region calls its own method, that call jumps too. Limit the injections with when(...).");
        }
        if (draft.lacksValues
                || first.ending != Prediction.Ending.END
                || !search.unreached.isEmpty()
                || inputs.answers.keySet().stream().anyMatch(answer -> answer.needsValue)) {
            recordingFlag = flag();
        }
        if (recordingFlag != null) {
            draft.notes.add("To test with real data, run the application with " + recordingFlag + " and replay that.");
        }
    }

    private String linesOf(Stream<? extends Node> nodes) {
        List<String> lines = nodes.map(node -> String.valueOf(source.syntax.firstLine(node)))
                .distinct()
                .collect(Collectors.toList());
        return (lines.size() == 1 ? "line " : "lines ") + String.join(", ", lines);
    }

    /** Returns null for code outside any method, which cannot be recorded. */
    private @Nullable String flag() {
        Node member = region.bodies().get(0);
        return member instanceof MethodDeclaration
                ? "-Dseamline.record="
                        + KnownType.of((TypeDeclaration<?>) Nodes.parent(member))
                                .binaryName() + "#" + ((MethodDeclaration) member).getNameAsString()
                : null;
    }

    private static String titlesOf(RegionInputs inputs) {
        List<String> titles = new ArrayList<>();
        inputs.variables.forEach((variable, input) ->
                titles.add(input.candidates.size() > 1 || !input.unmade.isEmpty() ? variable.name : ""));
        inputs.answers.forEach((answer, input) -> titles.add(answer.needsValue ? input.title : ""));
        titles.add(inputs.subject != null && inputs.subject.candidates.size() > 1 ? "the subject" : "");
        titles.removeIf(String::isEmpty);
        return titles.isEmpty() ? "the state that the region needs" : "other values for " + String.join(", ", titles);
    }

    private String advice(RegionInputs inputs) {
        String flag = flag();
        return TestDraft.literal("If the code is unchanged, supply " + titlesOf(inputs) + (flag == null ? "." : ","))
                + (flag == null ? "" : "\n        + " + TestDraft.literal(" or record real data with " + flag));
    }

    private static boolean mentions(String code, String word) {
        return Pattern.compile("(?<![\\w$])" + word + "(?![\\w$])")
                .matcher(code)
                .find();
    }

    private String header(String code) {
        return (draft.packageName.isEmpty() ? "" : "package " + draft.packageName + ";\n\n")
                + "import static io.github.seamline.Seamline.*;\n"
                + "import static io.github.seamline.SeamlineMatchers.*;\n"
                + "import static org.hamcrest.MatcherAssert.assertThat;\n\n"
                + draft.imports.stream()
                        .filter(name ->
                                name.endsWith("*") || mentions(code, Pattern.quote(name.replaceFirst(".*\\.", ""))))
                        .map(name -> "import " + name + ";\n")
                        .collect(Collectors.joining())
                + "\n";
    }

    private String pointOf(RegionEnd end) {
        // If the place moves into an extracted method, a jump or a return there would no longer cut off the same code.
        String expected = ".inMethod(" + TestDraft.literal(region.source.model.outline.bodies.get(end.body).name) + ")";
        if (end.label != null) {
            return "label(" + owner + ", " + TestDraft.literal(end.label) + ")" + expected;
        } else if (!end.isExit) {
            return "line(" + owner + ", " + end.line + ")" + expected;
        }
        MethodDeclaration method = (MethodDeclaration) region.body;
        TypeDeclaration<?> type = region.bodies().size() == 1 ? (TypeDeclaration<?>) Nodes.parent(method) : null;
        String point = type == null
                ? ""
                : "exit(" + draft.classOf(KnownType.of(type)) + ", " + TestDraft.literal(method.getNameAsString())
                        + (type.getMethodsByName(method.getNameAsString()).size() > 1 ? draft.classesOf(method) : "")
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
        return TestDraft.capitalised(word);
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
