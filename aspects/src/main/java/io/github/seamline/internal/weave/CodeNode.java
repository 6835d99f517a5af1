package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.match.Instruction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** An instruction in a method that is being rewritten. It knows its neighbours, and nothing of its position. */
final class CodeNode {
    /** A handler that covers a node. */
    static final class Catch {
        final CodeNode entry;
        final @Nullable String type;

        Catch(CodeNode entry, @Nullable String type) {
            this.entry = entry;
            this.type = type;
        }
    }

    /** A jump's own labels are ignored in favour of {@link #targets}. A NOP is only a place to jump to, and is not written. */
    AbstractInsnNode instruction;

    int line;

    /** Where it falls through to, if it does. */
    @Nullable
    CodeNode next;

    /** Where it jumps; for a switch, the default first. */
    final List<CodeNode> targets = new ArrayList<>(0);

    List<Catch> handlers;

    /** What surrounds it in the source; null if no source stands behind it, or the method was not matched. */
    @Nullable
    LexicalContext setting;

    /** The compiled instruction that it is, or is a copy of. */
    @Nullable
    Instruction origin;

    /** Builds the nodes that follow it. This is put off until the rest of the graph is there. */
    @Nullable
    Runnable completion;

    /** Set on the branch at which a join point continues, returns or jumps. */
    @Nullable
    JoinPointCopy decides;

    /** Whether it is the branch that passes a join point by while its switch is off. */
    boolean checksSwitch;

    /** Where a join point goes on after the shared code that this node enters. */
    @Nullable
    CodeNode resumption;

    /** Set to the gap of the landing on the node at which a jump arrives; else -1. */
    int lands = -1;

    CodeNode(AbstractInsnNode instruction, int line, List<Catch> handlers, @Nullable LexicalContext setting) {
        this.instruction = instruction;
        this.line = line;
        this.handlers = handlers;
        this.setting = setting;
    }

    /** Returns every node that can run next, handlers too. */
    List<CodeNode> successors() {
        Runnable pending = completion;
        completion = null;
        if (pending != null) {
            pending.run();
        }
        List<CodeNode> successors = new ArrayList<>(targets);
        if (next != null) {
            successors.add(next);
        }
        handlers.forEach(handler -> successors.add(handler.entry));
        return successors;
    }

    CodeNode copy() {
        CodeNode copy = new CodeNode(instruction, line, handlers, setting);
        copy.next = next;
        copy.targets.addAll(targets);
        copy.origin = origin;
        copy.decides = decides;
        copy.checksSwitch = checksSwitch;
        copy.lands = lands;
        return copy;
    }
}
