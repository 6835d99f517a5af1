package io.github.seamline.internal.operation;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * One instruction that stands for a call, a method reference or a field access of the source.
 *
 * <p>The instruction takes its operands from the stack. Most often those are the target and the arguments, but a
 * constructor may take an outer instance first and captured values last, and an accessor takes the target as an argument.
 */
public final class Operation {
    public final MemberUse use;
    public final MethodFrames method;
    public final AbstractInsnNode instruction;

    /** How many values the instruction takes from the stack. */
    public int operands;

    /** The position of the target among the operands, or -1 if it has none. */
    public int target = -1;

    /** The position of the first of the source's arguments among the operands. */
    public int firstArgument;

    /** Whether the instruction leaves the written value on the stack, as the accessor for an assignment may. */
    public boolean leavesWrittenValue;

    /** Set if the instruction calls an accessor that makes this read or write as one of two. */
    public @Nullable FieldUpdate update;

    /** The source line, or 0. */
    public int line;

    /** Counts the operations with the same use in the same method, from 0. */
    public int ordinal;

    Operation(MemberUse use, MethodFrames method, AbstractInsnNode instruction) {
        this.use = use;
        this.method = method;
        this.instruction = instruction;
    }

    /** Returns whether it is a method reference, whose instruction only makes the object that will make the call. */
    public boolean isReference() {
        return instruction instanceof InvokeDynamicInsnNode;
    }

    /** Returns the stack and the slots as they are just before the call or the access. */
    public Frame<BasicValue> frame() {
        Frame<BasicValue> atInstruction = method.frameAt(instruction);
        return update == null ? atInstruction : update.frameAt(accessIn(update), atInstruction);
    }

    /** Returns the instruction of its update that makes this read or write. */
    public FieldInsnNode accessIn(FieldUpdate own) {
        return own.accesses.get(use.kind == UseKind.READ ? 0 : 1);
    }

    /** Returns the same call as another instruction makes it, which takes {@code extra} operands ahead of this one's. */
    public Operation madeBy(MethodFrames otherMethod, AbstractInsnNode call, int extra) {
        Operation same = new Operation(use, otherMethod, call);
        same.operands = operands + extra;
        same.target = target < 0 ? -1 : target + extra;
        same.firstArgument = firstArgument + extra;
        same.line = line;
        return same;
    }
}
