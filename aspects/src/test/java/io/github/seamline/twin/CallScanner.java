package io.github.seamline.twin;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.seamline.twin.WrittenCall.Argument;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Rewrites each call of a file so that an {@link Invocation} sees it. No method is added, so stack traces and reflection
 * find what they found before. {@code list.get(i)} becomes, but for casts:
 *
 * <pre>{@code
 * switch (0) { default -> {
 *     var pending = new Invocation.Pending();
 *     try {
 *         yield switch (0) { default -> {
 *             var call = new Invocation(17, null, pending);
 *             yield call.returned(call.target(list).get(call.argument(i)));
 *         } };
 *     } catch (Throwable thrown) { pending.threw(thrown); throw thrown; }
 * } }
 * }</pre>
 *
 * <p>The calls within one expression share the outer switch, because javac 17 crashes on a {@code try} in an expression
 * while a long or a double waits on the stack. It still does where that is an earlier argument of {@code super(...)}.
 */
final class CallScanner extends TreePathScanner<Void, Void> {
    private static final String INVOCATION = Invocation.class.getName();

    private final Javac javac;
    private final Splices splices;
    private final List<Found> found;

    /** The variable of the outer switch that the scan is in, or null. */
    private String pending;

    /** The expression of the last outer switch. */
    private Tree inTry;

    /**
     * A call, with what decides which points it must hit.
     *
     * @param through the type in which the compiler looked the method up
     */
    record Found(TypeElement in, TypeMirror through, ExecutableElement method, WrittenCall call) {}

    CallScanner(Javac javac, Splices splices, List<Found> found) {
        this.javac = javac;
        this.splices = splices;
        this.found = found;
    }

    @Override
    public Void scan(Tree tree, Void nothing) {
        String outer = pending;
        if (tree instanceof StatementTree || tree instanceof CaseTree || tree instanceof LambdaExpressionTree) {
            pending = null;
        }
        if (tree != null && pending == null && (isCall(tree) || holdsWideOperandAcrossCall(tree))) {
            scanInTry(tree);
        } else {
            super.scan(tree, nothing);
        }
        pending = outer;
        return null;
    }

    private void scanInTry(Tree tree) {
        pending = "pending$" + found.size();
        inTry = tree;
        String thrown = "thrown$" + found.size();
        splices.before(
                tree,
                "%s(switch (0) { default -> { var %s = new %s.Pending(); try { yield "
                        .formatted(isDropped() ? INVOCATION + ".drop" : "", pending, INVOCATION));
        super.scan(tree, null);
        splices.after(
                tree,
                "; } catch (java.lang.Throwable %s) { %s.threw(%1$s); throw %1$s; } } })".formatted(thrown, pending));
    }

    /** An anonymous class has no name for a point to use, and only the compiler makes enum constants. */
    private boolean isCall(Tree tree) {
        if (!(tree instanceof MethodInvocationTree || tree instanceof NewClassTree)) {
            return false;
        }
        Element callee = javac.trees().getElement(new TreePath(getCurrentPath(), tree));
        Element owner = callee.getEnclosingElement();
        if (tree instanceof NewClassTree creation) {
            return creation.getClassBody() == null && owner.getKind() != ElementKind.ENUM;
        }
        return callee.getKind() == ElementKind.METHOD && !owner.toString().equals(INVOCATION);
    }

    private boolean holdsWideOperandAcrossCall(Tree tree) {
        if (tree instanceof BinaryTree binary) {
            return (isWide(binary.getLeftOperand()) || isWide(binary.getRightOperand()) || isString(binary))
                    && mayCall(binary.getRightOperand());
        }
        return tree instanceof CompoundAssignmentTree assignment && mayCall(assignment.getExpression());
    }

    private boolean isWide(Tree tree) {
        return typeOf(tree).toString().matches("long|double|java.lang.(Long|Double)");
    }

    private boolean isString(Tree tree) {
        return typeOf(tree).toString().equals("java.lang.String");
    }

    private boolean mayCall(Tree tree) {
        return splices.textOf(tree).matches("(?s)[^\"].*[\\w>]\\(.*");
    }

    /** Javac 17 writes wrong frames if a case's local outlives it, and shares a slot with a variable of the twin's. */
    @Override
    public Void visitCase(CaseTree group, Void nothing) {
        List<? extends StatementTree> statements = group.getStatements();
        if (statements == null || statements.isEmpty() || !keepsItsLocals(group)) {
            return super.visitCase(group, nothing);
        }
        splices.before(statements.get(0), "{ ");
        super.visitCase(group, nothing);
        splices.after(statements.get(statements.size() - 1), " }");
        return null;
    }

    private boolean keepsItsLocals(CaseTree group) {
        Tree whole = getCurrentPath().getParentPath().getLeaf();
        String later = splices.textOf(whole).substring(splices.end(group) - splices.start(whole));
        return group.getStatements().stream()
                .noneMatch(statement -> statement instanceof VariableTree local
                        && later.matches("(?s).*\\b" + Pattern.quote(local.getName() + "") + "\\b.*"));
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
        ExecutableElement method = (ExecutableElement) javac.trees().getElement(getCurrentPath());
        if (!isCall(call)) {
            return super.visitMethodInvocation(call, nothing);
        }
        boolean isStatic = method.getModifiers().contains(Modifier.STATIC);
        if (!(call.getMethodSelect() instanceof MemberSelectTree select)) {
            TypeElement around = classWith(method);
            TypeMirror through = (around == null ? method.getEnclosingElement() : around).asType();
            rewrite(method, through, isStatic ? "null" : thisOf(around), null, call.getArguments());
            return null;
        }
        ExpressionTree receiver = select.getExpression();
        String target = isStatic ? "null" : targetOfSuper(receiver);
        rewrite(method, typeOf(receiver), target, receiver, call.getArguments());
        return null;
    }

    @Override
    public Void visitNewClass(NewClassTree creation, Void nothing) {
        ExecutableElement constructor = (ExecutableElement) javac.trees().getElement(getCurrentPath());
        Element owner = constructor.getEnclosingElement();
        if (!isCall(creation)) {
            return super.visitNewClass(creation, nothing);
        }
        rewrite(constructor, owner.asType(), "null", creation.getEnclosingExpression(), creation.getArguments());
        return null;
    }

    /** The target is the text that gives {@code $target}, or null if the receiver must be reported. */
    private void rewrite(
            ExecutableElement method,
            TypeMirror through,
            String target,
            ExpressionTree receiver,
            List<? extends ExpressionTree> arguments) {
        Tree tree = getCurrentPath().getLeaf();
        int number = found.size();
        String name = "call$" + number;
        int gathered = isSpread(method, arguments) ? method.getParameters().size() - 1 : -1;
        List<Argument> kinds = arguments.stream().map(this::kindOf).toList();
        int reports = Collections.frequency(kinds, Argument.REPORTED) + (target == null ? 1 : 0);
        String called = method.getKind() == ElementKind.CONSTRUCTOR ? "new" : method.getSimpleName() + "";
        found.add(new Found(
                topLevelClass(),
                through,
                method,
                new WrittenCall(place(), called, kinds, gathered, reports, new ArrayList<>())));

        TypeMirror type = typeOf(tree);
        boolean isVoid = type.getKind() == TypeKind.VOID;
        // "yield (" may be read as the call of a method named yield.
        boolean isOutermost = tree == inTry;
        // Javac infers a result's type less well through a switch.
        boolean generic = method.getReturnType().getKind() == TypeKind.TYPEVAR;
        String inferred = generic && Javac.canBeWritten(type) ? "<" + type + ">" : "";
        splices.before(
                tree,
                "%sswitch (0) { default -> { var %s = new %s(%d, %s, %s); %s"
                        .formatted(
                                isOutermost ? "" : "(",
                                name,
                                INVOCATION,
                                number,
                                target,
                                pending,
                                isVoid ? "" : "yield " + castIfPrimitive(type) + name + "." + inferred + "returned("));
        if (target == null) {
            wrap(receiver, name + ".target(", ")");
        } else {
            scan(receiver, null);
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (kinds.get(i) == Argument.REPORTED) {
                report(arguments.get(i), parameterType(method, i, gathered), name);
            } else {
                scan(arguments.get(i), null);
            }
        }
        splices.after(
                tree, (isVoid ? "; " + name + ".returned(null); yield 0" : ")") + "; } }" + (isOutermost ? "" : ")"));
    }

    /** The argument is reported as the callee gets it, and keeps a type that picks the same overload. */
    private void report(ExpressionTree argument, TypeMirror parameter, String name) {
        TypeMirror type = typeOf(argument);
        String primitive = castIfPrimitive(parameter.getKind().isPrimitive() ? parameter : type);
        String typeArgument = isFunctional(argument) ? "<" + type + ">" : "";
        wrap(argument, primitive + name + "." + typeArgument + "argument(" + primitive + "(", "))");
    }

    private void wrap(Tree tree, String before, String after) {
        splices.before(tree, before);
        scan(tree, null);
        splices.after(tree, after);
    }

    private Argument kindOf(ExpressionTree argument) {
        if (argument.getKind() == Tree.Kind.NULL_LITERAL) {
            return Argument.NULL;
        }
        return isFunctional(argument) && !Javac.canBeWritten(typeOf(argument)) ? Argument.LAMBDA : Argument.REPORTED;
    }

    private boolean isFunctional(ExpressionTree tree) {
        if (tree instanceof ParenthesizedTree parentheses) {
            return isFunctional(parentheses.getExpression());
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return isFunctional(choice.getTrueExpression()) || isFunctional(choice.getFalseExpression());
        }
        return tree.getKind() == Tree.Kind.LAMBDA_EXPRESSION
                || tree.getKind() == Tree.Kind.MEMBER_REFERENCE
                || splices.textOf(tree).startsWith(MethodReferences.BIND);
    }

    private boolean isSpread(ExecutableElement method, List<? extends ExpressionTree> arguments) {
        int last = method.getParameters().size() - 1;
        if (!method.isVarArgs() || arguments.size() != last + 1) {
            return method.isVarArgs();
        }
        TypeMirror array =
                javac.types().erasure(method.getParameters().get(last).asType());
        return !javac.types().isAssignable(typeOf(arguments.get(last)), array);
    }

    private static TypeMirror parameterType(ExecutableElement method, int index, int gathered) {
        if (gathered >= 0 && index >= gathered) {
            return ((ArrayType) method.getParameters().get(gathered).asType()).getComponentType();
        }
        return method.getParameters().get(index).asType();
    }

    /** Returns whether the value of the current tree's child goes unused. */
    private boolean isDropped() {
        TreePath parent = getCurrentPath();
        if (parent.getLeaf() instanceof LambdaExpressionTree) {
            TypeMirror function = javac.trees().getTypeMirror(parent);
            return javac.functionOf(function).getReturnType().getKind() == TypeKind.VOID;
        }
        return parent.getLeaf().getKind() == Tree.Kind.EXPRESSION_STATEMENT;
    }

    /** Returns null unless the receiver is {@code super} or {@code Name.super}. */
    private String targetOfSuper(ExpressionTree receiver) {
        if (receiver instanceof MemberSelectTree select
                && select.getIdentifier().contentEquals("super")) {
            Element named = javac.types().asElement(typeOf(select.getExpression()));
            return named.getKind().isInterface() ? "this" : named.getSimpleName() + ".this";
        }
        return splices.textOf(receiver).equals("super") ? "this" : null;
    }

    /** Returns the innermost class around the call that has the method, or null if it is imported. */
    private TypeElement classWith(ExecutableElement method) {
        Element owner = method.getEnclosingElement();
        return classesAround().stream()
                .filter(type -> method.getModifiers().contains(Modifier.PRIVATE)
                        ? type.equals(owner)
                        : javac.isSubclass(type.asType(), owner.asType()))
                .findFirst()
                .orElse(null);
    }

    private String thisOf(TypeElement type) {
        return type.equals(classesAround().get(0)) ? "this" : type.getSimpleName() + ".this";
    }

    private TypeElement topLevelClass() {
        List<TypeElement> classes = classesAround();
        return classes.get(classes.size() - 1);
    }

    private List<TypeElement> classesAround() {
        List<TypeElement> classes = new ArrayList<>();
        for (TreePath path = getCurrentPath(); path != null; path = path.getParentPath()) {
            if (path.getLeaf() instanceof ClassTree) {
                classes.add((TypeElement) javac.trees().getElement(path));
            }
        }
        return classes;
    }

    private String place() {
        long line = getCurrentPath()
                .getCompilationUnit()
                .getLineMap()
                .getLineNumber(splices.start(getCurrentPath().getLeaf()));
        return topLevelClass().getSimpleName() + ":" + line;
    }

    private TypeMirror typeOf(Tree tree) {
        return javac.trees().getTypeMirror(new TreePath(getCurrentPath(), tree));
    }

    private static String castIfPrimitive(TypeMirror type) {
        return type.getKind().isPrimitive() ? "(" + type.getKind().name().toLowerCase(Locale.ROOT) + ") " : "";
    }
}
