package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Setting;
import io.github.seamline.internal.match.Instruction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** An instruction in a method that is being rewritten. It knows its neighbours, and nothing of its position. */
final class Node {
    /** A handler that covers a node. */
    static final class Catch {
        final Node entry;
        final @Nullable String type;

        Catch(Node entry, @Nullable String type) {
            this.entry = entry;
            this.type = type;
        }
    }

    /** The labels in it mean nothing; see {@link #targets}. A NOP is not written. */
    AbstractInsnNode instruction;

    int line;

    /** Where it falls through to, if it does. */
    @Nullable
    Node next;

    /** Where it jumps; for a switch, the default first. */
    final List<Node> targets = new ArrayList<>(0);

    List<Catch> handlers;

    /** The setting of the source that it stands for; null if it stands for none. */
    @Nullable
    Setting setting;

    /** The compiled instruction that it is, or is a copy of. */
    @Nullable
    Instruction origin;

    /** Builds what follows it, when that is first needed. */
    @Nullable
    Runnable completion;

    /** The join point that decides here how to go on. */
    @Nullable
    Stop decides;

    /** Whether it is the branch that passes by a join point at rest. */
    boolean guards;

    /** Where a join point goes on after the shared code that this node enters. */
    @Nullable
    Node resumption;

    /** The gap that a jump lands on through here, or -1. */
    int lands = -1;

    Node(AbstractInsnNode instruction, int line, List<Catch> handlers, @Nullable Setting setting) {
        this.instruction = instruction;
        this.line = line;
        this.handlers = handlers;
        this.setting = setting;
    }

    /** Returns every node that can run next, handlers too. */
    List<Node> successors() {
        Runnable pending = completion;
        completion = null;
        if (pending != null) {
            pending.run();
        }
        List<Node> successors = new ArrayList<>(targets);
        if (next != null) {
            successors.add(next);
        }
        handlers.forEach(handler -> successors.add(handler.entry));
        return successors;
    }

    Node copy() {
        Node copy = new Node(instruction, line, handlers, setting);
        copy.next = next;
        copy.targets.addAll(targets);
        copy.origin = origin;
        copy.decides = decides;
        copy.guards = guards;
        copy.lands = lands;
        return copy;
    }
}
