package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Routine;
import org.objectweb.asm.Opcodes;

/**
 * Finds the code that compilers and tools put ahead of a method's first statement, such as before advice on its
 * execution. A label at the start of the body is reached after that code.
 */
final class MethodPrologue {
    private MethodPrologue() {}

    /** Returns the index of the first instruction after the prologue; 0 if there is none. */
    static int endOf(Code code, Routine routine) {
        int end = 0;
        int limit = code.epilogue.isEmpty() ? Integer.MAX_VALUE : code.epilogue.get(0).index;
        for (InstructionRun run : InstructionRun.of(code)) {
            // These belong to the prologue only if a later run does.
            if (!run.has(instruction -> !instruction.isTransparent)
                    || (code.isAdvised && (copiesToTemporary(run) || rethrowsTemporary(run)))) {
                continue;
            }
            if (run.last.index >= limit
                    || run.last.isReturn()
                    || (routine.name.equals("<init>") && run.last.calls("<init>"))
                    || !isAdded(run, routine)) {
                break;
            }
            end = run.last.index + 1;
        }
        return end;
    }

    private static boolean isAdded(InstructionRun run, Routine routine) {
        if (run.last.line == 0
                || run.has(CoverageProbes::fetchesArray)
                || (run.last.opcode == Opcodes.PUTSTATIC && run.last.name().equals("$assertionsDisabled"))) {
            return true;
        }
        if (run.has(instruction -> instruction.isForeign || instruction.calls("desiredAssertionStatus"))) {
            return !run.has(instruction -> isNamedOnItsLine(instruction, routine));
        }
        return initialisesLombokLogger(run, routine);
    }

    /** Lombok sets its logger on the line of the annotation, which is above all the class's own initialisers. */
    private static boolean initialisesLombokLogger(InstructionRun run, Routine routine) {
        return routine.name.equals("<clinit>")
                && run.last.opcode == Opcodes.PUTSTATIC
                && routine.pieces.stream()
                        .noneMatch(piece -> piece.isWritten() && piece.lines.get(0).first <= run.last.line);
    }

    /** AspectJ copies the arguments that advice needs to slots of its own. */
    private static boolean copiesToTemporary(InstructionRun run) {
        return run.size() == 2 && run.first.isLoad() && run.last.isStore() && run.last.usesTemporary();
    }

    private static boolean rethrowsTemporary(InstructionRun run) {
        return run.size() == 2 && run.first.usesTemporary() && run.last.opcode == Opcodes.ATHROW;
    }

    /** Returns whether the source names what an instruction uses, which makes it part of an advised statement. */
    private static boolean isNamedOnItsLine(Instruction instruction, Routine routine) {
        if (instruction.isLoad()
                || instruction.isBeforeAdvice
                || instruction.name().isEmpty()) {
            return false;
        }
        String name = instruction.name().replaceFirst("_aroundBody.*", "");
        return routine.pieces.stream()
                .anyMatch(piece ->
                        piece.isWritten() && piece.covers(instruction.line) && piece.content.names.contains(name));
    }
}
