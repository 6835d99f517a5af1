package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.resolve.KnownType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches a simulation, and plays the part of a test's injections. A method may throw {@link AbruptCompletion#stop()}. */
public interface SimulationObserver {
    /** Is told of each statement, also in called methods. Returns false to leave it out. */
    default boolean enters(Statement statement) {
        return true;
    }

    /** Is told that the flow has come to the end of a block or of a switch's case. */
    default void completes(Node blockOrCase) {}

    /** Returns the code of the value that takes the place of a call, or null to let it run. */
    default @Nullable String answer(Expression call, @Nullable KnownType owner, List<@Nullable Object> arguments) {
        return null;
    }
}
