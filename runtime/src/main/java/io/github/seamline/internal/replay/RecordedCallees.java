package io.github.seamline.internal.replay;

import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.graph.GraphComparison;
import io.github.seamline.internal.record.RecordingPass;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.RecordedCall;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plays the part of outside code in a replay: it runs callbacks, checks what comes back from them, and gives outcomes. */
final class RecordedCallees {
    /** In the mode {@code update}, what records this replay. Other arguments and outputs are then accepted. */
    @Nullable
    RecordingPass rewrite;

    private final ReplayedValues values;
    private final CallMatcher calls;
    private final ReplayProgress progress;
    private final SourcePositions positions;
    private boolean changed;

    RecordedCallees(ReplayedValues values, CallMatcher calls, ReplayProgress progress, SourcePositions positions) {
        this.values = values;
        this.calls = calls;
        this.progress = progress;
        this.positions = positions;
    }

    /** Returns whether any other argument or output has been accepted. */
    boolean acceptedChanges() {
        return changed;
    }

    /** Does what the callee did: calls back, changes objects, and returns or throws. */
    @Nullable
    Object answer(Callee callee, RecordedCall call, GraphComparison given) throws Throwable {
        changed |= !given.matches();
        progress.begin(call);
        if (rewrite != null) {
            values.staticsLeftFor(call).forEach(rewrite::readOutside);
        }
        values.accept(call, given);
        for (RecordedCall callback : call.nested) {
            callBack(callback, given);
        }
        Map<String, @Nullable Object> outcome = progress.quietly(() -> values.receive(call, call.end, given));
        Throwable thrown = progress.quietly(() -> Optional.ofNullable((Throwable) outcome.get(Handover.THROWN)))
                .orElse(null);
        Object result = outcome.get(Handover.RESULT);
        progress.endInnermostCall();
        if (rewrite != null) {
            rewrite.endCall(result, thrown);
        }
        if (thrown != null) {
            throw thrown;
        } else if (callee.result() != void.class && !FinalFields.fits(callee.result(), result)) {
            throw progress.stop(ReplayDifference.of(
                    callee.name.brief() + " returns a " + callee.result().getTypeName()
                            + " now, and cannot be answered with the recorded result. Record again",
                    callee.position()));
        }
        return result == null ? FinalFields.zero(callee.result()) : result;
    }

    private void callBack(RecordedCall callback, GraphComparison given) {
        String what = "the callback " + callback.callee.brief();
        Map<String, @Nullable Object> inputs = progress.quietly(() -> values.receive(callback, callback.start, given));
        Object target = progress.quietly(() -> Objects.requireNonNull(inputs.remove(Handover.TARGET), "no $target"));
        @Nullable Object[] arguments = inputs.values().toArray();
        Method method = progress.quietly(() -> RegionMethods.callback(target, callback.callee, values.classes));
        progress.begin(callback);
        calls.expectCallsOf(callback);
        if (rewrite != null) {
            rewrite.startCallback(target, callback.callee, method.getParameterTypes(), arguments);
        }
        Object result = null;
        Throwable thrown = null;
        try {
            result = method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            thrown = e.getCause();
        } catch (IllegalAccessException | IllegalArgumentException e) {
            throw progress.stop(ReplayDifference.of(what + " cannot take its recorded arguments. Record again", ""));
        }
        boolean hasResult = method.getReturnType() != void.class;
        Map<String, @Nullable Object> outcome = outcome(hasResult, result, thrown);
        conclude(callback, what, thrown, () -> values.compare(callback, callback.end, outcome));
        progress.endInnermostCall();
        if (rewrite != null) {
            rewrite.endCallback(hasResult, result, thrown);
        }
    }

    /** Checks that the pass or a callback has made all its calls, and has the recorded outcome. */
    void conclude(RecordedCall call, String what, @Nullable Throwable thrown, ReplayStep<GraphComparison> outputs) {
        if (progress.hasStopped()) {
            throw new ReplayStopped("it has differed already");
        }
        RecordedCall missing = calls.endAndFindMissing();
        GraphComparison comparison = progress.quietly(outputs);
        if (missing == null && (comparison.matches() || rewrite != null)) {
            changed |= !comparison.matches();
            values.accept(call, comparison);
            return;
        }
        UnexpectedEnd end =
                new UnexpectedEnd(what, thrown, thrown == null ? positions.ofLastReturn() : positions.of(thrown));
        throw progress.stop(
                missing != null
                        ? calls.withHintOnLogLevel(
                                end.before(missing, progress.made.size() + 1, values.recording.graph))
                        : end.unlike(call, comparison, values.recording.graph),
                thrown);
    }

    static Map<String, @Nullable Object> outcome(
            boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {
        if (thrown != null) {
            return Collections.singletonMap(Handover.THROWN, thrown);
        }
        return hasResult ? Collections.singletonMap(Handover.RESULT, result) : Collections.emptyMap();
    }
}
