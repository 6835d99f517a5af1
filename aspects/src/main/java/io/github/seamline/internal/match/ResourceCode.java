package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * Recognises the parts of try-with-resources that compilers do not agree on. Javac 7 to 10 keep the first exception in
 * a slot that they clear after opening the resource, and put a handler into the code that closes it:
 *
 * <pre>{@code
 * Reader in = open();
 * Throwable first = null;
 * try { ... } catch (Throwable t) { first = t; throw t; } finally {
 *     if (first == null) in.close();
 *     else try { in.close(); } catch (Throwable later) { first.addSuppressed(later); }
 * }
 * }</pre>
 *
 * ECJ clears two such slots, and does so before it opens the resource.
 */
final class ResourceCode {
    private ResourceCode() {}

    /** Returns whether an instruction starts {@code slot = null}, for a slot that has no name. */
    static boolean startsClearing(@Nullable Instruction push) {
        return push != null
                && push.opcode == Opcodes.ACONST_NULL
                && push.stack.length == 0
                && push.next != null
                && push.next.isStore()
                && push.next.usesTemporary();
    }

    /** Returns whether the code of a piece that opens a resource is complete after an instruction; null if it does not tell. */
    static @Nullable Boolean isOpenedAfter(Piece piece, Instruction instruction) {
        if (storesResource(piece, instruction)) {
            return !isFollowedByClearing(instruction);
        }
        Instruction store = instruction.previous == null ? null : instruction.previous.previous;
        return (store != null && storesResource(piece, store) && isFollowedByClearing(store)) ? Boolean.TRUE : null;
    }

    private static boolean storesResource(Piece piece, Instruction store) {
        return piece.kind == PieceKind.PLAIN
                && piece.serves != null
                && piece.assigns != null
                && store.isStore()
                && store.name().equals(piece.assigns.name);
    }

    /** A nested statement of ECJ's starts with the same code, but lies under the handler of this resource. */
    private static boolean isFollowedByClearing(Instruction store) {
        return store.next != null && startsClearing(store.next) && store.next.handlers.equals(store.handlers);
    }

    /** Returns whether a handler can be the one that passes an exception from {@code close()} to addSuppressed. */
    static boolean maySuppress(Handler handler) {
        Instruction work = firstWorkOf(handler);
        return work.isForeign || work.calls("addSuppressed");
    }

    /** Returns whether a handler surely is that one. A catch clause that did the same would have a named parameter. */
    static boolean suppressesUnnamedException(Handler handler) {
        Instruction work = firstWorkOf(handler);
        return handler.entry.isStore()
                && handler.entry.variable == null
                && work.calls("addSuppressed")
                && work.previous != null
                && work.previous.slot() == handler.entry.slot();
    }

    /** Returns the first instruction of a handler that does more than load or store a slot. */
    private static Instruction firstWorkOf(Handler handler) {
        Instruction at = handler.entry;
        while (at.next != null && !at.isForeign && (at.isTransparent || at.slot() >= 0)) {
            at = at.next;
        }
        return at;
    }

    /** Returns whether an instruction can be part of the code that closes the resources of a piece. */
    static boolean mayClose(Piece piece, Instruction instruction) {
        if (instruction.slot() >= 0) {
            // In a lambda, javac 25 lists its own variable for the suppressed exception among the locals.
            return instruction.usesTemporary()
                    || instruction.name().equals("x2")
                    || (instruction.isLoad()
                            && (instruction.name().equals("this") || piece.content.names.contains(instruction.name())));
        }
        return instruction.isBranch()
                || instruction.opcode == Opcodes.ACONST_NULL
                || instruction.opcode == Opcodes.CHECKCAST
                || instruction.calls("close")
                || instruction.calls("addSuppressed")
                || instruction.calls("$closeResource")
                || (instruction.node instanceof FieldInsnNode && piece.content.names.contains(instruction.name()));
    }
}
