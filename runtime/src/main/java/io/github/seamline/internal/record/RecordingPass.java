package io.github.seamline.internal.record;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.SpringContexts;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.graph.Bindings;
import io.github.seamline.internal.graph.ChangeRecorder;
import io.github.seamline.internal.graph.GraphRecorder;
import io.github.seamline.internal.pass.Pass;
import io.github.seamline.internal.pass.ThreadPasses;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.RecordedCall;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.spi.Activation;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Records one pass. Whatever goes wrong in here abandons the pass, and never reaches the program. */
public final class RecordingPass extends Pass {
    private static final int MOST_NOTES = 20;

    private final Recording recording;
    private final GraphRecorder objects;
    private final Consumer<RecordingPass> receiver;
    private final ChangeRecorder changes;
    private final CallRecorder calls;
    private final RecordedStatics statics;
    private final EnteredEnums enums;
    private final CallNotes callNotes;
    private final BranchSet branches = new BranchSet();
    private @Nullable String problem;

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
        changes = new ChangeRecorder(objects);
        calls = new CallRecorder(recording.pass, objects, changes, boundary);
        statics = new RecordedStatics(objects, boundary, recording.pass, this::note);
        callNotes = new CallNotes(this, objects);
        enums = new EnteredEnums(boundary::isInProject);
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
                recording.pass.start.values.put(Handover.THIS, objects.storeSubject(self));
                callNotes.subjectIsStored(self);
            }
            for (Map.Entry<String, @Nullable Object> input : inputs.entrySet()) {
                recording.pass.start.values.put(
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
        return problem == null && calls.isInside();
    }

    @Override
    protected boolean isCollaborator(Object live) {
        return objects.isCollaborator(live);
    }

    @Override
    public Boundary.Crossing crossingOf(Callee callee, @Nullable Object target) {
        Boundary.Crossing crossing = super.crossingOf(callee, target);
        callNotes.check(callee, target, crossing);
        return crossing;
    }

    @Override
    public @Nullable Object startCall(
            Callee callee, @Nullable Object target, @Nullable Object[] arguments, Boundary.Crossing crossing) {
        guarded(() -> calls.startCall(callee, target, arguments, crossing));
        return Activation.PROCEED;
    }

    @Override
    public void endCall(@Nullable Object result, @Nullable Throwable thrown) {
        guarded(() -> calls.endCall(result, thrown));
    }

    @Override
    public boolean isCallback(Object target, String method) {
        return problem == null && calls.callbacks.isCallback(target, method);
    }

    @Override
    public void startCallback(Object target, MethodName method, Class<?>[] types, @Nullable Object[] arguments) {
        guarded(() -> calls.startCallback(target, method, types, arguments));
    }

    @Override
    public void endCallback(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {
        guarded(() -> calls.endCallback(hasResult, result, thrown));
    }

    @Override
    public @Nullable Object readStatic(StaticField field, @Nullable Object value) {
        guarded(() -> statics.read(field, value, calls.lastIncoming()));
        return Activation.PROCEED;
    }

    @Override
    public boolean writeStatic(StaticField field, @Nullable Object value) {
        statics.write(field, value);
        return false;
    }

    @Override
    public boolean compare(Object first, Object second) {
        guarded(() -> objects.graph.sameLiterals.record(first, second));
        return false;
    }

    /** A collaborator that came in by an interface is stored without its class, which its stand-in needs after all. */
    @Override
    public void passesTypeTest(Object instance) {
        if (objects.isCollaborator(instance)) {
            guarded(() -> objects.requireType(instance, instance.getClass()));
        }
    }

    @Override
    public boolean hearsOutsideReads() {
        return problem == null && !statics.written().isEmpty();
    }

    @Override
    public void readOutside(String field, @Nullable Object value) {
        guarded(() -> statics.readOutside(field, value, calls.lastOutgoing()));
    }

    @Override
    public void end(boolean hasResult, @Nullable Object result, @Nullable Throwable thrown) {
        guarded(() -> calls.storeOutcome(recording.pass.end, hasResult, result, thrown, Object.class, false));
        branch(thrown == null ? 0 : thrown.getClass().getName().hashCode());
        end(Collections.emptyMap());
    }

    /** Ends the pass with some more outputs, such as the locals of a stretch. */
    public void end(Map<String, @Nullable Object> outputs) {
        guarded(() -> {
            statics.storeConstantsThatAreInputs();
            Map<String, @Nullable Object> all = new LinkedHashMap<>(outputs);
            all.putAll(statics.written());
            for (Map.Entry<String, @Nullable Object> output : all.entrySet()) {
                recording.pass.end.values.put(output.getKey(), objects.store(output.getValue(), Object.class, false));
            }
            changes.refreshAll(recording.pass.end.changes);
            calls.callbacks.notesOnCodeNotRun().forEach(this::note);
            enums.notes().forEach(this::note);
            Class<?> confused = objects.graph.sameLiterals.classNotKeptApart();
            if (confused != null) {
                note("the code tells two equal objects of " + confused.getName()
                        + " apart with ==, and a replay cannot. Compare them with equals");
            }
            recording.outside.addAll(boundary.outside);
            recording.inside.addAll(boundary.inside);
        });
        calls.close();
        objects.releaseLiveObjects();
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
        if (recording.notes.size() < MOST_NOTES) {
            recording.notes.add(sentence);
        }
    }

    @Override
    public void branch(int number) {
        branches.add(number);
    }

    @Override
    public void enters(Enum<?> constant) {
        guarded(() -> enums.enter(constant));
    }

    @Override
    public void beforeLazyLoad(Object lazy) {
        guarded(() -> {
            if (changes.isUnloaded(lazy)) {
                changes.beforeLoad(lazy);
            }
        });
    }

    @Override
    public void afterLazyLoad() {
        guarded(changes::storeLoaded);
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
}
