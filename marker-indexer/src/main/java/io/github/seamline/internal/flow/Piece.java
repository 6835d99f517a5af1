package io.github.seamline.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of source with no gap in it, for which a compiler may emit code. */
public final class Piece extends Step {
    /** What the code of a piece does. The kinds from {@link #HAS_NEXT} on have no text of their own. */
    public enum Kind {
        /** An expression statement, a declarator, a field's initialiser, a resource, or what a for-each walks. */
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
        /** The endless jump of a loop with no code. */
        SPIN,
        /** Code that tools put ahead of a body. */
        PROLOGUE,
        /** Returns at the end of a body. */
        END,
        /** Returns after clean-up, or after code that tools put behind a body. */
        TAIL,
        /** A handler that no statement stands for, made by the compiler or a tool. */
        FOREIGN_HANDLER
    }

    /** The operator at the top of a test, which tells what its jump means. */
    public enum Comparison {
        /** A boolean value. */
        TRUTH,
        EQUAL,
        NOT_EQUAL,
        /** Equality with a number or null, where neither side can be a boolean constant. */
        EQUAL_VALUE,
        NOT_EQUAL_VALUE,
        /** {@code <} or {@code >}. */
        STRICT,
        /** {@code <=} or {@code >=}. */
        WEAK,
        UNKNOWN
    }

    public final Kind kind;
    public final LexicalContext setting;

    /** Where it starts in the source's code. */
    public final int offset;

    /** The lines that its code may be ascribed to. */
    public final List<Lines> lines = new ArrayList<>(1);

    /** A further line that a test's jump may be ascribed to, or -1. */
    public int jumpLine = -1;

    public Content content = new Content();

    /** Where it goes on; for a test, when that is true. Null if it never does. */
    public @Nullable Step next;

    /** Where a test goes on when it is false. */
    public @Nullable Step otherwise;

    public Comparison comparison = Comparison.UNKNOWN;

    /** The method whose result a test branches on, if it is called only there; else empty. */
    public String lastCall = "";

    /** A test's condition, if that may be a compile-time constant. */
    public @Nullable ConstantExpression constant;

    /** The switch that it selects for, and the switch expressions that it holds. */
    public final List<Cases> switches = new ArrayList<>(0);

    /** Whether it is the rest of an expression, after a switch expression within that has yielded. */
    public boolean resumes;

    /** Whether clean-up runs between this return and the method's end. */
    public boolean isDeferred;

    /** The local that its last instruction assigns, if any. */
    public @Nullable Local assigns;

    /** The guard whose handler or clean-up it is. */
    public @Nullable Guard serves;

    public Piece(Kind kind, LexicalContext setting, int offset, Lines lines) {
        this.kind = kind;
        this.setting = setting;
        this.offset = offset;
        this.lines.add(lines);
    }

    public boolean covers(int line) {
        for (Lines range : lines) {
            if (range.contains(line)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether it stands for text that the programmer wrote. */
    public boolean isWritten() {
        return kind.compareTo(Kind.IMPLICIT_SUPER) < 0;
    }

    /** Returns every step that can follow it. */
    public List<Step> successors() {
        List<Step> steps = new ArrayList<>();
        if (next != null) {
            steps.add(next);
        }
        if (otherwise != null) {
            steps.add(otherwise);
        }
        for (Cases cases : switches) {
            cases.entries.forEach(entry -> steps.add(entry.target));
            if (cases.otherwise != null) {
                steps.add(cases.otherwise);
            }
        }
        return steps;
    }
}
