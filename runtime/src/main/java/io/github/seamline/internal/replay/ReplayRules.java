package io.github.seamline.internal.replay;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.FieldFunctions;
import io.github.seamline.internal.graph.Bindings;
import io.github.seamline.internal.graph.BuildRules;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.CollaboratorTypes;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.StoredObject;
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Supplies what building a replay's objects needs beyond their data: stand-ins, code for fields, and wiring. */
final class ReplayRules implements BuildRules {
    private final Boundary boundary;
    private final ReplayProgress progress;
    private final SourcePositions positions;
    private final StandIns standIns;
    private final Wiring wiring;
    private final Thread replaying = Thread.currentThread();

    ReplayRules(
            Bindings bindings,
            ClassLookup classes,
            Boundary boundary,
            ReplayProgress progress,
            SourcePositions positions) {
        this.boundary = boundary;
        this.progress = progress;
        this.positions = positions;
        this.standIns = new StandIns(classes, boundary.watcher, this::calledUnwatched);
        this.wiring = new Wiring(bindings, classes, boundary, progress.hints);
    }

    @Override
    public Object standIn(StoredObject collaborator) throws ReflectiveOperationException {
        return standIns.make(collaborator);
    }

    @Override
    public @Nullable Object codeFor(Field field, Object owner) throws ReflectiveOperationException {
        return FieldFunctions.make(field, owner, boundary.watcher);
    }

    @Override
    public Error cannotAnswer(String what) {
        return progress.stop(
                ReplayDifference.of("the code " + what + ". If that is intended, record again", positions.here()));
    }

    @Override
    public void rewire(ObjectId id, Object live, List<Field> unknown, Map<String, @Nullable Object> gone)
            throws ReflectiveOperationException {
        wiring.rewire(id, live, unknown, gone);
    }

    /** A stand-in is only reached by calls that no watched code has answered. */
    private Error calledUnwatched(String method) {
        boolean sameThread = replaying.equals(Thread.currentThread());
        if (sameThread && wiring.isBuildingModel()) {
            return new ReplayStopped("a constructor calls " + method);
        }
        String caller = Jdk.callers().stream()
                .filter(type -> !type.getName().startsWith("io.github.seamline.internal.") && !TypeNames.isProxy(type))
                .map(Class::getName)
                .filter(name -> !name.endsWith(CollaboratorTypes.STAND_IN_SUFFIX))
                .findFirst()
                .orElse("the JVM");
        String advice = sameThread
                ? ", where calls are not watched. Put that class, or the one that leads to it,"
                : " on another thread, where calls are not watched. Put the class that starts that work";
        return progress.stop(ReplayDifference.of(
                method + " was called from " + caller + advice + " in outside, and record again", positions.here()));
    }
}
