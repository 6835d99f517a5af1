package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Copy;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.GuardKind;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.match.Handler;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Builds the code by which a return or a jump leaves the guards around a gap: it runs their {@code finally} blocks,
 * closes their resources and releases their locks.
 */
final class CleanUps {
    private final MethodAnalysis analysis;
    private final CodeGraph graph;
    private final JoinPointCode emitter;
    private final Map<List<Object>, CodeNode> built = new HashMap<>();

    CleanUps(MethodAnalysis analysis, CodeGraph graph, JoinPointCode emitter) {
        this.analysis = analysis;
        this.graph = graph;
        this.emitter = emitter;
    }

    /**
     * Returns the first node of the clean-up between a join point and a node. At both ends the stack holds only the hit.
     *
     * @param destination what surrounds the landing in the source; null to leave the method
     */
    CodeNode between(JoinPointCopy from, @Nullable LexicalContext destination, CodeNode after) {
        List<Guard> left = new ArrayList<>();
        for (Guard guard = from.setting().guard;
                guard != null && (destination == null || !destination.isWithin(guard));
                guard = guard.outside.guard) {
            left.add(guard);
        }
        CodeNode first = after;
        for (int i = left.size() - 1; i >= 0; i--) {
            first = leave(left.get(i), from.passage, first);
        }
        return first;
    }

    private CodeNode leave(Guard guard, MethodAnalysis.Passage from, CodeNode after) {
        String obstacle = SourceLayouts.whyNoCleanUp(from, guard);
        if (obstacle != null) {
            throw new Refusal("cannot leave as Java would. " + obstacle);
        }
        List<Handler> own = analysis.guards().of(guard, from.edge);
        if (guard.kind == GuardKind.CATCH || (guard.kind == GuardKind.FINALLY && own.isEmpty())) {
            return after;
        }
        List<Integer> slots = Objects.requireNonNull(
                analysis.guards().slotsOf(guard, from.edge, analysis.locals().on(from.edge)));
        List<Handler> outer = analysis.guards().around(guard.outside.guard, from.edge);
        List<Object> key = Arrays.asList(guard, own, slots, outer, after);
        CodeNode known = built.get(key);
        if (known != null) {
            return known;
        }
        CodeSequence code = new CodeSequence(guard.line, graph.catchesOf(outer), guard.outside);
        if (guard.kind == GuardKind.FINALLY) {
            runFinally(code, guard, own.get(0), after);
        } else {
            release(code, guard, slots);
            code.then(after);
        }
        built.put(key, graph.append(code.nodes));
        return code.first();
    }

    private static void release(CodeSequence code, Guard guard, List<Integer> slots) {
        if (guard.kind == GuardKind.MONITOR) {
            code.load(slots.get(0));
            code.op(Opcodes.MONITOREXIT);
            return;
        }
        code.push(slots.size());
        code.add(new TypeInsnNode(Opcodes.ANEWARRAY, "java/lang/AutoCloseable"));
        for (int i = 0; i < slots.size(); i++) {
            code.op(Opcodes.DUP);
            code.push(i);
            code.load(slots.get(i));
            code.op(Opcodes.AASTORE);
        }
        code.onJoinPoints("close", "([Ljava/lang/AutoCloseable;)V");
    }

    /**
     * Runs a {@code finally} block. The compiler has made a copy of it for exceptions, which ends by throwing again. This
     * copies that code once more, and continues at {@code after} in place of the throw.
     */
    private void runFinally(CodeSequence code, Guard guard, Handler handler, CodeNode after) {
        Copy block = Objects.requireNonNull(guard.exceptionalCopy);
        int keeper = emitter.keeperFor(guard);
        CodeSequence resume = new CodeSequence(guard.line, code.first().handlers, guard.outside);
        resume.load(keeper);
        resume.then(after);

        CodeNode save = graph.nodeOf(handler.entry);
        while (save.origin != null && save.origin.isTransparent) {
            save = save.next != null ? save.next : save.targets.get(0);
        }
        CodeNode first = Objects.requireNonNull(save.next);
        Map<CodeNode, CodeNode> copies = new LinkedHashMap<>();
        Deque<CodeNode> open = new ArrayDeque<>(Collections.singletonList(first));
        while (!open.isEmpty()) {
            CodeNode node = open.pop();
            boolean transparent = node.origin != null && node.origin.isTransparent;
            if (copies.containsKey(node)
                    || node == save
                    || !(transparent || (node.setting != null && node.setting.isWithin(block)))) {
                continue;
            }
            if (rethrows(node, guard)) {
                copies.put(node, resume.first());
            } else {
                open.addAll(node.successors());
                copies.put(node, node.copy());
            }
        }
        relink(copies, resume.first(), guard.outside);
        code.store(keeper);
        code.then(copies.getOrDefault(first, first));
        // The copies keep the order of the originals, so that no forward jump becomes a backward one.
        graph.inOrder().stream()
                .map(copies::get)
                .filter(copy -> copy != null && copy != resume.first())
                .forEach(code.nodes::add);
        code.nodes.addAll(resume.nodes);
    }

    private static void relink(Map<CodeNode, CodeNode> copies, CodeNode resume, LexicalContext outside) {
        Map<CodeNode.Catch, CodeNode.Catch> catches = new HashMap<>();
        for (CodeNode copy : copies.values()) {
            if (copy != resume) {
                copy.setting = outside;
                copy.next = copy.next == null ? null : copies.getOrDefault(copy.next, copy.next);
                copy.targets.replaceAll(target -> copies.getOrDefault(target, target));
                copy.handlers = new ArrayList<>(copy.handlers);
                copy.handlers.replaceAll(handler -> copies.containsKey(handler.entry)
                        ? catches.computeIfAbsent(
                                handler, key -> new CodeNode.Catch(copies.getOrDefault(key.entry, key.entry), key.type))
                        : handler);
            }
        }
    }

    private boolean rethrows(CodeNode node, Guard guard) {
        return node.origin != null
                && analysis.match().ownersOf(node.origin).stream()
                        .anyMatch(piece -> piece.kind == PieceKind.RETHROW && piece.serves == guard);
    }
}
