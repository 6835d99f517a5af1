package io.github.seamline.internal.region;

import io.github.seamline.Frame;
import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.FinalFields;
import io.github.seamline.internal.pass.MethodActivation;
import io.github.seamline.internal.pass.PassStarter;
import io.github.seamline.internal.pass.Passes;
import io.github.seamline.internal.pass.ThreadPasses;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.replay.ReplayPass;
import io.github.seamline.internal.replay.Replayer;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.spi.Variable;
import io.github.seamline.internal.verb.JumpVerbs;
import io.github.seamline.internal.verb.Verbs;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a stretch in a replay: calls its method, jumps to its first point, and leaves at its second. */
final class StretchRunner implements Replayer.RegionRunner, PassStarter {
    private final Stretch stretch;
    private final Recording recording;
    private final StretchLocals locals;
    private final Thread owner = Thread.currentThread();
    private @Nullable String unsupplied;
    private boolean entered;

    StretchRunner(Stretch stretch, Recording recording) {
        this.stretch = stretch;
        this.recording = recording;
        this.locals = new StretchLocals(stretch);
    }

    @Override
    public void run(ReplayPass pass, Map<String, @Nullable Object> inputs, ThreadPasses thread)
            throws ReflectiveOperationException {
        Method host = stretch.host(recording);
        TestScope scope = TestScope.openByHand(stretch.type());
        Passes.add(this);
        try {
            Point first = stretch.bareFrom
                    .when(frame -> owner.equals(Thread.currentThread()) && !entered)
                    .optional();
            if (!stretch.start.equals(stretch.entry)) {
                JumpVerbs.gotoAt(first).withDefaults();
            }
            Verbs.evalAt(first, frame -> enter(frame, pass, inputs, thread));
            if (stretch.end != null) {
                Verbs.throwAt(
                        stretch.to.when(frame -> leaves(frame, pass, thread)).optional(), new StretchEnded());
            }
            host.invoke(
                    pass.subject(),
                    Arrays.stream(host.getParameterTypes())
                            .map(FinalFields::zero)
                            .toArray());
        } catch (InvocationTargetException ignored) {
            // If the stretch threw this, the pass has heard of it.
        } finally {
            Passes.remove(this);
            scope.close();
        }
        if (!entered || unsupplied != null) {
            throw new SeamlineException(
                    entered
                            ? "the stretch reads the local " + unsupplied
                                    + ", which the recording does not have. Record again"
                            : "its first point was not reached");
        }
    }

    private void enter(Frame frame, ReplayPass pass, Map<String, @Nullable Object> inputs, ThreadPasses thread) {
        entered = true;
        ClassLookup classes = new ClassLookup(stretch.type().getClassLoader());
        Map<String, Class<?>> types = new LinkedHashMap<>();
        for (Variable variable : Stretch.variables(stretch.start)) {
            boolean needed = stretch.read.contains(variable.name) || stretch.usedLater.contains(variable.name);
            if (needed && frame.names().contains(variable.name) && variable.whyUnwritable == null) {
                types.put(
                        variable.name,
                        classes.require(Callee.typeNames(variable.descriptor).get(0)));
            }
        }
        Map<String, String> pairs = StretchLocals.pair(
                types.keySet(),
                inputs.keySet(),
                (name, recorded) -> FinalFields.fits(types.getOrDefault(name, Object.class), inputs.get(recorded)));
        types.forEach((name, type) -> {
            Object value = inputs.get(pairs.get(name));
            if (pairs.containsKey(name)) {
                frame.set(name, value == null ? FinalFields.zero(type) : value);
            } else if (stretch.read.contains(name)) {
                unsupplied = name;
            } else if (!type.isPrimitive()) {
                // Left at null, it would not show that the stretch has come to assign null.
                frame.set(name, pass.placeholder(type));
            }
        });
        locals.begin(frame, pairs.keySet());
        Objects.requireNonNull(thread.host()).attach(pass, null);
    }

    private boolean leaves(Frame frame, ReplayPass pass, ThreadPasses thread) {
        MethodActivation host = owner.equals(Thread.currentThread()) ? thread.host() : null;
        if (host == null || !host.attached().contains(pass)) {
            return false;
        }
        Set<String> recorded = recording.pass.end.values.keySet().stream()
                .filter(name -> !Handover.isStatic(name) && !name.startsWith("$"))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, @Nullable Object> today = locals.outputs(frame, recorded);
        Map<String, String> pairs = StretchLocals.pair(today.keySet(), recorded, (name, other) -> true);
        Map<String, @Nullable Object> outputs = new LinkedHashMap<>();
        today.forEach((name, value) -> outputs.put(pairs.getOrDefault(name, name), value));
        pass.end(outputs, Objects.requireNonNull(stretch.end).position());
        return true;
    }

    @Override
    public @Nullable PassStarter forMethod(Callee method) {
        return method.owner() == stretch.type() ? this : null;
    }

    @Override
    public boolean startsMidway() {
        return true;
    }

    /** Leaves the method at the end of the stretch. */
    private static final class StretchEnded extends Error {
        private static final long serialVersionUID = 1L;
    }
}
