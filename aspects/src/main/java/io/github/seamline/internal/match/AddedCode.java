package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;

/** Recognises the code that compilers and other agents add to a method, for which the source has no statement. */
final class AddedCode {
    private AddedCode() {}

    /** Marks coverage probes and the compiler's bookkeeping as transparent. */
    static void mark(Code code) {
        for (List<Instruction> run : runs(code)) {
            boolean opensProbes = run.get(run.size() - 1).opcode == Opcodes.ASTORE && any(run, AddedCode::isJacoco);
            if ((opensProbes || isBookkeeping(run)) && !any(run, instruction -> !instruction.targets.isEmpty())) {
                run.forEach(instruction -> instruction.isTransparent = true);
            }
        }
        for (int i = 0; i + 3 < code.instructions.size(); i++) {
            List<Instruction> probe = code.instructions.subList(i, i + 4);
            // No compiler stores into an array that it holds in a slot of its own.
            if (probe.get(0).opcode == Opcodes.ALOAD
                    && probe.get(0).variable == null
                    && probe.get(1).isConstant()
                    && probe.get(2).opcode == Opcodes.ICONST_1
                    && probe.get(3).opcode == Opcodes.BASTORE) {
                probe.forEach(instruction -> instruction.isTransparent = true);
            }
        }
    }

    /** Returns the index of the first instruction after those that stand ahead of the body. */
    static int endOfPrologue(Code code, Routine routine) {
        int end = 0;
        int limit = code.epilogue.isEmpty() ? Integer.MAX_VALUE : code.epilogue.get(0).index;
        for (List<Instruction> run : runs(code)) {
            Instruction last = run.get(run.size() - 1);
            if (!any(run, instruction -> !instruction.isTransparent)
                    || (code.isAdvised && (isShuffle(run) || isRethrow(run)))) {
                continue;
            }
            if (last.index >= limit
                    || last.isReturn()
                    || (routine.name.equals("<init>") && last.calls("<init>"))
                    || !isAdded(run, routine)) {
                break;
            }
            end = last.index + 1;
        }
        return end;
    }

    private static boolean isAdded(List<Instruction> run, Routine routine) {
        Instruction last = run.get(run.size() - 1);
        if (last.line == 0
                || any(run, AddedCode::isJacoco)
                || (last.opcode == Opcodes.PUTSTATIC && last.name().equals("$assertionsDisabled"))) {
            return true;
        }
        if (any(run, instruction -> instruction.isForeign || instruction.calls("desiredAssertionStatus"))) {
            return !any(run, instruction -> isMentioned(instruction, routine));
        }
        // Lombok's logger is initialised on the line of its annotation.
        return routine.name.equals("<clinit>")
                && last.opcode == Opcodes.PUTSTATIC
                && routine.pieces.stream()
                        .noneMatch(piece -> piece.isWritten() && piece.lines.get(0).first <= last.line);
    }

    /** Returns whether a run only copies between slots and so may belong to the advice beside it. */
    private static boolean isShuffle(List<Instruction> run) {
        Instruction last = run.get(run.size() - 1);
        return run.size() == 2 && run.get(0).isLoad() && last.isStore() && last.usesTemporary();
    }

    private static boolean isRethrow(List<Instruction> run) {
        return run.size() == 2 && run.get(0).usesTemporary() && run.get(1).opcode == Opcodes.ATHROW;
    }

    private static boolean isMentioned(Instruction instruction, Routine routine) {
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

    /** Splits the code wherever the operand stack is empty. */
    private static List<List<Instruction>> runs(Code code) {
        List<List<Instruction>> runs = new ArrayList<>();
        int start = 0;
        for (Instruction instruction : code.instructions) {
            int next = instruction.index + 1;
            boolean leaves = instruction.isReturn() || instruction.opcode == Opcodes.ATHROW;
            if (leaves
                    || next == code.instructions.size()
                    || (instruction.opcode == Opcodes.GOTO ? instruction : code.instructions.get(next)).stack.length
                            == 0) {
                runs.add(code.instructions.subList(start, next));
                start = next;
            }
        }
        return runs;
    }

    /** Saving the outer instance and captured locals, and filling the tables behind enums. */
    private static boolean isBookkeeping(List<Instruction> run) {
        Instruction last = run.get(run.size() - 1);
        String name = last.name();
        if (last.opcode == Opcodes.PUTFIELD) {
            return name.startsWith("this$") || name.startsWith("val$") || name.equals("$lock");
        }
        if (last.opcode == Opcodes.POP) {
            // An unused outer instance is still checked for null.
            return run.size() == 3
                    && run.get(0).name().startsWith("this$")
                    && run.get(0).isLoad()
                    && run.get(1).calls("requireNonNull");
        }
        return last.opcode == Opcodes.PUTSTATIC
                && (name.endsWith("$VALUES") || name.startsWith("$SWITCH_TABLE$") || name.equals("$LOCK"));
    }

    private static boolean isJacoco(Instruction instruction) {
        Object constant = instruction.constant();
        return instruction.name().startsWith("$jacoco")
                || (constant instanceof ConstantDynamic
                        && ((ConstantDynamic) constant).getName().startsWith("$jacoco"));
    }

    private static boolean any(List<Instruction> run, Predicate<Instruction> test) {
        for (Instruction instruction : run) {
            if (test.test(instruction)) {
                return true;
            }
        }
        return false;
    }
}
