package io.github.seamline.internal.explain;

import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import io.github.seamline.internal.resolve.ClassMembers;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes the injections at a region's calls: fixed answers, and captures that pin the calls. */
final class CallInjections {
    /** A point without parameter types means all overloads. This narrows it to the one that has no parameters. */
    private static final String WITHOUT_ARGUMENTS = ".when(frame -> !frame.names().contains(\"$1\"))";

    /** The injections. The clock and chance come first, since making the other answers may read them. */
    final List<String> lines = new ArrayList<>();

    /** The variables of the captures. */
    final List<String> captures = new ArrayList<>();

    private final TestDraft draft;
    private final String caller;

    /** Takes the code of a class literal for the region's file. */
    CallInjections(TestDraft draft, String caller) {
        this.draft = draft;
        this.caller = caller;
    }

    /** Answers the clock and chance in the region's file, and wherever else the simulation has met them. */
    void answerUnrepeatable(RegionCalls calls, Prediction prediction) {
        Set<String> answers = new LinkedHashSet<>();
        for (CallSite call : calls.all) {
            if (call.owner != null && (call.role == CallRole.CLOCK || call.role == CallRole.CHANCE)) {
                answers.add(answerUnrepeatable(call.node, call.owner));
            }
        }
        prediction.unrepeatable.forEach(call -> answers.add(answerUnrepeatable(call.getKey(), call.getValue())));
        lines.addAll(answers);
    }

    void answerAndPinCollaborators(RegionInputs inputs, Map<SampleInput, Integer> choice) {
        Set<String> owners = new LinkedHashSet<>();
        inputs.answers.forEach((answer, input) -> {
            owners.add(draft.classOf(answer.owner));
            String value = draft.supply(input, choice);
            boolean isStub = answer.owner.declaration != null
                    && TypeResolver.isInterface(answer.owner.declaration)
                    && answer.sites.stream().allMatch(this::isOnSuppliedVariable);
            if (!isStub || answer.needsValue) {
                lines.add("answerAt("
                        + point(
                                caller,
                                answer.owner,
                                answer.method,
                                answer.overload == null ? "" : draft.classesOf(answer.overload))
                        + (answer.overload != null
                                        && answer.overload.getParameters().isEmpty()
                                ? WITHOUT_ARGUMENTS
                                : "")
                        + ".optional()"
                        + (value.equals(SampleInput.KEEP)
                                ? ""
                                : "," + (value.length() > 30 ? "\n        " : " ") + value)
                        + ");");
            }
        });
        if (!owners.isEmpty()) {
            capture("calls", "calls(" + caller + ", " + String.join(", ", owners) + ").optional()");
        }
    }

    /** Pins calls that are made for an effect which the outputs do not show, such as a check of an argument. */
    void pinByName(List<CallSite> calls) {
        Set<String> points = new HashSet<>();
        for (CallSite call : calls) {
            String point = point(caller, Objects.requireNonNull(call.owner), call.method, "");
            if (points.isEmpty()) {
                lines.add("// No output shows these calls. Remove a capture if you inline or replace its method.");
            }
            if (points.add(point)) {
                boolean isOwn = call.receiver() == null
                        || call.receiver() instanceof ThisExpr
                        || call.receiver() instanceof SuperExpr;
                capture(
                        call.method + "Calls" + (captures.contains(call.method + "Calls") ? captures.size() : ""),
                        point + ".optional()"
                                + (isOwn
                                                || call.onlyRunsItsArgument()
                                                || call.node.asMethodCallExpr().getArguments().stream()
                                                        .map(draft.source.expressionTypes::of)
                                                        .anyMatch(draft.source.expressionTypes::isUnreadable)
                                        ? ", \"$callee\""
                                        : ""));
            }
        }
    }

    private boolean isOnSuppliedVariable(CallSite call) {
        Expression receiver = call.receiver();
        DeclaredVariable variable = receiver == null ? null : draft.source.variables.namedBy(receiver);
        return variable != null
                && !variable.initialiser().isPresent()
                && (variable.storage == DeclaredVariable.Storage.PARAMETER
                        || (variable.storage == DeclaredVariable.Storage.FIELD && !variable.isFinal()));
    }

    private void capture(String variable, String arguments) {
        captures.add(variable);
        lines.add(draft.name(new KnownType("io.github.seamline", "Capture")) + " " + variable + " = captureAt("
                + arguments + ");");
    }

    private String answerUnrepeatable(Expression call, KnownType owner) {
        String method = CallSite.methodOf(call);
        List<TypeDeclaration<?>> classes = ClassMembers.classesAround(call);
        TypeDeclaration<?> file = classes.get(classes.size() - 1);
        String point = point(draft.classOf(KnownType.of(file)), owner, method, "");
        String answer = Objects.requireNonNull(UnrepeatableCall.find(owner, method, 0))
                .answer
                .replace("@", draft.name(owner));
        if (method.equals("new")
                && file.findFirst(
                                ObjectCreationExpr.class,
                                other -> other.getArguments().isNonEmpty()
                                        && other.getType().getNameAsString().equals(owner.name))
                        .isPresent()) {
            point += WITHOUT_ARGUMENTS;
        }
        if (method.matches("next(Int|Long|Double|Float)")
                && call.isMethodCallExpr()
                && call.asMethodCallExpr().getArguments().size() == 2) {
            String type = method.substring("next".length()).toLowerCase(Locale.ROOT) + ".class";
            return "computeAt(" + point(draft.classOf(KnownType.of(file)), owner, method, ", " + type + ", " + type)
                    + ".optional(), frame -> frame.get(\"$1\"));";
        }
        // A date or a calendar can be changed, so each call gets one of its own.
        return answer.matches("new .*(Date|Calendar).*")
                ? "computeAt(" + point + ".optional(), frame -> " + answer + ");"
                : "answerAt(" + point + ".optional()" + (answer.isEmpty() ? "" : ", " + answer) + ");";
    }

    private String point(String in, KnownType owner, String method, String parameters) {
        return "call(" + in + ", " + draft.classOf(owner) + ", " + TestDraft.literal(method) + parameters + ")";
    }
}
