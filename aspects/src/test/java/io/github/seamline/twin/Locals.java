package io.github.seamline.twin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;

/**
 * The primitive and String locals around each empty statement of a resolved file: those of its own method or lambda,
 * and those that this captures. Whether they are assigned there is left to javac, and so is a pattern's scope.
 */
final class Locals extends TreePathScanner<Void, Void> {
    private final List<Local> locals = new ArrayList<>();
    private final Map<Tree, Set<Element>> usedIn = new HashMap<>();
    private final Map<Integer, Tree> bodyAt = new HashMap<>();
    private final CompilationUnitTree unit;
    private final Trees trees;

    private record Local(VariableElement element, Tree body, long from, long to) {}

    Locals(CompilationUnitTree unit, Trees trees) {
        this.unit = unit;
        this.trees = trees;
        scan(unit, null);
    }

    List<String> at(int offset) {
        Tree body = bodyAt.get(offset);
        Set<Element> used = usedIn.getOrDefault(body, Set.of());
        return locals.stream()
                .filter(local -> local.from < offset && offset < local.to)
                .filter(local -> local.body == body
                        || (used.contains(local.element) && local.element.getConstantValue() == null))
                .map(local -> local.element.getSimpleName().toString())
                .distinct()
                .toList();
    }

    @Override
    public Void visitEmptyStatement(EmptyStatementTree statement, Void nothing) {
        bodyAt.put((int) start(statement), bodyOf(getCurrentPath()).getLeaf());
        return null;
    }

    @Override
    public Void visitVariable(VariableTree variable, Void nothing) {
        if (trees.getElement(getCurrentPath()) instanceof VariableElement element && isCompared(element)) {
            TreePath parent = getCurrentPath().getParentPath();
            Tree body = bodyOf(parent).getLeaf();
            Tree scope = switch (parent.getLeaf().getKind()) {
                case BINDING_PATTERN -> body;
                case CASE -> parent.getParentPath().getLeaf();
                case TRY -> ((TryTree) parent.getLeaf()).getBlock();
                default -> parent.getLeaf();
            };
            long end = trees.getSourcePositions().getEndPosition(unit, scope);
            locals.add(new Local(element, body, start(variable), end));
        }
        return super.visitVariable(variable, nothing);
    }

    @Override
    public Void visitIdentifier(IdentifierTree name, Void nothing) {
        if (trees.getElement(getCurrentPath()) instanceof VariableElement element && isCompared(element)) {
            for (TreePath body = bodyOf(getCurrentPath()); body != null; body = bodyOf(body.getParentPath())) {
                usedIn.computeIfAbsent(body.getLeaf(), key -> new HashSet<>()).add(element);
            }
        }
        return null;
    }

    private static boolean isCompared(VariableElement variable) {
        return !variable.getKind().isField()
                && !variable.getSimpleName().isEmpty()
                && (variable.asType().getKind().isPrimitive()
                        || variable.asType().toString().equals("java.lang.String"));
    }

    /** Returns the nearest lambda or class member, or null outside any. */
    private static TreePath bodyOf(TreePath start) {
        for (TreePath path = start; path.getParentPath() != null; path = path.getParentPath()) {
            if (path.getLeaf().getKind() == Tree.Kind.LAMBDA_EXPRESSION
                    || path.getParentPath().getLeaf() instanceof ClassTree) {
                return path;
            }
        }
        return null;
    }

    private long start(Tree tree) {
        return trees.getSourcePositions().getStartPosition(unit, tree);
    }
}
