package io.github.seamline.internal.replay;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.graph.BuildRules;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.CollaboratorTypes;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.graph.GraphComparison;
import io.github.seamline.internal.graph.IterationOrder;
import io.github.seamline.internal.graph.ObjectId;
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
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers the outside calls of one replay from its recording, and keeps the first difference. */
public final class ReplayPass extends Pass {
    /** Code that catches everything and tries again is let go on this often, and is then unwound by force. */
    private static final int MOST_CATCHES = 1000;

    private static final int MOST_CALLS_SEARCHED = 200;

    final ReplayedValues values;
    final List<RecordedCall> made = new ArrayList<>();

    private final Recording recording;
    private final ReplayOptions options;
    private final ThreadPasses thread;
    private final Wiring wiring;
    private final SourcePositions positions;
    private final Set<String> calledNames = new HashSet<>();
    private final Set<String> writtenStatics = new LinkedHashSet<>();
    private final Deque<ExpectedCalls> expected = new ArrayDeque<>();
    private final Deque<RecordedCall> underWay = new ArrayDeque<>();

    /** In the mode {@code update}, what records this replay. Other arguments and outputs are then accepted. */
    private @Nullable RecordingPass rewrite;

    private boolean changed;
    private boolean ended;

    /** Whether the pass has ended and matched. The clean-up of a method that a stretch has left is no part of it. */
    private boolean passed;

    private volatile @Nullable ReplayDifference difference;
    private volatile @Nullable Throwable cause;
    private @Nullable SeamlineException refusal;
    private @Nullable String unstableLoop;
    private int catches;

    ReplayPass(
            Recording recording, Boundary boundary, ClassLookup classes, ReplayOptions options, ThreadPasses thread) {
        super(boundary);
        this.recording = recording;
        this.options = options;
        this.thread = thread;
        this.positions = new SourcePositions(classes, boundary);
        StandIns standIns = new StandIns(classes, boundary.watcher, this::calledUnwatched);
        this.values = new ReplayedValues(recording, classes, options, new ReplayRules(standIns));
        this.wiring = new Wiring(values.bindings, classes, boundary);
        recording.pass.forEachHandover((call, handover) -> calledNames.add(call.callee.name));
        expected.push(new ExpectedCalls(recording.pass, this::mayMove));
    }

    /** Builds the inputs by their names. */
    Map<String, @Nullable Object> buildInputs(Class<?> owner, boolean updating) {
        Map<String, @Nullable Object> inputs =
                quietly(() -> values.receive(recording.pass, recording.pass.start, null));
        subject = inputs.remove(Handover.THIS);
        if (updating) {
            rewrite = new RecordingPass(recording.pass.callee, boundary, values.bindings, pass -> {});
            rewrite.begin(owner, subject, inputs, name -> Object.class);
        }
        return inputs;
    }

    public @Nullable Object subject() {
        return subject;
    }

    @Nullable
    ReplayDifference difference() {
        if (refusal != null) {
            throw refusal;
        }
        return difference;
    }

    @Nullable
    Throwable cause() {
        return cause;
    }

    /** Returns the recording that is to replace the old one, or null if nothing differed. */
    @Nullable
    RecordingPass rewritten() {
        return changed && difference == null ? rewrite : null;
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
            throw notLoaded("calls " + callee.name.brief() + " on a lazy association");
        } else if (callee.iterates
                && IterationOrder.changesBetweenRuns(target)
                && values.bindings.idOf(target) == null) {
            unstableLoop = callee.position();
        }
        return super.crossingOf(callee, target);
    }

    @Override
    public @Nullable Object startCall(
            Callee callee, @Nullable Object target, @Nullable Object[] arguments, Boundary.Crossing crossing)
            throws Throwable {
        boolean certain = crossing == Boundary.Crossing.OUTSIDE
                || (values.bindings.idOf(target) == null && boundary.isMachinery(target));
        if (!certain && !calledNames.contains(callee.name.name)) {
            return Activation.PROCEED;
        } else if (difference != null || refusal != null || ended) {
            throw new ReplayStopped("it has ended already");
        }
        Optional<CallMatch> found = quietly(() -> match(new ActualCall(callee, target, arguments, values), certain));
        if (!found.isPresent()) {
            return Activation.PROCEED;
        }
        RecordedCall call = found.get().call;
        GraphComparison given = found.get().comparison;
        Objects.requireNonNull(expected.peek()).remove(call);
        made.add(call);
        underWay.addLast(call);
        values.accept(given);
        if (rewrite != null) {
            rewrite.startCall(callee, target, arguments, Boundary.Crossing.OUTSIDE);
        }
        for (RecordedCall callback : call.nested) {
            callBack(callback, given);
        }
        Map<String, @Nullable Object> outcome = quietly(() -> values.receive(call, call.end, given));
        underWay.removeLast();
        Throwable thrown = (Throwable) outcome.get(Handover.THROWN);
        Object result = outcome.get(Handover.RESULT);
        if (rewrite != null) {
            rewrite.endCall(result, thrown);
        }
        if (thrown != null) {
            throw thrown;
        } else if (callee.result() != void.class && !FinalFields.fits(callee.result(), result)) {
            throw stop(ReplayDifference.of(
                    callee.name.brief() + " returns a " + callee.result().getTypeName()
                            + " now, and cannot be answered with the recorded result. Record again",
                    callee.position()));
        }
        return result == null ? FinalFields.zero(callee.result()) : result;
    }

    private Optional<CallMatch> match(ActualCall actual, boolean certain) throws ReflectiveOperationException {
        ExpectedCalls level = Objects.requireNonNull(expected.peek());
        CallMatch nearest = null;
        for (RecordedCall candidate : level.candidates()) {
            if (actual.hasCalleeOf(candidate)) {
                CallMatch match = new CallMatch(candidate, actual.compareWith(candidate));
                if (match.comparison.matches()) {
                    return Optional.of(match);
                }
                nearest = nearest == null ? match : nearest;
            }
        }
        if (!certain && (nearest == null || !Boundary.handsOutCollaborator(actual.callee))) {
            return Optional.empty();
        }
        boolean later = comesLater(actual, level);
        if (nearest != null && rewrite != null && !later) {
            changed = true;
            return Optional.of(nearest);
        }
        RecordedCall next = nearest != null ? nearest.call : level.next();
        String summary = "call " + (made.size() + 1)
                + (nearest != null
                        ? " has other arguments"
                        : next == null ? " is not in the recording" : " is another call");
        ReplayDifference found = new ReplayDifference(
                summary,
                actual.callee.position(),
                next == null ? "no further call" : next.describe(recording.graph),
                actual.describe(next),
                nearest == null ? Collections.emptyList() : nearest.comparison.differences(),
                next);
        if (later) {
            String owner = ClassLookup.simple(actual.callee.name.owner);
            found.hints.add(
                    unstableLoop != null
                            ? "The calls come from a loop over a hash table whose keys hash by identity, as enums do, so their order changes from run to run ("
                                    + unstableLoop + "). Add anyOrder(" + owner + ".class) to the region."
                            : "The recording has the actual call later, so a call was dropped or has moved. If the order does not matter, add anyOrder("
                                    + owner + ".class) to the region.");
        }
        throw stop(found);
    }

    private boolean comesLater(ActualCall actual, ExpectedCalls level) throws ReflectiveOperationException {
        int searched = 0;
        for (RecordedCall call : level.inOrder()) {
            if (searched++ > MOST_CALLS_SEARCHED) {
                break;
            } else if (actual.hasCalleeOf(call) && actual.compareWith(call).matches()) {
                return true;
            }
        }
        return false;
    }

    private void callBack(RecordedCall callback, GraphComparison given) {
        Map<String, @Nullable Object> inputs = quietly(() -> values.receive(callback, callback.start, given));
        Object target = Objects.requireNonNull(inputs.remove(Handover.TARGET));
        @Nullable Object[] arguments = inputs.values().toArray();
        Method method = quietly(() -> RegionMethods.callback(target, callback.callee, values.classes));
        made.add(callback);
        underWay.addLast(callback);
        expected.push(new ExpectedCalls(callback, this::mayMove));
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
            throw stop(ReplayDifference.of(
                    "the callback " + callback.callee.brief() + " cannot take its recorded arguments. Record again",
                    ""));
        }
        boolean hasResult = method.getReturnType() != void.class;
        Map<String, @Nullable Object> outcome = outcome(hasResult, result, thrown);
        conclude(
                callback,
                "the callback " + callback.callee.brief(),
                thrown,
                () -> values.compare(callback, callback.end, outcome));
        underWay.removeLast();
        if (rewrite != null) {
            rewrite.endCallback(hasResult, result, thrown);
        }
    }

    @Override
    public void end(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {
        if (end(outcome(hasResult, result, thrown), thrown) && rewrite != null) {
            rewrite.end(hasResult, result, thrown);
        }
    }

    /** Ends a stretch at its second point, with the locals that are used later. */
    public void end(Map<String, @Nullable Object> locals) {
        if (end(locals, null) && rewrite != null) {
            rewrite.end(locals);
        }
    }

    private boolean end(Map<String, @Nullable Object> outputs, @Nullable Throwable thrown) {
        if (ended) {
            return false;
        }
        ended = true;
        try {
            conclude(recording.pass, "the region", thrown, () -> values.compareOutputs(outputs, writtenStatics));
            passed = true;
            return true;
        } catch (ReplayStopped kept) {
            return false;
        }
    }

    /** Checks that the pass or a callback has made all its calls, and has the recorded outcome. */
    private void conclude(
            RecordedCall call, String what, @Nullable Throwable thrown, ReplayStep<GraphComparison> outputs) {
        if (difference != null || refusal != null) {
            throw new ReplayStopped("it has differed already");
        }
        RecordedCall missing = expected.pop().next();
        String position = thrown == null ? positions.ofLastReturn() : positions.of(thrown);
        GraphComparison comparison = quietly(outputs);
        if (missing == null && (comparison.matches() || rewrite != null)) {
            changed |= !comparison.matches();
            values.accept(comparison);
            return;
        }
        cause = thrown;
        String now = thrown == null
                ? "returned"
                : "threw " + thrown.getClass().getName()
                        + (Jdk.isJdkClass(thrown.getClass()) && thrown.getMessage() != null
                                ? ": " + thrown.getMessage()
                                : "");
        if (missing != null) {
            throw stop(new ReplayDifference(
                    "call " + (made.size() + 1) + " is missing",
                    position,
                    missing.describe(recording.graph),
                    what + " " + now,
                    Collections.emptyList(),
                    missing));
        }
        String before = call.describeOutcome(recording.graph);
        boolean sameEnd = (thrown != null) == call.end.values.containsKey(Handover.THROWN);
        ReplayDifference found = new ReplayDifference(
                what + (sameEnd ? " has other outputs" : " ends in another way"),
                position,
                sameEnd ? "" : before.isEmpty() ? "returned" : before,
                sameEnd ? "" : now,
                comparison.differences(),
                call);
        found.hints.add("If the change is intended, accept it with -Dseamline.snapshots=update.");
        throw stop(found);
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
        boolean replaced = values.statics.containsKey(field.name)
                && FinalFields.fits(field.type(), values.statics.get(field.name));
        Object value = replaced ? values.statics.get(field.name) : real;
        if (rewrite != null) {
            rewrite.readStatic(field, value);
        }
        return !replaced ? Activation.PROCEED : value == null ? FinalFields.zero(field.type()) : value;
    }

    @Override
    public boolean writeStatic(StaticField field, @Nullable Object value) {
        values.statics.put(field.name, value);
        writtenStatics.add(field.name);
        if (rewrite != null) {
            rewrite.writeStatic(field, value);
        }
        return true;
    }

    @Override
    public void reachWorld(String advice) {
        throw stop(ReplayDifference.of("it was stopped, since " + advice, positions.here()));
    }

    @Override
    public void caught() {
        if (difference != null && ++catches > MOST_CATCHES) {
            throw new ReplayStopped("it has differed already");
        }
    }

    @Override
    public void leaves(WatchedClass in, int line) {
        positions.returnsFrom(in, line);
    }

    private boolean mayMove(RecordedCall call) {
        Class<?> owner = options.anyOrder.isEmpty() ? null : values.classes.find(call.callee.owner);
        Object target = call.start.values.get(Handover.TARGET);
        return (owner != null && Boundary.isAny(owner, options.anyOrder))
                || (values.isCollaborator(target)
                        && !Collections.disjoint(
                                recording
                                        .graph
                                        .first((ObjectId) Objects.requireNonNull(target))
                                        .types(),
                                options.anyOrder));
    }

    private Error calledUnwatched(String method) {
        String caller = Jdk.callers().stream()
                .filter(type -> !type.getName().startsWith("io.github.seamline.internal.")
                        && !TypeNames.isProxy(type)
                        && !type.getName().endsWith(CollaboratorTypes.STAND_IN_SUFFIX))
                .map(Class::getName)
                .findFirst()
                .orElse("the JVM");
        return stop(ReplayDifference.of(
                method + " was called from " + caller
                        + (ThreadPasses.current().equals(thread)
                                ? ", where calls are not watched. Put that class, or the one that leads to it, in outside, and record again"
                                : " on another thread, where calls are not watched. Put the class that starts that work in outside, and record again"),
                positions.here()));
    }

    private Error notLoaded(String what) {
        return stop(ReplayDifference.of(
                "the code " + what + " that the recorded pass never loaded. If that is intended, record again",
                positions.here()));
    }

    /** Keeps a difference unless there is one already, and returns the error that unwinds the code. */
    synchronized ReplayStopped stop(ReplayDifference found) {
        ReplayStopped stopped = new ReplayStopped(found.summary);
        if (difference == null && !passed) {
            found.hints.addAll(wiring.unfilled);
            found.underWay.addAll(underWay);
            difference = found;
            cause = cause == null ? stopped : cause;
        }
        return stopped;
    }

    /** Does Seamline's own work, during which the program's code, such as a key's hashCode, is no part of the pass. */
    private <T> T quietly(ReplayStep<T> step) {
        thread.suspend();
        try {
            return step.run();
        } catch (SeamlineException e) {
            refusal = refusal == null ? e : refusal;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            Throwable behind = e instanceof InvocationTargetException || e instanceof ExceptionInInitializerError
                    ? e.getCause()
                    : e;
            refusal = refusal == null
                    ? new SeamlineException(
                            "building or reading its objects failed with " + behind
                                    + ". Record again, or put their class in outside",
                            behind)
                    : refusal;
        } finally {
            thread.resume();
        }
        throw new ReplayStopped("the recording does not fit the code");
    }

    private final class ReplayRules implements BuildRules {
        private final StandIns standIns;

        ReplayRules(StandIns standIns) {
            this.standIns = standIns;
        }

        @Override
        public Object standIn(StoredObject collaborator) throws ReflectiveOperationException {
            return standIns.make(collaborator);
        }

        @Override
        public Error notLoaded(String what) {
            return ReplayPass.this.notLoaded(what);
        }

        @Override
        public void rewire(ObjectId id, Object live, List<Field> unknown, Map<String, @Nullable Object> gone)
                throws ReflectiveOperationException {
            wiring.rewire(id, live, unknown, gone);
        }
    }
}
