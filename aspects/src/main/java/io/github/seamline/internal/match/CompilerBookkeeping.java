package io.github.seamline.internal.match;

import java.util.List;
import org.objectweb.asm.Opcodes;

/** Recognises the statements that a compiler writes for its own needs, and that the source does not have. */
final class CompilerBookkeeping {
    private CompilerBookkeeping() {}

    /** Marks those statements as transparent. */
    static void mark(List<InstructionRun> runs) {
        for (InstructionRun run : runs) {
            if (savesEnclosingState(run)
                    || checksUnusedOuterInstance(run)
                    || fillsEnumTable(run)
                    || makesLombokLock(run)) {
                run.makeTransparent();
            }
        }
    }

    /** The constructor of an inner class stores its outer instance, and the locals that it captures, in fields. */
    private static boolean savesEnclosingState(InstructionRun run) {
        return run.last.opcode == Opcodes.PUTFIELD
                && (run.last.name().startsWith("this$") || run.last.name().startsWith("val$"));
    }

    /** Javac 18 and later do not store an outer instance that nothing uses, but still check it for null. */
    private static boolean checksUnusedOuterInstance(InstructionRun run) {
        return run.size() == 3
                && run.first.isLoad()
                && run.first.name().startsWith("this$")
                && run.instructions.get(1).calls("requireNonNull")
                && run.last.opcode == Opcodes.POP;
    }

    /** A static initialiser stores the array behind {@code values()}, and ECJ's table for a switch on the enum. */
    private static boolean fillsEnumTable(InstructionRun run) {
        return run.last.opcode == Opcodes.PUTSTATIC
                && (run.last.name().endsWith("$VALUES") || run.last.name().startsWith("$SWITCH_TABLE$"));
    }

    /** Lombok adds and initialises a field for {@code @Synchronized} and {@code @Locked}. */
    private static boolean makesLombokLock(InstructionRun run) {
        return (run.last.opcode == Opcodes.PUTFIELD && run.last.name().equals("$lock"))
                || (run.last.opcode == Opcodes.PUTSTATIC && run.last.name().equals("$LOCK"));
    }
}
