package io.github.seamline.internal.engine;

import io.github.seamline.internal.bridge.Hit;
import io.github.seamline.internal.bridge.OperationHit;
import io.github.seamline.internal.spi.Arrival;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One hit of a call or a field access. That of a call is dispatched twice: before the call, and after it. */
final class LiveOperationHit extends LiveHit implements OperationHit {
    /** What has become of the operation. */
    private enum Outcome {
        PENDING,
        /** It has completed or been answered. */
        COMPLETED,
        THREW,
        /** The method is to return. */
        ABANDONED
    }

    private Outcome outcome = Outcome.PENDING;
    private @Nullable Throwable thrown;
    private boolean dispatchedBefore;
    private boolean lacksLocals;

    /** For each local that a jump has bypassed, by its index here, what tells the method that it has a value again. */
    private @Nullable Map<Integer, Runnable> onAssignment;

    LiveOperationHit(OperationJoinPoint before, Class<?> declaringClass) {
        super(before, declaringClass);
    }

    @Override
    public void dispatch() {
        Consumer<Arrival> receiver = dispatchedBefore ? before().partner.receiver : joinPoint.receiver;
        dispatchedBefore = true;
        if (receiver != null && outcome != Outcome.ABANDONED) {
            receiver.accept(this);
        }
    }

    @Override
    public boolean proceeds() {
        return outcome == Outcome.PENDING;
    }

    @Override
    public Hit completed() {
        outcome = Outcome.COMPLETED;
        int result = before().details.result;
        return result < 0 ? this : at(joinPoint.positions[result], joinPoint.positions[result]);
    }

    @Override
    public void threw(Throwable error) {
        thenThrow(error);
    }

    @Override
    public Hit withoutLocals() {
        lacksLocals = true;
        return this;
    }

    @Override
    public Hit tracking(@Nullable BitSet bypassedInMethod, int id, int variable) {
        if (bypassedInMethod == null || !bypassedInMethod.get(id)) {
            return this;
        }
        onAssignment = onAssignment == null ? new HashMap<>() : onAssignment;
        onAssignment.put(variable, () -> bypassedInMethod.clear(id));
        return without(variable);
    }

    @Override
    public @Nullable Object target() {
        int target = before().details.target;
        return target >= 0 && super.has(target) ? super.get(target) : null;
    }

    @Override
    public boolean has(int variable) {
        if (variable >= joinPoint.kinds.length) {
            return variable == joinPoint.kinds.length && outcome == Outcome.THREW;
        }
        if (variable == before().details.result) {
            return outcome == Outcome.COMPLETED
                    || (isPendingRead() && (before().details.target < 0 || target() != null));
        }
        return super.has(variable) && !(lacksLocals && joinPoint.layout.variables.get(variable).isLocal);
    }

    @Override
    public @Nullable String whyUnusable(int variable) {
        if (variable >= joinPoint.kinds.length) {
            return "the call has returned and not thrown. Capture without names, or narrow the point with when(frame -> frame.names().contains(\"$thrown\")).";
        }
        if (variable == before().details.result && thrown != null) {
            return "the call threw " + thrown.getClass().getName()
                    + " and has no result. Use $thrown, or capture without names, which takes whichever there is.";
        }
        return lacksLocals && joinPoint.layout.variables.get(variable).isLocal
                ? "its method has too many woven calls to carry the locals at each, within the JVM's limit of 64 KB of code. Name fewer calls in that method, or use a label."
                : null;
    }

    @Override
    public String whyNoValue(int variable) {
        return variable == before().details.result && isPendingRead()
                ? "the field's object is null. Answer the read, or leave this hit out with when(...)."
                : super.whyNoValue(variable);
    }

    @Override
    public @Nullable Object get(int variable) {
        if (variable >= joinPoint.kinds.length) {
            return thrown;
        }
        return variable == before().details.result && isPendingRead()
                ? before().readField(declaringClass(), target())
                : super.get(variable);
    }

    @Override
    public void set(int variable, @Nullable Object value) {
        super.set(variable, value);
        if (variable == before().details.result) {
            // The code is to get this value, so a read that has not been made yet is left out.
            outcome = Outcome.COMPLETED;
        } else if (onAssignment != null && onAssignment.containsKey(variable)) {
            onAssignment.get(variable).run();
        }
    }

    @Override
    public void thenAnswer(@Nullable Object value) {
        int result = before().details.result;
        if (result >= 0) {
            char kind = joinPoint.kinds[result];
            super.set(result, value != null || kind == 'L' || kind == '[' ? value : Primitives.box(kind, 0));
        }
        outcome = Outcome.COMPLETED;
        thrown = null;
    }

    @Override
    public void thenThrow(Throwable error) {
        outcome = Outcome.THREW;
        thrown = error;
    }

    @Override
    public void thenReturn(@Nullable Object value) {
        super.thenReturn(value);
        outcome = Outcome.ABANDONED;
        thrown = null;
    }

    @Override
    public boolean leave() throws Throwable {
        if (thrown != null) {
            throw thrown;
        }
        return outcome == Outcome.ABANDONED;
    }

    private boolean isPendingRead() {
        return outcome == Outcome.PENDING && !before().details.isCall;
    }

    private OperationJoinPoint before() {
        return (OperationJoinPoint) joinPoint;
    }
}
