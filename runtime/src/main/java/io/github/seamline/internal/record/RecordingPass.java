package io.github.seamline.internal.record;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.SpringContexts;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.graph.Bindings;
import io.github.seamline.internal.graph.CollaboratorTypes;
import io.github.seamline.internal.graph.GraphRecorder;
import io.github.seamline.internal.graph.IterationOrder;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.ObjectParts;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.TrackedObject;
import io.github.seamline.internal.pass.Pass;
import io.github.seamline.internal.pass.ThreadPasses;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.RecordedCall;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.spi.Activation;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Records one pass. Whatever goes wrong in here abandons the pass, and never reaches the program.
 *
 * <p>To know what a callee changed, objects are looked at before and after each call. That is done for all known
 * objects, since a callee may change one that it was given earlier. Where that would take quadratic time, it is done only
 * now and then, and otherwise for the arguments alone.
 */
@SuppressWarnings("ReferenceEquality")
public final class RecordingPass extends Pass {
    /** How many values may be looked at, beyond the arguments, at first and for each call. */
    private static final int FIRST_CREDIT = 200_000;

    private static final int CREDIT_PER_CALL = 500;

    private final Recording recording;
    private final GraphRecorder objects;
    private final Consumer<RecordingPass> receiver;
    private final CallbackTargets callbacks;
    private final RecordedStatics statics;
    private final BranchSet branches = new BranchSet();
    private final Deque<OpenCall> open = new ArrayDeque<>();
    private Handover lastIncoming;
    private @Nullable String problem;
    private long credit = FIRST_CREDIT;
    private int calls;

    /**
     * Prepares a pass. {@code receiver} gets it when it has ended.
     *
     * @param standIns those of a replay that is recorded anew, in which nothing else is a collaborator; or null
     */
    public RecordingPass(
            MethodName region, Boundary boundary, @Nullable Bindings standIns, Consumer<RecordingPass> receiver) {
        super(boundary);
        this.receiver = receiver;
        objects = new GraphRecorder(
                new RolesInPass(this, standIns != null), standIns == null ? new Bindings() : standIns);
        recording = new Recording(new RecordedCall(region), objects.graph);
        callbacks = new CallbackTargets(objects, boundary);
        statics = new RecordedStatics(objects, boundary, recording.pass);
        lastIncoming = recording.pass.start;
        open.push(new OpenCall(recording.pass, null));
    }

    /** Stores the inputs, and returns whether that worked. */
    public boolean begin(
            Class<?> owner,
            @Nullable Object self,
            Map<String, @Nullable Object> inputs,
            Function<String, Class<?>> types) {
        subject = self;
        guarded(() -> {
            SpringContexts.register(owner);
            recording.zone = TimeZone.getDefault().getID();
            recording.locale = Locale.getDefault();
            recording.formatLocale = Locale.getDefault(Locale.Category.FORMAT);
            if (self != null) {
                lastIncoming.values.put(Handover.THIS, objects.storeSubject(self));
            }
            for (Map.Entry<String, @Nullable Object> input : inputs.entrySet()) {
                lastIncoming.values.put(
                        input.getKey(), objects.store(input.getValue(), types.apply(input.getKey()), true));
            }
        });
        return problem == null;
    }

    /** Stores the inputs of a whole method, and returns whether that worked. */
    public boolean begin(Class<?> owner, @Nullable Object self, Class<?>[] types, @Nullable Object[] arguments) {
        Map<String, @Nullable Object> inputs = new LinkedHashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            inputs.put(Handover.argument(i), arguments[i]);
        }
        return begin(owner, self, inputs, name -> types[Integer.parseInt(name.substring(1)) - 1]);
    }

    /** Returns the recording, which is whole once the pass has ended with no {@link #problem}. */
    public Recording recording() {
        return recording;
    }

    /** Returns why the pass was abandoned, as a clause, or null. */
    public @Nullable String problem() {
        return problem;
    }

    /** Returns a number that is the same for passes that took the same set of branches. */
    public long branches() {
        return branches.hash();
    }

    @Override
    public boolean isInside() {
        return problem == null && !open.isEmpty() && (open.peek().callee == null || open.peek().undecided != null);
    }

    @Override
    protected boolean isCollaborator(Object live) {
        return objects.isCollaborator(live);
    }

    @Override
    public Boundary.Crossing crossingOf(Callee callee, @Nullable Object target) {
        if (callee.handsOff) {
            note(callee.name.brief() + " hands work to another thread (" + callee.position()
                    + "). That work is not recorded, and does not run in a replay");
        } else if (callee.iterates && IterationOrder.changesBetweenRuns(target) && objects.find(target) == null) {
            note("a loop runs over a hash table whose order changes from run to run (" + callee.position()
                    + "). If it makes calls, replay them with anyOrder");
        }
        String unwatched = boundary.watcher.whyUnwatched(
                target == null ? callee.name.owner : target.getClass().getName());
        Boundary.Crossing crossing = super.crossingOf(callee, target);
        if (unwatched != null && crossing != Boundary.Crossing.OUTSIDE) {
            note("the calls in " + callee.name.owner + " are not recorded, since " + unwatched + ". Put it in outside");
        }
        return crossing;
    }

    @Override
    public @Nullable Object startCall(
            Callee callee, @Nullable Object target, @Nullable Object[] arguments, Boundary.Crossing crossing) {
        guarded(() -> {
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
        });
        return Activation.PROCEED;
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
            start.values.put(Handover.argument(i), callbacks.storeArgument(arguments[i], callee.parameter(i)));
        }
        call.observed = objects.refresh(roots, start.changes);
        credit += CREDIT_PER_CALL;
        if (!callee.quiet && spend(2L * objects.size())) {
            call.observed = objects.all();
            objects.observe(call.observed);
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

    @Override
    public void endCall(@Nullable Object result, @Nullable Throwable thrown) {
        guarded(() -> {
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
            boolean driver = result instanceof Class
                    && Boundary.isAny((Class<?>) result, Collections.singleton("java.sql.Driver"));
            if (undecided.callsBefore == calls
                    && (driver || (objects.find(result) == null && boundary.isMachinery(result)))) {
                openCall(callee, undecided.target, undecided.arguments);
                // Loading a driver by its name is the one call whose result a replay must do without.
                closeCall(callee, driver ? null : result, null);
            }
        });
    }

    private void closeCall(Callee callee, @Nullable Object result, @Nullable Throwable thrown)
            throws ReflectiveOperationException {
        OpenCall call = open.pop();
        Handover end = call.call.end;
        if (call.observed == objects.all()) {
            objects.storeLoaded();
        }
        if (result != null && callee.creates() && !callee.isWorld() && objects.isNew(result)) {
            objects.storeAs(result, StoredKind.COLLABORATOR, CollaboratorTypes.of(result.getClass(), Object.class));
        }
        storeOutcome(end, callee.result() != void.class, result, thrown, callee.result(), true);
        objects.collectChanges(call.observed, end.changes);
        lastIncoming = end;
    }

    @Override
    public boolean isCallback(Object target, String method) {
        return problem == null && callbacks.isCallback(target, method);
    }

    @Override
    public void startCallback(Object target, MethodName method, Class<?>[] types, @Nullable Object[] arguments) {
        guarded(() -> {
            List<TrackedObject> observed = Objects.requireNonNull(open.peek()).observed;
            OpenCall callback = push(callbacks.nameOf(target, method), null);
            Handover start = callback.call.start;
            start.values.put(Handover.TARGET, objects.store(target, Object.class, false));
            for (int i = 0; i < arguments.length; i++) {
                start.values.put(Handover.argument(i), objects.store(arguments[i], types[i], true));
            }
            credit += CREDIT_PER_CALL;
            if (spend(2L * objects.size())) {
                callback.observed = observed;
                objects.collectChanges(observed, start.changes);
            }
            lastIncoming = start;
        });
    }

    @Override
    public void endCallback(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {
        guarded(() -> {
            dropUndecided();
            OpenCall callback = open.pop();
            storeOutcome(callback.call.end, hasResult, result, thrown, Object.class, false);
            objects.refresh(new @Nullable Object[] {result, thrown}, callback.call.end.changes);
            objects.observe(callback.observed);
        });
    }

    @Override
    public @Nullable Object readStatic(StaticField field, @Nullable Object value) {
        guarded(() -> statics.read(field, value, lastIncoming));
        return Activation.PROCEED;
    }

    @Override
    public boolean writeStatic(StaticField field, @Nullable Object value) {
        statics.write(field, value);
        return false;
    }

    @Override
    public void end(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {
        guarded(() -> storeOutcome(recording.pass.end, hasResult, result, thrown, Object.class, false));
        branch(thrown == null ? 0 : thrown.getClass().getName().hashCode());
        end(Collections.emptyMap());
    }

    /** Ends the pass with some more outputs, such as the locals of a stretch. */
    public void end(Map<String, @Nullable Object> outputs) {
        guarded(() -> {
            Map<String, @Nullable Object> all = new LinkedHashMap<>(outputs);
            all.putAll(statics.written());
            for (Map.Entry<String, @Nullable Object> output : all.entrySet()) {
                recording.pass.end.values.put(output.getKey(), objects.store(output.getValue(), Object.class, false));
            }
            objects.refreshAll(recording.pass.end.changes);
            recording.outside.addAll(boundary.outside);
            recording.inside.addAll(boundary.inside);
        });
        open.clear();
        ThreadPasses thread = ThreadPasses.current();
        thread.suspend();
        try {
            receiver.accept(this);
        } finally {
            thread.resume();
        }
    }

    @Override
    public void reachWorld(String advice) {
        note("a replay will be stopped, since " + advice);
    }

    @Override
    public void note(String sentence) {
        if (recording.notes.size() < 20) {
            recording.notes.add(sentence);
        }
    }

    @Override
    public void branch(int number) {
        branches.add(number);
    }

    @Override
    public void beforeLazyLoad(Object lazy) {
        guarded(() -> {
            if (objects.isUnloaded(lazy)) {
                objects.beforeLoad(lazy);
            }
        });
    }

    @Override
    public void afterLazyLoad() {
        guarded(objects::storeLoaded);
    }

    private void storeOutcome(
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
        if (++calls > Recording.MOST_CALLS || open.size() >= Recording.DEEPEST_NESTING) {
            throw new SeamlineException(
                    "it is beyond the limit of 100,000 calls, or of 100 calls inside one another. Record a smaller pass");
        }
        OpenCall call = new OpenCall(new RecordedCall(name), callee);
        Objects.requireNonNull(open.peek()).call.nested.add(call.call);
        open.push(call);
        return call;
    }

    private boolean spend(long cost) {
        boolean affordable = cost <= credit;
        credit -= affordable ? cost : 0;
        return affordable;
    }

    private void guarded(RecordingStep step) {
        try {
            if (problem == null) {
                step.run();
            }
        } catch (SeamlineException e) {
            problem = e.getMessage();
        } catch (ConcurrentModificationException e) {
            problem =
                    "another thread changed a collection while it was being read. Put the class that holds it in outside";
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | VirtualMachineError e) {
            StackTraceElement[] trace = e.getStackTrace();
            problem = "reading its objects failed with " + e + (trace.length == 0 ? "" : " at " + trace[0]);
        }
    }

    private interface RecordingStep {
        void run() throws ReflectiveOperationException;
    }

    /** A call that has begun and not ended: the pass itself or a callback if it has no callee, else one that goes out. */
    private static final class OpenCall {
        final RecordedCall call;
        final @Nullable Callee callee;

        /** Set for a call into a library, which counts as inside for now. {@link #call} is then the one around it. */
        @Nullable
        UndecidedCall undecided;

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
