package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** Recognises the code that compilers and other agents add to a method, for which the source has no statement. */
final class AddedCode {
    private AddedCode() {}

    /** Marks probes and bookkeeping as transparent and advice as foreign; returns whether there is any advice. */
    static boolean mark(Code code) {
        boolean advised = false;
        int probes = -1;
        for (List<Instruction> run : runs(code)) {
            Instruction last = run.get(run.size() - 1);
            boolean opensProbes = probes < 0 && last.opcode == Opcodes.ASTORE && any(run, AddedCode::isJacoco);
            probes = opensProbes ? last.slot() : probes;
            boolean bookkeeping =
                    opensProbes || (isBookkeeping(run) && !any(run, instruction -> !instruction.targets.isEmpty()));
            boolean foreign = any(run, AddedCode::isAdvice);
            advised |= foreign;
            for (Instruction instruction : run) {
                instruction.isTransparent |= bookkeeping;
                instruction.isForeign = foreign;
            }
        }
        for (Instruction instruction : code.instructions) {
            if (instruction.opcode == Opcodes.ALOAD && instruction.slot() == probes) {
                // A probe: load the array, push an index, push true, store.
                code.instructions
                        .subList(instruction.index, instruction.index + 4)
                        .forEach(part -> part.isTransparent = true);
            }
        }
        return advised;
    }

    /** Returns the index of the first instruction after those that stand ahead of the body. */
    static int endOfPrologue(Code code, Routine routine) {
        int end = 0;
        for (List<Instruction> run : runs(code)) {
            Instruction last = run.get(run.size() - 1);
            if (!any(run, instruction -> !instruction.isTransparent) || (code.isAdvised && isShuffle(run))) {
                continue;
            }
            boolean written = any(run, instruction -> isMentioned(instruction, routine));
            boolean superCall = routine.name.equals("<init>") && last.calls("<init>");
            boolean added = any(
                            run,
                            instruction -> instruction.name().equals("$assertionsDisabled")
                                    && instruction.opcode == Opcodes.PUTSTATIC)
                    || (last.isBranch()
                            && routine.name.equals("<clinit>")
                            && !written
                            && any(run, instruction -> instruction.calls("desiredAssertionStatus")))
                    || (last.isForeign && !written && !last.isReturn() && !superCall)
                    || (!last.isReturn()
                            && !superCall
                            && !routine.isImplicit
                            && !any(
                                    run,
                                    instruction -> !instruction.isTransparent && !isAboveBody(instruction, routine)));
            if (!added) {
                break;
            }
            end = last.index + 1;
        }
        return end;
    }

    /** Returns whether a run only copies between slots and so may belong to the advice beside it. */
    private static boolean isShuffle(List<Instruction> run) {
        Instruction last = run.get(run.size() - 1);
        return run.size() == 2 && run.get(0).isLoad() && last.isStore() && last.usesTemporary();
    }

    /** Lombok's null checks carry the line of the parameter. */
    private static boolean isAboveBody(Instruction instruction, Routine routine) {
        return instruction.line <= routine.openingLine
                && routine.pieces.stream()
                        .noneMatch(piece ->
                                (piece.isWritten() || piece.kind == Piece.Kind.SPIN) && piece.covers(instruction.line));
    }

    private static boolean isMentioned(Instruction instruction, Routine routine) {
        if (instruction.isLoad() || instruction.name().isEmpty()) {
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
            return name.startsWith("this$") || name.startsWith("val$");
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

    private static boolean isAdvice(Instruction instruction) {
        if (instruction.slot() >= 0) {
            return false;
        }
        String name = instruction.name();
        String owner = instruction.node instanceof MethodInsnNode ? ((MethodInsnNode) instruction.node).owner : "";
        return name.startsWith("ajc$")
                || name.contains("_aroundBody")
                || name.equals("aspectOf")
                || name.startsWith("$$$reportNull")
                || name.startsWith("__$")
                || owner.startsWith("org/aspectj/runtime/")
                || owner.contains("$AjcClosure")
                || owner.endsWith("/MockMethodDispatcher");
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
