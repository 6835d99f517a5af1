package io.github.seamline.internal.match;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;

/** Instructions from one empty operand stack to the next, which is roughly one statement. */
final class InstructionRun {
    final List<Instruction> instructions;
    final Instruction first;
    final Instruction last;

    private InstructionRun(List<Instruction> instructions) {
        this.instructions = instructions;
        this.first = instructions.get(0);
        this.last = instructions.get(instructions.size() - 1);
    }

    /** Splits a method's code wherever the operand stack is empty. */
    static List<InstructionRun> of(Code code) {
        List<InstructionRun> runs = new ArrayList<>();
        int start = 0;
        for (Instruction instruction : code.instructions) {
            int next = instruction.index + 1;
            boolean leaves = instruction.isReturn() || instruction.opcode == Opcodes.ATHROW;
            if (leaves
                    || next == code.instructions.size()
                    || (instruction.opcode == Opcodes.GOTO ? instruction : code.instructions.get(next)).stack.length
                            == 0) {
                runs.add(new InstructionRun(code.instructions.subList(start, next)));
                start = next;
            }
        }
        return runs;
    }

    int size() {
        return instructions.size();
    }

    boolean has(Predicate<Instruction> test) {
        for (Instruction instruction : instructions) {
            if (test.test(instruction)) {
                return true;
            }
        }
        return false;
    }

    /** Hides the run from the matcher, unless it jumps: an edge can lead through straight code only. */
    void makeTransparent() {
        if (!has(instruction -> !instruction.targets.isEmpty())) {
            instructions.forEach(instruction -> instruction.isTransparent = true);
        }
    }
}
