package io.github.seamline.internal.flow;

/** What the code of a piece does. The kinds from {@link #HAS_NEXT} on have no text of their own. */
public enum PieceKind {
    /** An expression statement, a declarator, a field's initialiser, a resource, or the iterable of a for-each. */
    PLAIN,
    /** One operand of {@code &&} and {@code ||} in a condition. */
    TEST,
    SELECTOR,
    RETURN,
    YIELD,
    THROW,
    ASSERT,
    LOCK,
    /** A constructor's unwritten {@code super()}. */
    IMPLICIT_SUPER,
    HAS_NEXT,
    NEXT,
    CATCH,
    /** Stores the exception before a {@code finally} block. */
    SAVE,
    /** Throws it again after the block. */
    RETHROW,
    UNLOCK,
    UNLOCK_HANDLER,
    CLOSE,
    CLOSE_HANDLER,
    /** The jump of an empty endless loop, {@code for (;;) {}}, which leads to itself. */
    SPIN,
    /** Code that tools put ahead of a body. */
    PROLOGUE,
    /** Returns at the end of a body. */
    END,
    /** The return instruction that follows clean-up, or follows code that a tool has added after the body. */
    TAIL,
    /** A handler that no statement stands for, made by the compiler or a tool. */
    FOREIGN_HANDLER
}
