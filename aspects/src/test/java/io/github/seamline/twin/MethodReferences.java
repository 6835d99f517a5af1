package io.github.seamline.twin;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberReferenceTree.ReferenceMode;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Rewrites each method reference of a file as the lambda that it stands for, so that its call is written out. */
final class MethodReferences extends TreePathScanner<Void, Void> {
    /** How the replacement of a bound reference starts if its type cannot be written. */
    static final String BIND = Invocation.class.getName() + ".bind(";

    private final Javac javac;
    private final Splices splices;

    MethodReferences(Javac javac, Splices splices) {
        this.javac = javac;
        this.splices = splices;
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree reference, Void nothing) {
        ExpressionTree qualifier = reference.getQualifierExpression();
        TreePath path = new TreePath(getCurrentPath(), qualifier);
        if (reference.getMode() == ReferenceMode.NEW
                && javac.trees().getTypeMirror(path).getKind() == TypeKind.ARRAY) {
            return null;
        }
        String suffix = "$" + splices.end(reference);
        TypeMirror functional = javac.trees().getTypeMirror(getCurrentPath());
        List<? extends TypeMirror> types = javac.functionOf(functional).getParameterTypes();
        boolean typed = types.stream().allMatch(Javac::canBeWritten);
        List<String> names = new ArrayList<>();
        List<String> parameters = new ArrayList<>();
        for (TypeMirror type : types) {
            String name = "p" + names.size() + suffix;
            names.add(name);
            parameters.add(typed ? type + " " + name : name);
        }
        String head = "(" + String.join(", ", parameters) + ") -> ";
        String text = splices.textOf(qualifier);

        if (isType(path) || text.matches("([\\w.]+\\.)?(this|super)")) {
            splices.replace(splices.start(reference), splices.end(reference), head + call(reference, path, names));
            return null;
        }
        // The receiver is evaluated, and checked for null, when the reference is made.
        String receiver = "receiver" + suffix;
        String cast = Javac.canBeWritten(functional) ? "(" + functional + ") " : "";
        splices.before(reference, cast + BIND);
        scan(qualifier, null);
        splices.replace(
                splices.end(qualifier),
                splices.end(reference),
                ", %s -> %s%s%1$s.%s(%s))"
                        .formatted(receiver, cast, head, reference.getName(), String.join(", ", names)));
        return null;
    }

    private String call(MemberReferenceTree reference, TreePath qualifier, List<String> arguments) {
        String text = splices.textOf(qualifier.getLeaf());
        boolean raw = qualifier.getLeaf().getKind() != Tree.Kind.PARAMETERIZED_TYPE
                && javac.trees().getElement(qualifier) instanceof TypeElement type
                && !type.getTypeParameters().isEmpty();
        if (reference.getMode() == ReferenceMode.NEW) {
            return "new " + text + (raw ? "<>(" : "(") + String.join(", ", arguments) + ")";
        }
        Element method = javac.trees().getElement(getCurrentPath());
        if (!isType(qualifier) || method.getModifiers().contains(Modifier.STATIC)) {
            return text + "." + reference.getName() + "(" + String.join(", ", arguments) + ")";
        }
        // A cast to a raw type would lose the type of the result.
        String receiver = raw ? arguments.get(0) : "((" + text + ") " + arguments.get(0) + ")";
        return receiver + "." + reference.getName() + "(" + String.join(", ", arguments.subList(1, arguments.size()))
                + ")";
    }

    private boolean isType(TreePath path) {
        Element element = javac.trees().getElement(path);
        return switch (path.getLeaf().getKind()) {
            case ARRAY_TYPE, PARAMETERIZED_TYPE -> true;
            case IDENTIFIER, MEMBER_SELECT -> element instanceof TypeElement || element instanceof TypeParameterElement;
            default -> false;
        };
    }
}
