package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import io.github.seamline.internal.resolve.ClassMembers;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sets the fields of a sample object that its constructor leaves empty, as those of an entity or a form are. */
final class FieldFiller {
    private static final int DEEPEST = 3;

    private final TestDraft draft;
    private final SampleValues samples;
    private final Set<String> wanted;

    /** The classes that are being filled, so that an order's line does not get a further order. */
    private final Set<String> open = new HashSet<>();

    FieldFiller(TestDraft draft, SampleValues samples, Set<String> wanted) {
        this.draft = draft;
        this.samples = samples;
        this.wanted = wanted;
    }

    /** Returns the names of the fields that some code reads from other objects, directly or through getters. */
    static Set<String> fieldsReadIn(List<? extends Node> code) {
        Set<String> names = new HashSet<>();
        for (Node node : code) {
            node.findAll(
                            MethodCallExpr.class,
                            call -> call.getScope().isPresent()
                                    && call.getArguments().isEmpty())
                    .forEach(call -> names.add(ClassMembers.fieldOfAccessor(call.getNameAsString())));
            node.findAll(MethodReferenceExpr.class)
                    .forEach(reference -> names.add(ClassMembers.fieldOfAccessor(reference.getIdentifier())));
            node.findAll(FieldAccessExpr.class, access -> !access.getScope().isThisExpr())
                    .forEach(access -> names.add(access.getNameAsString()));
        }
        return names;
    }

    /** Returns the code of an object with its fields set, given the code that creates it. */
    @Nullable
    String fill(KnownType type, @Nullable String creation, boolean all, int depth) {
        if (creation == null
                || depth > DEEPEST
                || !(type.declaration instanceof ClassOrInterfaceDeclaration)
                || draft.source.collaborators.isCollaborator(type, null)
                || !open.add(type.binaryName())) {
            return creation;
        }
        List<String> arguments = new ArrayList<>(Collections.singletonList(creation));
        for (VariableDeclarator field : draft.source.members.fields(type).values()) {
            String name = field.getNameAsString();
            String value = (all || wanted.contains(name)) && isLeftEmpty(field, creation.endsWith("()"))
                    ? samples.of(field.getType(), false, Collections.emptyMap(), depth + 1)
                    : null;
            if (value != null) {
                arguments.addAll(Arrays.asList(TestDraft.literal(name), value));
            }
        }
        open.remove(type.binaryName());
        return arguments.size() == 1 ? creation : draft.use(TestDraft.Support.FILL, arguments.toArray(new String[0]));
    }

    /** Returns whether one of a class's constructors assigns a field. */
    static boolean isSetByConstructor(VariableDeclarator field, Predicate<ConstructorDeclaration> counts) {
        return Nodes.parent(Nodes.parent(field)).findAll(ConstructorDeclaration.class, counts).stream()
                .flatMap(constructor -> constructor.findAll(AssignExpr.class).stream())
                .anyMatch(assignment ->
                        assignment.getTarget().toString().replace("this.", "").equals(field.getNameAsString()));
    }

    private boolean isLeftEmpty(VariableDeclarator field, boolean hasNoArguments) {
        FieldDeclaration declaration = (FieldDeclaration) Nodes.parent(field);
        boolean isEmptyCollection = field.getInitializer()
                        .filter(value -> value.isObjectCreationExpr()
                                && value.asObjectCreationExpr().getArguments().isEmpty())
                        .isPresent()
                && field.getType().asString().matches("(List|Set|Map|Collection)<.*");
        boolean leadsBack = field.getType()
                .findFirst(
                        ClassOrInterfaceType.class,
                        part -> open.contains(draft.source.types.of(part).binaryName()))
                .isPresent();
        return !declaration.isStatic()
                && !leadsBack
                && (isEmptyCollection || (!field.getInitializer().isPresent() && !declaration.isFinal()))
                && !isSetByConstructor(
                        field,
                        constructor ->
                                !hasNoArguments || constructor.getParameters().isEmpty());
    }
}
