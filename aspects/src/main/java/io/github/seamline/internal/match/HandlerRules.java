package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Says which pieces an exception handler can have been compiled from. No edge leads to a handler, so the {@link Solver}
 * needs these as further places to start.
 *
 * <pre>{@code
 * try {                           from   to  handler  type
 *     save();                        0    4       11  IOException
 * } catch (IOException e) {          0   16       23  any
 *     log(e);
 * } finally {
 *     close();
 * }
 * }</pre>
 *
 * The first handler can start only a catch clause that names {@code IOException}, and whose lines hold its first
 * instruction. The second catches everything, so it can start the exceptional copy of a {@code finally} block, or the
 * release of a lock or a resource. The instructions that follow, and those that it covers, then decide among them.
 */
final class HandlerRules {
    private HandlerRules() {}

    /** Returns the pieces that a handler can start. */
    static List<Piece> startedBy(Handler handler, List<Piece> handlerPieces, InstructionRules rules) {
        Instruction entry = Code.entryOf(handler);
        List<Piece> started = new ArrayList<>();
        for (Piece piece : handlerPieces) {
            if (piece.kind != PieceKind.FOREIGN_HANDLER && mayStart(handler, piece) && rules.accepts(piece, entry)) {
                started.add(piece);
            }
        }
        if (onlyRunsAfterAdvice(handler)
                || (isForeign(handler) && started.stream().noneMatch(piece -> piece.kind == PieceKind.CATCH))) {
            started.clear();
            handlerPieces.stream()
                    .filter(piece -> piece.kind == PieceKind.FOREIGN_HANDLER)
                    .forEach(started::add);
        }
        return started;
    }

    /** Returns whether a handler only runs after advice and throws again. Its line may be that of a catch clause. */
    private static boolean onlyRunsAfterAdvice(Handler handler) {
        Instruction at = handler.entry.next;
        boolean advises = false;
        for (; at != null && (at.isTransparent || at.isAfterAdvice); at = at.next) {
            advises |= at.isAfterAdvice;
        }
        return advises
                && handler.type != null
                && handler.entry.usesTemporary()
                && at != null
                && at.slot() == handler.entry.slot()
                && at.next != null
                && at.next.opcode == Opcodes.ATHROW;
    }

    private static boolean mayStart(Handler handler, Piece piece) {
        if (handler.restoredFor != null) {
            return piece.kind == PieceKind.SAVE && piece.serves == handler.restoredFor;
        }
        return catches(piece, handler.type)
                && (piece.kind != PieceKind.UNLOCK_HANDLER || !onlyThrowsAgain(handler))
                && (piece.kind != PieceKind.CLOSE || ResourceCode.maySuppress(handler))
                && (piece.kind != PieceKind.CATCH || !ResourceCode.suppressesUnnamedException(handler));
    }

    /** Returns whether a handler is that of an empty finally block: it stores the exception, loads it and throws it. */
    private static boolean onlyThrowsAgain(Handler handler) {
        Instruction store = Code.entryOf(handler);
        Instruction load = store.isStore() ? store.edges.get(0).to : null;
        return load != null && load.isLoad() && load.edges.get(0).to.opcode == Opcodes.ATHROW;
    }

    /**
     * Returns whether a piece can catch a type. A clause names it by its simple name, so that is all that is compared.
     */
    private static boolean catches(Piece piece, @Nullable String type) {
        if (piece.kind == PieceKind.CATCH) {
            return type != null
                    && piece.content.names.stream()
                            .anyMatch(name -> type.endsWith(name)
                                    && (type.length() == name.length()
                                            || "/$0123456789".indexOf(type.charAt(type.length() - name.length() - 1))
                                                    >= 0));
        }
        boolean closes = piece.kind == PieceKind.CLOSE || piece.kind == PieceKind.CLOSE_HANDLER;
        return type == null ? piece.kind != PieceKind.CLOSE : closes && type.equals("java/lang/Throwable");
    }

    /**
     * Returns whether a handler stands for no statement: the compiler has added it for a record pattern, Lombok for
     * {@code @SneakyThrows}, or AspectJ for advice.
     */
    static boolean isForeign(Handler handler) {
        if (handler.type == null || handler.entry.name().equals("$ex") || handler.entry.opcode == Opcodes.ATHROW) {
            return handler.type != null;
        }
        for (Instruction at = handler.entry;
                at != null && !at.calls("close") && !at.isBeforeAdvice && !at.isBranch();
                at = at.next) {
            boolean rethrowsInitialiserError = at.opcode == Opcodes.INSTANCEOF
                    && ((TypeInsnNode) at.node).desc.equals("java/lang/ExceptionInInitializerError")
                    && handler.entry.usesTemporary();
            if (rethrowsInitialiserError
                    || at.isForeign
                    || at.calls("sneakyThrow")
                    || (at.opcode == Opcodes.NEW && ((TypeInsnNode) at.node).desc.equals("java/lang/MatchException"))) {
                return true;
            }
        }
        return false;
    }
}
