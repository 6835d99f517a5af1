package io.github.seamline.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source code between two gaps, or code that a compiler or tool adds. It may have no bytecode at all. */
public final class Piece extends Step {
    /** The outermost operator of a test. With the jump's opcode it tells which branch is the true one. */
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

    public final PieceKind kind;
    public final LexicalContext setting;

    /** Where it starts in the source's code. */
    public final int offset;

    /** The lines that the class file may give for its instructions. */
    public final List<Lines> lines = new ArrayList<>(1);

    /** A further line that the class file may give for a test's jump, or -1. */
    public int jumpLine = -1;

    public Content content = new Content();

    /** The step that follows; for a test, the one that follows when it is true. Null if none does. */
    public @Nullable Step next;

    /** Where a test goes on when it is false. */
    public @Nullable Step otherwise;

    public Comparison comparison = Comparison.UNKNOWN;

    /** For a test such as {@code list.isEmpty()}, the method's name, if the test calls it just once; else empty. */
    public String lastCall = "";

    /** A test's condition, if that may be a compile-time constant. */
    public @Nullable ConstantExpression constant;

    /** A test's condition, if that is simple enough to be compiled again. */
    public @Nullable Formula formula;

    /** The cases of the switch whose selector it is, and of the switch expressions within it. */
    public final List<Cases> switches = new ArrayList<>(0);

    /**
     * Whether it is the part of an expression that runs after a switch expression within it has given its value. In
     * {@code f(switch (k) {...})}, one piece evaluates {@code k}, and a second one resumes to call {@code f}.
     */
    public boolean resumes;

    /** Whether clean-up runs between this return and the method's end. */
    public boolean isDeferred;

    /** The local that its last instruction assigns, if any. */
    public @Nullable Local assigns;

    /** The guard whose handler or clean-up it is. */
    public @Nullable Guard serves;

    public Piece(PieceKind kind, LexicalContext lexical, int offset, Lines lines) {
        this.kind = kind;
        this.setting = lexical;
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
        return kind.compareTo(PieceKind.IMPLICIT_SUPER) < 0;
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
