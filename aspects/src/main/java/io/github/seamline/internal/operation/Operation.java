package io.github.seamline.internal.operation;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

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
