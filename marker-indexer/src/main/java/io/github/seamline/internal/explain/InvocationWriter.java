package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import io.github.seamline.internal.syntax.Nodes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the statements that run a member of a named class. */
final class InvocationWriter {
    final List<String> lines = new ArrayList<>();

    private final TestDraft draft;
    private final SampleValues samples;
    private final @Nullable String instance;

    /** Takes the code of the object whose member is run; null if there is none. */
    InvocationWriter(TestDraft draft, SampleValues samples, @Nullable String instance) {
        this.instance = instance;
        this.draft = draft;
        this.samples = samples;
    }

    /** Writes what must come first, and returns the expression that runs a member. A field's gives its value. */
    String of(Node member, Node inner) {
        TypeDeclaration<?> type = (TypeDeclaration<?>) Nodes.parent(member);
        KnownType known = KnownType.of(type);
        if (member instanceof MethodDeclaration) {
            return method((MethodDeclaration) member, type);
        } else if (member instanceof EnumConstantDeclaration) {
            return samples.instances.constant((EnumConstantDeclaration) member);
        } else if (member instanceof FieldDeclaration) {
            FieldDeclaration field = (FieldDeclaration) member;
            String name = field.getVariables().stream()
                    .filter(each -> Nodes.isWithin(inner, each))
                    .findFirst()
                    .get()
                    .getNameAsString();
            return draft.use(
                    TestDraft.Support.FIELD,
                    draft.classOf(known),
                    TestDraft.literal(name),
                    field.isStatic() ? "null" : subject(type));
        } else if (type.isEnumDeclaration()
                || (member instanceof InitializerDeclaration && ((InitializerDeclaration) member).isStatic())) {
            draft.notes.add("This code runs once in a JVM, so no other test may use " + known.name + " first.");
            return "Class.forName(" + TestDraft.literal(known.binaryName()) + ")";
        }
        String made = member instanceof ConstructorDeclaration
                ? samples.instances.through((ConstructorDeclaration) member)
                : samples.instances.of(type, Collections.emptyList(), 0);
        return made != null ? made : draft.name(Objects.class) + ".requireNonNull(" + subject(type) + ")";
    }

    private String subject(TypeDeclaration<?> type) {
        KnownType known = KnownType.of(type);
        if (instance == null) {
            draft.lacksValues = true;
            draft.notes.add("Supply the subject: no instance of " + known.name + " could be made.");
        }
        lines.add((known.isVisibleFrom(draft.packageName) ? draft.name(known) : "Object") + " subject = " + instance
                + ";");
        return "subject";
    }

    /** The arguments are mere placeholders, since the jump supplies each parameter that the region reads. */
    private String method(MethodDeclaration method, TypeDeclaration<?> type) {
        KnownType known = KnownType.of(type);
        String name = method.getNameAsString();
        boolean overloaded = type.getMethodsByName(name).size() > 1
                || !TypeResolver.supertypesOf(type).isEmpty();
        boolean direct = !method.isPrivate()
                && known.isVisibleFrom(draft.packageName)
                && method.getParameters().stream().allMatch(samples.instances::canCastTo);
        String receiver = !method.isStatic() ? subject(type) : direct ? draft.name(known) : "null";
        List<String> values = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            // Lombok checks such a parameter ahead of the jump.
            String value = parameter.isAnnotationPresent("NonNull")
                    ? String.valueOf(samples.of(parameter.getType(), parameter.isVarArgs()))
                    : SampleValues.neutral(parameter.getType(), parameter.isVarArgs());
            values.add(
                    direct && (overloaded || parameter.isVarArgs()) ? samples.instances.cast(parameter, value) : value);
        }
        if (direct) {
            return receiver + "." + name + "(" + String.join(", ", values) + ")";
        }
        lines.add(draft.name(Method.class) + " method = " + draft.classOf(known) + ".getDeclaredMethod("
                + TestDraft.literal(name) + draft.classesOf(method) + ");");
        lines.add("method.setAccessible(true);");
        return "method.invoke(" + receiver + ", new Object[] {" + String.join(", ", values) + "})";
    }
}
