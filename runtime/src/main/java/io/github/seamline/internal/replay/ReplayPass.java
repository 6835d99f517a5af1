package io.github.seamline.internal.replay;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.graph.Bindings;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.graph.GraphComparison;
import io.github.seamline.internal.graph.IterationOrder;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.StoredObject;
import io.github.seamline.internal.graph.UnloadedStandIns;
import io.github.seamline.internal.pass.Pass;
import io.github.seamline.internal.pass.ThreadPasses;
import io.github.seamline.internal.record.RecordingPass;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.RecordedCall;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.spi.Activation;
import io.github.seamline.internal.spi.WatchedClass;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers the outside calls of one replay from its recording, runs its callbacks, and compares its outputs. */
public final class ReplayPass extends Pass {
    final ReplayProgress progress;

    private final Recording recording;
    private final SourcePositions positions;
    private final ReplayRules rules;
    private final ReplayedStatics statics;
    private final ReplayedValues values;
    private final CallMatcher calls;

    /** In the mode {@code update}, what records this replay. Other arguments and outputs are then accepted. */
    private @Nullable RecordingPass rewrite;

    private boolean changed;
    private boolean ended;

    ReplayPass(
            Recording recording, Boundary boundary, ClassLookup classes, ReplayOptions options, ThreadPasses thread) {
        super(boundary);
        this.recording = recording;
        Bindings bindings = new Bindings();
        progress = new ReplayProgress(thread);
        positions = new SourcePositions(classes, boundary);
        rules = new ReplayRules(bindings, classes, boundary, progress, positions);
        statics = new ReplayedStatics(boundary);
        values = new ReplayedValues(recording, classes, bindings, statics, options, rules);
        calls = new CallMatcher(values, options, progress);
        if (!recording.omitting.isEmpty()) {
            progress.hints.add("The recording omits " + String.join(", ", recording.omitting)
                    + ", and such values are replayed as null.");
        }
    }

    /** Builds the inputs by their names. */
    Map<String, @Nullable Object> buildInputs(Class<?> owner, boolean updating) {
        Map<String, @Nullable Object> inputs =
                progress.quietly(() -> values.receive(recording.pass, recording.pass.start, null));
        subject = inputs.remove(Handover.THIS);
        if (updating) {
            rewrite = new RecordingPass(recording.pass.callee, boundary, values.bindings, pass -> {});
            rewrite.begin(owner, subject, inputs, name -> Object.class);
        }
        return inputs;
    }

    /** Returns {@code this} of the region, once the inputs are built. */
    public @Nullable Object subject() {
        return subject;
    }

    /** Returns an object of a type that is nothing but itself, or null if there can be none. */
    public @Nullable Object placeholder(Class<?> type) {
        if (type.isArray() || type.isPrimitive()) {
            return type.isArray() ? Array.newInstance(type.getComponentType(), 0) : null;
        }
        try {
            return type == Object.class
                    ? new Object()
                    : rules.standIn(StoredObject.bare(StoredKind.OPAQUE, type.getName()));
        } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError e) {
            return null;
        }
    }

    /** Returns the recording that is to replace the old one, or null if nothing differed. */
    @Nullable
    RecordingPass rewritten() {
        return changed && !progress.hasStopped() ? rewrite : null;
    }

    /** Undoes what the code has changed in the objects that real static fields hold. */
    void putBackStatics() {
        try {
            statics.putBack();
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new SeamlineException("a static field that it changed cannot be put back (" + e + ")", e);
        }
    }

    @Override
    public boolean isInside() {
        return true;
    }

    @Override
    protected boolean isCollaborator(Object live) {
        return values.bindings.isStandIn(live, StoredKind.COLLABORATOR);
    }

    @Override
    public Boundary.Crossing crossingOf(Callee callee, @Nullable Object target) {
        if (target != null
                && !(target instanceof Proxy)
                && values.bindings.isStandIn(target, StoredKind.UNLOADED)
                && !UnloadedStandIns.needsNoLoad(target, callee.name.name)) {
            throw rules.cannotAnswer(
                    "calls " + callee.name.brief() + " on a lazy association that the recorded pass never loaded");
        } else if (callee.iterates
                && IterationOrder.changesBetweenRuns(target)
                && values.bindings.idOf(target) == null) {
            calls.sawUnstableLoop(callee.position());
        }
        return callee.goesParallel ? Boundary.Crossing.UNDECIDED : super.crossingOf(callee, target);
    }

    @Override
    public Boundary.Crossing crossingOf(Callee callee, @Nullable Object target, @Nullable Object[] arguments) {
        Boundary.Crossing crossing = super.crossingOf(callee, target, arguments);
        return callee.goesParallel && crossing == Boundary.Crossing.INSIDE ? Boundary.Crossing.UNDECIDED : crossing;
    }

    @Override
    public @Nullable Object startCall(
            Callee callee, @Nullable Object target, @Nullable Object[] arguments, Boundary.Crossing crossing)
            throws Throwable {
        boolean outside = crossing == Boundary.Crossing.OUTSIDE
                || (values.bindings.idOf(target) == null && boundary.isMachinery(target));
        if (!outside && callee.goesParallel && target != null) {
            // On other threads, nothing would keep the stream's work from reaching the world.
            return target instanceof Collection ? ((Collection<?>) target).stream() : target;
        } else if (!outside && !calls.hasCallNamed(callee.name.name)) {
            return Activation.PROCEED;
        } else if (progress.hasStopped() || ended) {
            throw new ReplayStopped("it has ended already");
        }
        ActualCall actual = new ActualCall(callee, target, arguments, values);
        Optional<CallMatch> found = progress.quietly(() -> calls.take(actual, outside, rewrite != null));
        if (!found.isPresent()) {
            return Activation.PROCEED;
        } else if (rewrite != null) {
            rewrite.startCall(callee, target, arguments, Boundary.Crossing.OUTSIDE);
        }
        return answer(callee, found.get().call, found.get().comparison);
    }

    /** Does what the callee did: calls back, changes objects, and returns or throws. */
    private @Nullable Object answer(Callee callee, RecordedCall call, GraphComparison given) throws Throwable {
        changed |= !given.matches();
        progress.begin(call);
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

    @Override
    public void end(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {
        if (finish(outcome(hasResult, result, thrown), thrown) && rewrite != null) {
            rewrite.end(hasResult, result, thrown);
        }
    }

    /** Ends a stretch at its second point, with the locals that are used later. */
    public void end(Map<String, @Nullable Object> locals, String position) {
        positions.endsAt(position);
        if (finish(locals, null) && rewrite != null) {
            rewrite.end(locals);
        }
    }

    private boolean finish(Map<String, @Nullable Object> outputs, @Nullable Throwable thrown) {
        if (ended) {
            return false;
        }
        ended = true;
        try {
            conclude(recording.pass, "the region", thrown, () -> values.compareOutputs(outputs));
            progress.pass();
            return true;
        } catch (ReplayStopped kept) {
            return false;
        }
    }

    /** Checks that the pass or a callback has made all its calls, and has the recorded outcome. */
    private void conclude(
            RecordedCall call, String what, @Nullable Throwable thrown, ReplayStep<GraphComparison> outputs) {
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
                        ? end.before(missing, progress.made.size() + 1, recording.graph)
                        : end.unlike(call, comparison, recording.graph),
                thrown);
    }

    private static Map<String, @Nullable Object> outcome(
            boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {
        if (thrown != null) {
            return Collections.singletonMap(Handover.THROWN, thrown);
        }
        return hasResult ? Collections.singletonMap(Handover.RESULT, result) : Collections.emptyMap();
    }

    @Override
    public @Nullable Object readStatic(StaticField field, @Nullable Object real) {
        Object value = progress.quietly(() -> Optional.ofNullable(statics.read(field, real)))
                .orElse(null);
        if (rewrite != null) {
            rewrite.readStatic(field, value);
        }
        return value;
    }

    @Override
    public boolean writeStatic(StaticField field, @Nullable Object value) {
        statics.write(field, value);
        if (rewrite != null) {
            rewrite.writeStatic(field, value);
        }
        return true;
    }

    @Override
    public void reachWorld(String advice) {
        throw progress.stop(ReplayDifference.of("it was stopped, since " + advice, positions.here()));
    }

    @Override
    public void caught() {
        progress.caught();
    }

    @Override
    public void leaves(WatchedClass in, int line) {
        positions.returnsFrom(in, line);
    }
}
