package io.github.seamline.internal.replay;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.graph.Bindings;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.IterationOrder;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.StoredObject;
import io.github.seamline.internal.graph.UnloadedStandIns;
import io.github.seamline.internal.pass.Pass;
import io.github.seamline.internal.pass.ThreadPasses;
import io.github.seamline.internal.record.RecordingPass;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.spi.Activation;
import io.github.seamline.internal.spi.WatchedClass;
import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hears what inside code does in one replay, has its outside calls answered, and compares its outputs. */
public final class ReplayPass extends Pass {
    final ReplayProgress progress;

    private final Recording recording;
    private final SourcePositions positions;
    private final ReplayRules rules;
    private final ReplayedStatics statics;
    private final ReplayedValues values;
    private final CallMatcher calls;
    private final RecordedCallees callees;

    private boolean ended;

    ReplayPass(
            Recording recording, Boundary boundary, ClassLookup classes, ReplayOptions options, ThreadPasses thread) {
        super(boundary);
        this.recording = recording;
        Bindings bindings = new Bindings();
        progress = new ReplayProgress(thread);
        positions = new SourcePositions(classes, boundary);
        rules = new ReplayRules(bindings, classes, boundary, progress, positions);
        statics = new ReplayedStatics(boundary, new MovedStatics(recording, classes, progress.hints));
        values = new ReplayedValues(recording, classes, bindings, statics, options, rules);
        calls = new CallMatcher(values, options, progress);
        callees = new RecordedCallees(values, calls, progress, positions);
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
            callees.rewrite = new RecordingPass(recording.pass.callee, boundary, values.bindings, pass -> {});
            callees.rewrite.begin(owner, subject, inputs, name -> Object.class);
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
        return callees.acceptedChanges() && !progress.hasStopped() ? callees.rewrite : null;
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
                && IterationOrder.changesBetweenRuns(
                        target, live -> values.bindings.wayIn(values.bindings.idOf(live)) != null)) {
            calls.sawUnstableLoop(callee.position());
        } else if (callee.asksLogLevel) {
            calls.sawLogLevelAsked(callee);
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
                || (boundary.isMachinery(target) && values.bindings.idOf(target) == null);
        if (!outside && callee.goesParallel && target != null) {
            // On other threads, nothing would keep the stream's work from reaching the world.
            return target instanceof Collection ? ((Collection<?>) target).stream() : target;
        } else if (!outside && !calls.hasCallNamed(callee.name.name)) {
            return Activation.PROCEED;
        } else if (progress.hasStopped() || ended) {
            throw new ReplayStopped("it has ended already");
        }
        ActualCall actual = new ActualCall(callee, target, arguments, values);
        Optional<CallMatch> found = progress.quietly(() -> calls.take(actual, outside, callees.rewrite != null));
        if (!found.isPresent()) {
            return Activation.PROCEED;
        } else if (callees.rewrite != null) {
            callees.rewrite.startCall(callee, target, arguments, Boundary.Crossing.OUTSIDE);
        }
        return callees.answer(callee, found.get().call, found.get().comparison);
    }

    @Override
    public void end(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {
        if (finish(RecordedCallees.outcome(hasResult, result, thrown), thrown) && callees.rewrite != null) {
            callees.rewrite.end(hasResult, result, thrown);
        }
    }

    /** Ends a stretch at its second point, with the locals that are used later. */
    public void end(Map<String, @Nullable Object> locals, String position) {
        positions.endsAt(position);
        if (finish(locals, null) && callees.rewrite != null) {
            callees.rewrite.end(locals);
        }
    }

    private boolean finish(Map<String, @Nullable Object> outputs, @Nullable Throwable thrown) {
        if (ended) {
            return false;
        }
        ended = true;
        try {
            callees.conclude(recording.pass, "the region", thrown, () -> values.compareOutputs(outputs));
            progress.pass();
            return true;
        } catch (ReplayStopped kept) {
            return false;
        }
    }

    @Override
    public @Nullable Object readStatic(StaticField field, @Nullable Object real) {
        Object value = progress.quietly(() -> Optional.ofNullable(statics.read(field, real)))
                .orElse(null);
        if (callees.rewrite != null) {
            callees.rewrite.readStatic(field, value);
        }
        return value;
    }

    @Override
    public boolean writeStatic(StaticField field, @Nullable Object value) {
        statics.write(field, value);
        if (callees.rewrite != null) {
            callees.rewrite.writeStatic(field, value);
        }
        return true;
    }

    @Override
    public boolean compare(Object first, Object second) {
        Object marked = recording.graph.sameLiterals.markedOneOf(first, second);
        if (callees.rewrite != null) {
            callees.rewrite.compare(marked != null ? marked : first, marked != null ? marked : second);
        }
        return marked != null;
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
