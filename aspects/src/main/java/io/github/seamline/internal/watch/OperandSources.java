package io.github.seamline.internal.watch;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Tells for each instruction of a method which instructions have made its operands. It sees through locals and copies. */
final class OperandSources extends SourceInterpreter {
    private final Map<AbstractInsnNode, List<? extends SourceValue>> operands = new HashMap<>();

    OperandSources(String owner, MethodNode method) {
        super(Opcodes.ASM9);
        try {
            new Analyzer<>(this).analyze(owner, method);
        } catch (AnalyzerException e) {
            operands.clear();
        }
    }

    /** Returns the operands of an instruction, the target of a call first. */
    List<? extends SourceValue> of(AbstractInsnNode instruction) {
        return operands.getOrDefault(instruction, Collections.emptyList());
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode at, SourceValue value) {
        return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode at, SourceValue value) {
        operands.put(at, Collections.singletonList(value));
        return super.unaryOperation(at, value);
    }

    @Override
    public SourceValue binaryOperation(AbstractInsnNode at, SourceValue first, SourceValue second) {
        operands.put(at, Arrays.asList(first, second));
        return super.binaryOperation(at, first, second);
    }

    @Override
    public SourceValue ternaryOperation(AbstractInsnNode at, SourceValue array, SourceValue index, SourceValue item) {
        operands.put(at, Arrays.asList(array, index, item));
        return super.ternaryOperation(at, array, index, item);
    }

    @Override
    public SourceValue naryOperation(AbstractInsnNode at, List<? extends SourceValue> values) {
        operands.put(at, values);
        return super.naryOperation(at, values);
    }
}
