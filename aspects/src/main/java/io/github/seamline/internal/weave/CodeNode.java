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

    /** The labels in it mean nothing; see {@link #targets}. A NOP is not written. */
    AbstractInsnNode instruction;

    int line;

    /** Where it falls through to, if it does. */
    @Nullable
    CodeNode next;

    /** Where it jumps; for a switch, the default first. */
    final List<CodeNode> targets = new ArrayList<>(0);

    List<Catch> handlers;

    /** The setting of the source that it stands for; null if it stands for none. */
    @Nullable
    LexicalContext setting;

    /** The compiled instruction that it is, or is a copy of. */
    @Nullable
    Instruction origin;

    /** Builds what follows it, when that is first needed. */
    @Nullable
    Runnable completion;

    /** The join point that decides here how to go on. */
    @Nullable
    JoinPointCopy decides;

    /** Whether it is the branch that passes by a join point at rest. */
    boolean guards;

    /** Where a join point goes on after the shared code that this node enters. */
    @Nullable
    CodeNode resumption;

    /** The gap that a jump lands on through here, or -1. */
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
        copy.guards = guards;
        copy.lands = lands;
        return copy;
    }
}
