package io.github.seamline.internal.flow;

import java.util.HashSet;
import java.util.Set;

/** An operator or a literal that no compiler folds away, so that code without it was compiled from another text. */
public final class RequiredToken {
    /** An operator as it is written; or a literal's value, as a String or, for any primitive, as a Double. */
    public final Object value;

    /**
     * It is required only if the code reads all these variables. In {@code rate * 2}, the field {@code rate} may be a
     * constant, and the class file then has the product alone.
     */
    public final Set<String> onlyIfRead = new HashSet<>(0);

    /**
     * Whether the compiler may have merged it with what stands beside it: a literal in a concatenation, the {@code +}
     * of {@code i += STEP} with a negative constant, or the {@code <} of {@code ZERO < n} with its zero.
     */
    public final boolean mayBeMerged;

    public RequiredToken(Object value, Set<String> onlyIfRead, boolean mayBeMerged) {
        this.value = value;
        this.onlyIfRead.addAll(onlyIfRead);
        this.mayBeMerged = mayBeMerged;
    }
}
