package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Formula;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Puts back the test of an empty {@code if}, which ECJ leaves out. Without it, a label in the block could not be told
 * from one after it.
 *
 * <pre>{@code
 * if (count > 0) { }          ECJ makes no code
 * if (list.isEmpty()) { }     ECJ makes the call, and discards the result
 * }</pre>
 *
 * The test is compiled from its {@link Formula}, as a jump whose two ways both lead on to the same instruction.
 */
final class DroppedTests {
    private final ClassNode owner;
    private final MethodMatch match;
    private final Code code;
    private final LocalFlow locals;
    private final boolean hasThis;

    DroppedTests(ClassNode owner, MethodMatch match, boolean hasThis) {
        this.hasThis = hasThis;
        this.owner = owner;
        this.match = match;
        this.code = match.code;
        this.locals = new LocalFlow(match);
    }

    /** Adds to the code each test for which it is certain where it belongs. Returns whether there were any. */
    boolean restore() {
        Map<Piece, List<Edge>> places = new LinkedHashMap<>();
        Set<Piece> uncertain = new HashSet<>();
        for (Edge edge : code.edges) {
            // A test that follows a discarded value waits until the test of that value has been put back.
            boolean followsTest = edge.from != null
                    && edge.from.isPop()
                    && match.ownersOf(edge.from).stream().anyMatch(piece -> piece.kind == PieceKind.TEST);
            Piece first = followsTest ? null : edge.firstPassedTest;
            if (first != null) {
                places.computeIfAbsent(first, test -> new ArrayList<>()).add(edge);
            }
            edge.passedTests.stream().filter(test -> test != first).forEach(uncertain::add);
        }
        List<Runnable> changes = new ArrayList<>();
        for (Instruction instruction : code.instructions) {
            uncertain.addAll(match.ownersOf(instruction));
            if (instruction.isPop()) {
                planAfterDiscard(instruction, changes);
            }
        }
        places.keySet().removeAll(uncertain);
        places.forEach((test, edges) -> planOnEdges(test, edges, changes));
        changes.forEach(Runnable::run);
        return !changes.isEmpty();
    }

    /** A test needs code on every way to it, or on none. */
    private void planOnEdges(Piece test, List<Edge> edges, List<Runnable> changes) {
        List<Runnable> own = new ArrayList<>();
        for (Edge edge : edges) {
            List<AbstractInsnNode> nodes = edge.to.stack.length == 0 ? compile(test, edge, null) : null;
            if (nodes == null) {
                return;
            }
            own.add(() -> new CodeEdits(code).insertTest(edge, nodes, test, null));
        }
        changes.addAll(own);
    }

    /** ECJ keeps the part of a test that calls or divides, and discards its value. */
    private void planAfterDiscard(Instruction pop, List<Runnable> changes) {
        Piece test =
                match.ownersOf(pop).size() == 1 ? match.ownersOf(pop).iterator().next() : null;
        Instruction value = pop.previous;
        if (test == null
                || value == null
                || test.kind != PieceKind.TEST
                || (test.content.branches && !value.calls(test.lastCall))
                || pop.stack.length != 1
                || match.ownersOf(pop.edges.get(0).to).contains(test)) {
            return;
        }
        boolean isCall = value.node instanceof MethodInsnNode && !value.isTransparent;
        Edge edge = (isCall ? value : pop).edges.get(0);
        List<AbstractInsnNode> nodes =
                compile(test, edge, isCall ? Type.getReturnType(((MethodInsnNode) value.node).desc) : null);
        if (nodes != null && (!isCall || test.content.calls.contains(value.name()))) {
            changes.add(() -> new CodeEdits(code).insertTest(edge, nodes, test, isCall ? pop : null));
        }
    }

    /** The weaver tells the copies of a finally block by where their code lies, so a test in one is not moved. */
    private @Nullable List<AbstractInsnNode> compile(Piece test, Edge edge, @Nullable Type result) {
        FormulaCompiler compiler = new FormulaCompiler(owner, hasThis, locals, edge, result);
        return test.formula != null && test.setting.copy == null && compiler.compile(test.formula)
                ? compiler.nodes
                : null;
    }
}
