package io.github.seamline.internal.flow;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An expression whose value is known once the constants that it names are. */
public interface ConstantExpression {
    /**
     * Returns its value as an Integer (1 or 0 for a boolean), a Long or a String, or null if that cannot be worked out.
     *
     * @param fields gives the value of a constant field by its name as written, or null
     */
    @Nullable
    Object value(Function<String, @Nullable Object> fields);

    /** Returns the last identifier if the expression is a name, as an enum constant is; else null. */
    @Nullable
    String simpleName();
}
