package io.github.seamline.internal.bridge;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What the woven code of a call or a field access asks of its {@link Hit}, beyond carrying variables. */
public interface OperationHit {
    /** Returns whether the operation is to be carried out. It is not if an injection has answered, thrown or returned. */
    boolean proceeds();

    /** Notes that the operation has completed, and moves to the position at which its result is put. */
    Hit completed();

    /** Notes that the call has thrown. */
    void threw(Throwable thrown);

    /** Notes that the method had no room for the code that carries its locals, so that only the operands are put. */
    Hit withoutLocals();

    /**
     * Ties a variable to the method's record of the locals that jumps have left without a value.
     *
     * @param id the local's number in {@code bypassed}
     * @param variable its index in this hit
     */
    Hit tracking(@Nullable BitSet bypassed, int id, int variable);
}
