package io.github.seamline.internal.weave;

import io.github.seamline.internal.operation.Operation;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.OperationLayout;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The join point of a call or a field access. Its variables are the arguments, the result, the locals and the target. */
final class OperationPlan extends JoinPointPlan {
    final Operation operation;

    /** The slot of each local, by its index among the variables. */
    final Map<Integer, Integer> localSlots = new HashMap<>();

    /** For a method reference, the class that makes its call and holds the join point; else null. */
    @Nullable
    ReferenceForwarder forwarder;

    OperationPlan(Operation operation) {
        super(new JoinPointLayout(), Collections.emptyList());
        this.operation = operation;
        this.line = operation.line;
    }

    OperationLayout details() {
        return Objects.requireNonNull(layout.operation);
    }
}
