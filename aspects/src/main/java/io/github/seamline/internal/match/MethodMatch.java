package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Routine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** A method whose code has been matched to a routine: its edges know their gaps, and its instructions their pieces. */
public final class MethodMatch {
    public final Code code;
    public final Routine routine;

    /** The gaps that the code does not tell from other places. */
    public final BitSet doubtful = new BitSet();

    /**
     * Where other tools have put code between the body and its returns: a NOP in the place of each compiled return, with the
     * result on the stack. Else empty, and the method's exit is at its return instructions.
     */
    public final List<Instruction> bodyEnds = new ArrayList<>();

    /** Whether slot 0 holds the instance. It does in a body that AspectJ has moved to a static method too. */
    public boolean hasThis;

    /** Where and why the code does not fit the routine, or null if it does. */
    @Nullable
    String mismatch;

    /** The tool whose work is the cause of the mismatch, if the source does fit the class file on disk. */
    @Nullable
    String rewrittenBy;

    /** The method whose debug information says which slot each parameter arrives in. */
    MethodNode compiled;

    /** The pieces that each instruction can belong to, by its index. */
    final List<Set<Piece>> owners;

    MethodMatch(Code code, Routine routine, List<Set<Piece>> owners) {
        this.code = code;
        this.routine = routine;
        this.owners = owners;
        this.compiled = code.method;
    }

    /** Returns the pieces that an instruction can belong to; none if it is transparent. */
    public Set<Piece> ownersOf(Instruction instruction) {
        return owners.get(instruction.index);
    }

    /**
     * Returns the piece that an instruction of a handler belongs to. The handlers that close nested resources have the same code.
     * The solver has ruled out the statements that are too small to hold what a handler covers, so it is the innermost one that is left.
     */
    public Piece innermostOwnerOf(Instruction instruction) {
        return Collections.max(ownersOf(instruction), Comparator.comparingInt(owner -> owner.offset));
    }
}
