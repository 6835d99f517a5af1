package io.github.seamline.internal.operation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** ASM's analysis of stacks and slots, made to give a {@link TracedValue} for each reference. */
final class TracingAnalyzer extends Analyzer<BasicValue> {
    TracingAnalyzer(boolean isConstructor) {
        super(new TracingInterpreter(isConstructor));
    }

    @Override
    protected Frame<BasicValue> newFrame(int locals, int stack) {
        return new InitialisingFrame(locals, stack);
    }

    @Override
    protected Frame<BasicValue> newFrame(Frame<? extends BasicValue> frame) {
        return newFrame(frame.getLocals(), frame.getMaxStackSize()).init(frame);
    }

    /** A frame in which calling a constructor initialises every copy of the object. */
    private static final class InitialisingFrame extends Frame<BasicValue> {
        InitialisingFrame(int locals, int stack) {
            super(locals, stack);
        }

        @Override
        public void execute(AbstractInsnNode instruction, Interpreter<BasicValue> interpreter)
                throws AnalyzerException {
            if (!(instruction instanceof MethodInsnNode)
                    || !((MethodInsnNode) instruction).name.equals(MemberUse.CONSTRUCTOR)) {
                super.execute(instruction, interpreter);
                return;
            }
            BasicValue before =
                    getStack(getStackSize() - 1 - Type.getArgumentCount(((MethodInsnNode) instruction).desc));
            BasicValue after = new TracedValue(TracedValue.producerOf(before), false);
            super.execute(instruction, interpreter);
            for (int i = 0; i < getStackSize(); i++) {
                setStack(i, before.equals(getStack(i)) ? after : getStack(i));
            }
            for (int i = 0; i < getLocals(); i++) {
                setLocal(i, before.equals(getLocal(i)) ? after : getLocal(i));
            }
        }
    }

    /** Notes the instruction that pushes each reference. A duplicate or a swap keeps the note, and a load makes a new one. */
    private static final class TracingInterpreter extends BasicInterpreter {
        private static final TracedValue UNKNOWN = new TracedValue(null, false);

        private final boolean isConstructor;

        TracingInterpreter(boolean isConstructor) {
            super(Opcodes.ASM9);
            this.isConstructor = isConstructor;
        }

        @Override
        public @Nullable BasicValue newValue(@Nullable Type type) {
            BasicValue value = super.newValue(type);
            return value != null && value.isReference() ? UNKNOWN : value;
        }

        @Override
        public @Nullable BasicValue newParameterValue(boolean isInstanceMethod, int slot, Type type) {
            return isConstructor && slot == 0 ? new TracedValue(null, true) : newValue(type);
        }

        @Override
        public @Nullable BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
            return traced(instruction, super.newOperation(instruction));
        }

        @Override
        public @Nullable BasicValue copyOperation(AbstractInsnNode instruction, BasicValue value) {
            if (!(instruction instanceof VarInsnNode) || !value.isReference() || TracedValue.awaitsConstructor(value)) {
                return value;
            }
            return instruction.getOpcode() == Opcodes.ALOAD ? traced(instruction, value) : UNKNOWN;
        }

        @Override
        public @Nullable BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
                throws AnalyzerException {
            return traced(instruction, super.unaryOperation(instruction, value));
        }

        @Override
        public @Nullable BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue first, BasicValue second)
                throws AnalyzerException {
            return traced(instruction, super.binaryOperation(instruction, first, second));
        }

        @Override
        public @Nullable BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
                throws AnalyzerException {
            return traced(instruction, super.naryOperation(instruction, values));
        }

        @Override
        public BasicValue merge(BasicValue first, BasicValue second) {
            if (first.equals(second)) {
                return first;
            }
            boolean bothUsable = first.isReference()
                    && second.isReference()
                    && !TracedValue.awaitsConstructor(first)
                    && !TracedValue.awaitsConstructor(second);
            return bothUsable ? UNKNOWN : BasicValue.UNINITIALIZED_VALUE;
        }

        private static @Nullable BasicValue traced(AbstractInsnNode producer, @Nullable BasicValue value) {
            return value != null && value.isReference()
                    ? new TracedValue(producer, producer.getOpcode() == Opcodes.NEW)
                    : value;
        }
    }
}
