package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Guard;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** An exception handler. The table's entries with the same target and type are one handler. */
public final class Handler {
    public final Instruction entry;

    /** The internal name of what it catches; null for everything. */
    public final @Nullable String type;

    /** The instructions that it covers, in order. */
    final List<Instruction> covered = new ArrayList<>();

    /** The {@code finally} block that Seamline has added it for; null if it is the class file's own. */
    @Nullable
    Guard restoredFor;

    /** Whether its {@code try} has no code. {@link #covered} then has the instruction that follows that, for its place. */
    boolean coversNothing;

    Handler(Instruction entry, @Nullable String type) {
        this.entry = entry;
        this.type = type;
    }

    /**
     * Returns whether the last instruction that it covers is a call or a field access. That is so for advice on that
     * one instruction, and not for advice on the whole method.
     */
    boolean endsWithCall() {
        AbstractInsnNode last = covered.get(covered.size() - 1).node;
        return last instanceof MethodInsnNode || last instanceof FieldInsnNode;
    }

    /** Returns how many instructions lie between an instruction and the stretch that this handler covers. */
    int distanceTo(int index) {
        return Math.max(0, Math.max(covered.get(0).index - index, index - covered.get(covered.size() - 1).index));
    }

    /** Returns whether it belongs to code that another tool has added, and covers nothing that was compiled. */
    boolean coversOnlyAddedCode() {
        return covered.stream().allMatch(instruction -> instruction.isAdded || instruction.isTransparent);
    }
}
