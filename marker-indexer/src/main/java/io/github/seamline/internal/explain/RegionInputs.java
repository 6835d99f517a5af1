package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.simulate.Simulator;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a test supplies to a region: variables, answers of collaborators, and the object whose method it is. */
final class RegionInputs {
    final SampleValues samples;
    final Simulator simulator;
    final Map<DeclaredVariable, SampleInput> variables = new LinkedHashMap<>();
    final Map<CallAnswer, SampleInput> answers = new LinkedHashMap<>();

    /** Null if the region is static code, or no instance can be made. */
    final @Nullable SampleInput subject;

    private final RegionAnalysis region;
    private final CandidateValues candidates;

    RegionInputs(RegionAnalysis region, RegionCalls calls, TestDraft draft) {
        ExplainedFile source = region.source;
        this.region = region;
        List<Node> code = new ArrayList<>(region.body.findAll(
                Expression.class,
                each -> region.holds(each)
                        && (!(Nodes.parent(each) instanceof Expression) || !region.holds(Nodes.parent(each)))));
        code.addAll(region.called.methods);
        this.samples = new SampleValues(draft, FieldFiller.fieldsReadIn(code));
        this.simulator = new Simulator(source.types, source.members, draft.named);
        this.candidates = new CandidateValues(draft, samples, code, simulator::constant);
        region.inputs().forEach(this::of);
        for (CallAnswer answer : CallAnswer.allFor(source, calls)) {
            SampleInput input = new SampleInput("the answer of " + answer.title());
            if (answer.type != null) {
                candidates.addTo(input, answer.type, false, answer.bindings);
            } else {
                input.add(SampleInput.KEEP);
                if (answer.needsValue) {
                    input.unmade.put(SampleInput.KEEP, Collections.emptySet());
                }
            }
            answers.put(answer, input);
        }
        Node member = region.bodies().get(0);
        SampleInput instance = new SampleInput("subject");
        boolean isStatic = member instanceof EnumConstantDeclaration
                || (member instanceof NodeWithModifiers
                        && ((NodeWithModifiers<?>) member).hasModifier(Modifier.Keyword.STATIC));
        if (!isStatic && (member instanceof MethodDeclaration || member instanceof FieldDeclaration)) {
            candidates.addStyles(
                    instance,
                    SampleStyle.ALL,
                    () -> samples.instances.of((TypeDeclaration<?>) Nodes.parent(member), Collections.emptyList(), 0));
        }
        this.subject = instance.candidates.isEmpty() ? null : instance;
    }

    /** Returns the inputs that have more than one candidate. */
    List<SampleInput> withAChoice() {
        return Stream.of(Stream.of(subject), variables.values().stream(), answers.values().stream())
                .flatMap(each -> each)
                .filter(input -> input != null && input.candidates.size() > 1)
                .collect(Collectors.toList());
    }

    /** Returns the input for a variable. Its only candidate is {@link SampleInput#KEEP} if no test can assign it. */
    SampleInput of(DeclaredVariable variable) {
        return variables.computeIfAbsent(variable, this::create);
    }

    private SampleInput create(DeclaredVariable variable) {
        ExplainedFile source = region.source;
        SampleInput input = new SampleInput(variable.finding().text());
        Type type = source.expressionTypes.typeOf(variable);
        boolean isFixed = variable.isLocal()
                ? source.variables.mayBeConstant(variable)
                        || isSetByItsStatement(variable)
                        || (type == null && variable.storage == DeclaredVariable.Storage.PARAMETER)
                : variable.storage != DeclaredVariable.Storage.FIELD || variable.isFinal();
        if (isFixed || (!variable.isLocal() && isUsableAsItIs(variable))) {
            input.add(SampleInput.KEEP);
        }
        if (!isFixed && type != null) {
            KnownType known = type.isClassOrInterfaceType() ? source.types.of(type.asClassOrInterfaceType()) : null;
            if (known != null && source.collaborators.isCollaborator(variable)) {
                // Every call of it is answered, so what it holds does not matter, and it may even be null.
                String code = known.isFound() ? samples.of(type, false) : samples.stub(known);
                input.add(String.valueOf(code));
            } else {
                candidates.addTo(input, type, variable.isVarArgs(), Collections.emptyMap());
            }
        }
        if (input.candidates.isEmpty()
                || (!variable.isLocal() && input.candidates.equals(Collections.singletonList("null")))) {
            input.candidates.clear();
            input.add(SampleInput.KEEP);
            input.unmade.put(SampleInput.KEEP, Collections.emptySet());
        }
        return input;
    }

    /** A field is, if its declaration gives it an object, or if only called methods use it and it needs none. */
    private boolean isUsableAsItIs(DeclaredVariable field) {
        boolean isOnlyInCalledMethods =
                region.called.reads(field) && region.uses.stream().noneMatch(use -> field.equals(use.variable));
        return field.initialiser().filter(value -> !value.isLiteralExpr()).isPresent()
                || (isOnlyInCalledMethods
                        && field.declaration instanceof VariableDeclarator
                        && (((VariableDeclarator) field.declaration).getType().isPrimitiveType()
                                || field.initialiser().isPresent()
                                || FieldFiller.isSetByConstructor((VariableDeclarator) field.declaration, any -> true))
                        && !region.source.collaborators.isCollaborator(field));
    }

    /** A resource and a caught exception get their values when their {@code try} statement runs. */
    private static boolean isSetByItsStatement(DeclaredVariable variable) {
        Node holder = variable.declaration == null ? null : Nodes.parent(variable.declaration);
        return holder instanceof CatchClause
                || (holder instanceof VariableDeclarationExpr && Nodes.parent(holder) instanceof TryStmt);
    }
}
