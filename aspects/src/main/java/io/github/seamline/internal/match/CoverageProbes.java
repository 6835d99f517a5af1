package io.github.seamline.internal.match;

import java.util.List;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;

/**
 * Recognises the code with which JaCoCo and pitest record coverage. A method first fetches an array of flags, and then
 * sets one wherever it has passed a probe:
 *
 * <pre>{@code
 * boolean[] probes = $jacocoInit();
 * ...
 * probes[7] = true;
 * }</pre>
 */
final class CoverageProbes {
    private static final int PROBE_LENGTH = 4;

    private CoverageProbes() {}

    /** Marks the probes, and the fetching of their array, as transparent. */
    static void mark(Code code, List<InstructionRun> runs) {
        for (InstructionRun run : runs) {
            if (run.last.opcode == Opcodes.ASTORE && run.has(CoverageProbes::fetchesArray)) {
                run.makeTransparent();
            }
        }
        for (int i = 0; i + PROBE_LENGTH <= code.instructions.size(); i++) {
            List<Instruction> probe = code.instructions.subList(i, i + PROBE_LENGTH);
            // A program's own array has a name; no compiler stores into one that it holds in an unnamed slot.
            if (probe.get(0).opcode == Opcodes.ALOAD
                    && probe.get(0).variable == null
                    && probe.get(1).isConstant()
                    && probe.get(2).opcode == Opcodes.ICONST_1
                    && probe.get(3).opcode == Opcodes.BASTORE) {
                probe.forEach(instruction -> instruction.isTransparent = true);
            }
        }
    }

    /** JaCoCo calls a method for its array, or loads a dynamic constant in classes of Java 11 and later. */
    static boolean fetchesArray(Instruction instruction) {
        Object constant = instruction.constant();
        return instruction.name().startsWith("$jacoco")
                || (constant instanceof ConstantDynamic
                        && ((ConstantDynamic) constant).getName().startsWith("$jacoco"));
    }
}
