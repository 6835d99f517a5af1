package io.github.seamline.internal.weave;

import io.github.seamline.internal.operation.Operation;
import io.github.seamline.internal.operation.TracedValue;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Keeps the operand stack of one call or field access in slots while its join point is on, and the result beside it. */
final class OperandSlots {
    private final OperationPlan plan;
    private final Operation operation;
    private final Frame<BasicValue> frame;

    /** The slot of each value on the stack, from the bottom. */
    private final int[] slots;

    /** The position on the stack of the first value that the instruction takes. */
    private final int firstOperand;

    /**
     * The slot of what the instruction leaves on the stack. For an accessor that writes a field, that is the value of the
     * assignment expression. It is kept apart from {@code $value}, so that assigning {@code $value} changes only the field,
     * as it does where the compiler needs no accessor.
     */
    private final int result;

    /** The object that the instruction initialises, if it calls a constructor. */
    private final @Nullable BasicValue created;

    OperandSlots(OperationPlan plan, int firstSlot) {
        this.plan = plan;
        this.operation = plan.operation;
        this.frame = operation.frame();
        this.slots = new int[frame.getStackSize()];
        int next = firstSlot + (operation.update == null ? 0 : operation.update.locals());
        for (int i = 0; i < slots.length; i++) {
            slots[i] = next;
            next += frame.getStack(i).getSize();
        }
        this.result = next;
        this.firstOperand = slots.length - operation.operands;
        boolean initialises =
                operation.use.isConstructor() && TracedValue.awaitsConstructor(frame.getStack(firstOperand));
        this.created = initialises ? frame.getStack(firstOperand) : null;
    }

    /** Returns the slot of one of the join point's variables. */
    int ofVariable(int index) {
        Integer local = plan.localSlots.get(index);
        if (local != null) {
            return local;
        } else if (index == plan.details().result) {
            return result;
        }
        return slots[
                firstOperand + (index == plan.details().target ? operation.target : operation.firstArgument + index)];
    }

    /** Empties the stack. The result starts as null, 0 or false, which is also the answer that has no value. */
    void storeStack(CodeSequence code) {
        for (int i = slots.length - 1; i >= 0; i--) {
            code.store(frame.getStack(i).getType(), slots[i]);
        }
        if (hasResult()) {
            code.pushZero(resultType());
            code.store(resultType(), result);
        } else if (operation.leavesWrittenValue) {
            code.load(writtenType(), slots[slots.length - 1]);
            code.store(writtenType(), result);
        }
    }

    void loadOperands(CodeSequence code) {
        for (int i = firstOperand; i < slots.length; i++) {
            code.load(frame.getStack(i).getType(), slots[i]);
        }
    }

    /**
     * Stores the result that the instruction has left on the stack. A constructor leaves none, so the result is the
     * object that it has initialised.
     */
    void storeResult(CodeSequence code) {
        if (created != null) {
            code.load(slots[firstOperand]);
        }
        if (hasResult()) {
            code.store(resultType(), result);
        } else if (operation.leavesWrittenValue) {
            code.pop(new int[] {writtenType().getSize()});
        }
    }

    /** Makes the stack what it would be after the instruction. The result stands in for each copy of a new object. */
    void restoreStack(CodeSequence code) {
        for (int slot = 0; slot < frame.getLocals(); slot++) {
            if (frame.getLocal(slot).equals(created)) {
                code.load(result);
                code.store(slot);
            }
        }
        for (int i = 0; i < firstOperand; i++) {
            code.load(frame.getStack(i).getType(), frame.getStack(i).equals(created) ? result : slots[i]);
        }
        if (operation.leavesWrittenValue) {
            code.load(writtenType(), result);
        } else if (hasResult() && created == null) {
            code.load(resultType(), result);
        }
    }

    private boolean hasResult() {
        return plan.details().result >= 0;
    }

    private Type writtenType() {
        return frame.getStack(slots.length - 1).getType();
    }

    private Type resultType() {
        return plan.typeOf(plan.details().result);
    }
}
