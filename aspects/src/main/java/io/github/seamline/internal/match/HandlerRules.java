package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.TypeInsnNode;

/** Which pieces an exception handler can have been compiled from. */
final class HandlerRules {
    private HandlerRules() {}

    /** Returns the pieces that a handler can start. */
    static List<Piece> startedBy(Handler handler, List<Piece> handlerPieces, InstructionRules fit) {
        Instruction entry = Code.entryOf(handler);
        List<Piece> started = new ArrayList<>();
        for (Piece piece : handlerPieces) {
            if (piece.kind != Piece.Kind.FOREIGN_HANDLER && serves(handler, piece) && fit.accepts(piece, entry)) {
                started.add(piece);
            }
        }
        if (onlyAdvises(handler)
                || (isForeign(handler) && started.stream().noneMatch(piece -> piece.kind == Piece.Kind.CATCH))) {
            started.clear();
            handlerPieces.stream()
                    .filter(piece -> piece.kind == Piece.Kind.FOREIGN_HANDLER)
                    .forEach(started::add);
        }
        return started;
    }

    /** Returns whether a handler runs after advice and throws again. It may share a line with a catch clause. */
    private static boolean onlyAdvises(Handler handler) {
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

    private static boolean serves(Handler handler, Piece piece) {
        if (handler.restoredFor != null) {
            return piece.kind == Piece.Kind.SAVE && piece.serves == handler.restoredFor;
        }
        return catches(piece, handler.type)
                && (piece.kind != Piece.Kind.CLOSE || maySuppress(handler))
                && (piece.kind != Piece.Kind.CATCH || !readsUnnamedException(handler));
    }

    /** A catch clause's parameter has a name wherever it is read. The exception that a compiler suppresses has none. */
    private static boolean readsUnnamedException(Handler handler) {
        Instruction store = handler.entry;
        Instruction load = store.next == null ? null : store.next.next;
        return store.isStore()
                && store.variable == null
                && load != null
                && load.slot() == store.slot()
                && load.next != null
                && load.next.calls("addSuppressed");
    }

    /** The only handler among the code that closes a resource passes what it catches straight to addSuppressed. */
    private static boolean maySuppress(Handler handler) {
        Instruction at = handler.entry;
        while (at.next != null && !at.isForeign && (at.isTransparent || at.slot() >= 0)) {
            at = at.next;
        }
        return at.isForeign || at.calls("addSuppressed");
    }

    private static boolean catches(Piece piece, @Nullable String type) {
        if (piece.kind == Piece.Kind.CATCH) {
            return type != null
                    && piece.content.names.stream()
                            .anyMatch(name -> type.endsWith(name)
                                    && (type.length() == name.length()
                                            || "/$0123456789".indexOf(type.charAt(type.length() - name.length() - 1))
                                                    >= 0));
        }
        boolean closes = piece.kind == Piece.Kind.CLOSE || piece.kind == Piece.Kind.CLOSE_HANDLER;
        return type == null ? piece.kind != Piece.Kind.CLOSE : closes && type.equals("java/lang/Throwable");
    }

    /** Those of record patterns, of Lombok's {@code @SneakyThrows} and of advice. */
    static boolean isForeign(Handler handler) {
        if (handler.type == null || handler.entry.name().equals("$ex") || handler.entry.opcode == Opcodes.ATHROW) {
            return handler.type != null;
        }
        for (Instruction at = handler.entry;
                at != null && !at.calls("close") && !at.isBeforeAdvice && !at.isBranch();
                at = at.next) {
            boolean passesOn = at.opcode == Opcodes.INSTANCEOF
                    && ((TypeInsnNode) at.node).desc.equals("java/lang/ExceptionInInitializerError")
                    && handler.entry.usesTemporary();
            if (passesOn
                    || at.isForeign
                    || at.calls("sneakyThrow")
                    || (at.opcode == Opcodes.NEW && ((TypeInsnNode) at.node).desc.equals("java/lang/MatchException"))) {
                return true;
            }
        }
        return false;
    }
}
