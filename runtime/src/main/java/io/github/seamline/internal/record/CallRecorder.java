package io.github.seamline.internal.record;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.ChangeRecorder;
import io.github.seamline.internal.graph.CollaboratorTypes;
import io.github.seamline.internal.graph.GraphRecorder;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.ObjectParts;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.TrackedObject;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.RecordedCall;
import io.github.seamline.internal.recording.Recording;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stores the calls and callbacks of one pass, each within the one that was under way when it began.
 *
 * <p>To know what a callee changed, objects are looked at whenever outside code takes over and whenever it hands back.
 * {@link ObservationBudget} chooses which.
 */
@SuppressWarnings("ReferenceEquality")
final class CallRecorder {
    final CallbackTargets callbacks;

    private final GraphRecorder objects;
    private final ChangeRecorder changes;
    private final Boundary boundary;
    private final ObservationBudget budget;
    private final Deque<OpenCall> open = new ArrayDeque<>();
    private Handover lastIncoming;
    private int calls;

    CallRecorder(RecordedCall pass, GraphRecorder objects, ChangeRecorder changes, Boundary boundary) {
        this.objects = objects;
        this.changes = changes;
        this.boundary = boundary;
        callbacks = new CallbackTargets(objects, boundary);
        budget = new ObservationBudget(objects);
        lastIncoming = pass.start;
        open.push(new OpenCall(pass, null));
    }

    /** Returns whether the code that runs now is inside code. */
    boolean isInside() {
        OpenCall innermost = open.peek();
        return innermost != null && (innermost.callee == null || innermost.undecided != null);
    }

    /** Returns the handover with which inside code last took over from outside code. */
    Handover lastIncoming() {
        return lastIncoming;
    }

    /** Returns the start of the outside call that is under way, or null if inside code has run since in a callback. */
    @Nullable
    Handover lastOutgoing() {
        OpenCall innermost = open.peek();
        return innermost != null && innermost.call.nested.isEmpty() ? innermost.call.start : null;
    }

    void startCall(Callee callee, @Nullable Object target, @Nullable Object[] arguments, Boundary.Crossing crossing)
            throws ReflectiveOperationException {
        boolean outside = crossing == Boundary.Crossing.OUTSIDE
                || Boundary.handsOutCollaborator(callee)
                || (objects.find(target) == null && boundary.isMachinery(target));
        if (outside) {
            openCall(callee, target, arguments);
        } else {
            OpenCall undecided = new OpenCall(Objects.requireNonNull(open.peek()).call, callee);
            undecided.undecided = new UndecidedCall(target, arguments, calls);
            open.push(undecided);
        }
    }

    /** Ends the innermost call. A call into a library is recorded after all if it has handed out a collaborator. */
    void endCall(@Nullable Object result, @Nullable Throwable thrown) throws ReflectiveOperationException {
        OpenCall call = Objects.requireNonNull(open.peek());
        Callee callee = call.callee;
        if (callee == null) {
            return;
        }
        UndecidedCall undecided = call.undecided;
        if (undecided == null) {
            closeCall(callee, result, thrown);
            return;
        }
        open.pop();
        boolean driver =
                result instanceof Class && Boundary.isAny((Class<?>) result, Collections.singleton("java.sql.Driver"));
        if (undecided.callsBefore == calls
                && (driver || (objects.find(result) == null && boundary.isMachinery(result)))) {
            openCall(callee, undecided.target, undecided.arguments);
            // Loading a driver by its name is the one call whose result a replay must do without.
            closeCall(callee, driver ? null : result, null);
        }
    }

    void startCallback(Object target, MethodName method, Class<?>[] types, @Nullable Object[] arguments)
            throws ReflectiveOperationException {
        OpenCall call = Objects.requireNonNull(open.peek());
        OpenCall callback = push(callbacks.nameOf(target, method), null);
        callbacks.calledBack(target);
        Handover start = callback.call.start;
        start.values.put(Handover.TARGET, objects.store(target, Object.class, false));
        for (int i = 0; i < arguments.length; i++) {
            start.values.put(Handover.argument(i), objects.store(arguments[i], types[i], true));
        }
        List<TrackedObject> affordable = budget.aroundCallback(call.observed, call.given);
        // The objects that are left out from now on get the second look that the call has paid for.
        changes.collectChanges(call.observed, start.changes);
        call.observed = affordable;
        call.given = affordable.isEmpty() ? affordable : call.given;
        callback.observed = affordable;
        lastIncoming = start;
    }

    void endCallback(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown)
            throws ReflectiveOperationException {
        dropUndecided();
        OpenCall callback = open.pop();
        storeOutcome(callback.call.end, hasResult, result, thrown, Object.class, false);
        changes.refresh(new @Nullable Object[] {result, thrown}, callback.call.end.changes);
        changes.observe(callback.observed);
    }

    /** The pass has ended, so no code is inside any more. */
    void close() {
        open.clear();
    }

    private void openCall(Callee callee, @Nullable Object target, @Nullable Object[] arguments)
            throws ReflectiveOperationException {
        OpenCall call = push(callee.name, callee);
        Handover start = call.call.start;
        @Nullable Object[] roots = Arrays.copyOf(arguments, arguments.length + 1);
        roots[arguments.length] = target;
        if (target != null) {
            start.values.put(Handover.TARGET, storeTarget(callee, target));
        }
        for (int i = 0; i < arguments.length; i++) {
            start.values.put(Handover.argument(i), callbacks.storeArgument(arguments[i], callee, i));
        }
        call.given = changes.refresh(roots, start.changes);
        call.observed = budget.aroundCall(callee, call.given);
        if (call.observed != call.given) {
            changes.observe(call.observed);
        }
    }

    private @Nullable Object storeTarget(Callee callee, Object target) throws ReflectiveOperationException {
        if (objects.isCollaborator(target)) {
            objects.requireType(target, callee.owner());
        } else if (!LiteralCodec.isLiteral(target) && (!ObjectParts.isData(target) || boundary.isMachinery(target))) {
            return objects.storeAs(target, StoredKind.OPAQUE, callee.name.owner);
        }
        return objects.store(target, Object.class, false);
    }

    private void closeCall(Callee callee, @Nullable Object result, @Nullable Throwable thrown)
            throws ReflectiveOperationException {
        OpenCall call = open.pop();
        Handover end = call.call.end;
        if (call.observed == objects.all()) {
            changes.storeLoaded();
        }
        if (result != null && callee.creates() && !callee.isWorld() && objects.isNew(result)) {
            objects.storeAs(result, StoredKind.COLLABORATOR, CollaboratorTypes.of(result.getClass(), Object.class));
        }
        storeOutcome(end, callee.result() != void.class, result, thrown, callee.result(), true);
        changes.collectChanges(call.observed, end.changes);
        lastIncoming = end;
    }

    void storeOutcome(
            Handover end,
            boolean hasResult,
            @Nullable Object result,
            @Nullable Throwable thrown,
            Class<?> type,
            boolean incoming)
            throws ReflectiveOperationException {
        if (thrown != null) {
            end.values.put(Handover.THROWN, objects.store(thrown, Throwable.class, incoming));
        } else if (hasResult) {
            end.values.put(Handover.RESULT, objects.store(result, type, incoming));
        }
    }

    /** A library call that a constructor made and that threw is still open when the constructor's caller ends. */
    private void dropUndecided() {
        while (Objects.requireNonNull(open.peek()).undecided != null) {
            open.pop();
        }
    }

    private OpenCall push(MethodName name, @Nullable Callee callee) {
        if (++calls > Recording.MOST_CALLS || open.size() > Recording.DEEPEST_NESTING) {
            throw new SeamlineException(
                    "it is beyond the limit of 100,000 calls, or of 100 calls inside one another. Record a smaller pass");
        }
        OpenCall call = new OpenCall(new RecordedCall(name), callee);
        Objects.requireNonNull(open.peek()).call.nested.add(call.call);
        open.push(call);
        return call;
    }

    /** A call that has begun and not ended: the pass itself or a callback if it has no callee, else one that goes out. */
    private static final class OpenCall {
        final RecordedCall call;
        final @Nullable Callee callee;

        /** Set for a call into a library, which counts as inside for now. {@link #call} is then the one around it. */
        @Nullable
        UndecidedCall undecided;

        /** The objects behind its arguments, and all those in which the callee's changes are sought. */
        List<TrackedObject> given = Collections.emptyList();

        List<TrackedObject> observed = Collections.emptyList();

        OpenCall(RecordedCall call, @Nullable Callee callee) {
            this.call = call;
            this.callee = callee;
        }
    }

    /** What is needed to record a call after all, if it hands out a collaborator. */
    private static final class UndecidedCall {
        final @Nullable Object target;
        final @Nullable Object[] arguments;
        final int callsBefore;

        UndecidedCall(@Nullable Object target, @Nullable Object[] arguments, int callsBefore) {
            this.target = target;
            this.arguments = arguments;
            this.callsBefore = callsBefore;
        }
    }
}
