package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.Node;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.syntax.Nodes;
import org.jspecify.annotations.Nullable;

/** Ends a simulated statement early. It is control flow within the simulation, and has no stack trace. */
public final class AbruptCompletion extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why the statement ends. */
    public enum Reason {
        /** A {@code break}, {@code yield} or {@code return}, which ends its target. */
        LEAVE,
        CONTINUE,
        THROW,
        /** The simulation is over, and no {@code finally} block runs. */
        STOP
    }

    public final Reason reason;
    final transient @Nullable Node target;

    /** The result, or the exception. */
    public final transient @Nullable Object value;

    AbruptCompletion(Reason reason, @Nullable Node target, @Nullable Object value) {
        super(null, null, false, false);
        this.reason = reason;
        this.target = target;
        this.value = value;
    }

    public static AbruptCompletion stop() {
        return new AbruptCompletion(Reason.STOP, null, null);
    }

    static AbruptCompletion throwing(Class<?> exception) {
        return new AbruptCompletion(Reason.THROW, null, new SimulatedObject(KnownType.of(exception)));
    }

    boolean is(Reason expected, Node construct) {
        return reason == expected && Nodes.isSame(target, construct);
    }
}
