package io.github.seamline.internal.region;

import io.github.seamline.Frame;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.pass.MethodActivation;
import io.github.seamline.internal.pass.Pass;
import io.github.seamline.internal.pass.PassStarter;
import io.github.seamline.internal.pass.ThreadPasses;
import io.github.seamline.internal.record.RecordingPass;
import io.github.seamline.internal.record.RegionPlan;
import io.github.seamline.internal.record.TestRecorder;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.spi.Variable;
import io.github.seamline.internal.verb.Verbs;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Records the passes through a stretch during one test. */
final class StretchRecorder extends TestRecorder {
    private final Stretch stretch;

    /** The recorders that are installed: this one, or the copies that each test gets of one from a class's set-up. */
    private final List<StretchRecorder> installed;

    private final Map<Pass, StretchLocals> underWay;

    StretchRecorder(
            Stretch stretch, RegionPlan plan, String name, TestScope scope, @Nullable StretchRecorder original) {
        super(plan, name, scope, original);
        this.stretch = stretch;
        this.installed = original == null ? new CopyOnWriteArrayList<>() : original.installed;
        this.underWay = original == null ? Collections.synchronizedMap(new WeakHashMap<>()) : original.underWay;
    }

    void inject() {
        Verbs.evalAt(
                stretch.from.optional(),
                frame -> installed.stream()
                        .filter(recorder -> ThreadState.current().sees(recorder.scope, false))
                        .findFirst()
                        .ifPresent(recorder -> recorder.enter(frame)));
        if (stretch.end != null) {
            Verbs.evalAt(stretch.to.optional(), this::leave);
        }
    }

    private void enter(Frame frame) {
        ThreadPasses thread = ThreadPasses.current();
        MethodActivation host = thread.host();
        if (host == null || thread.isReplaying() || thread.isInsidePassOf(this)) {
            return;
        }
        StretchLocals locals = new StretchLocals(stretch);
        ClassLookup classes = new ClassLookup(region.type.getClassLoader());
        Map<String, Class<?>> types = new HashMap<>();
        for (Variable variable : Stretch.variables(stretch.start)) {
            Class<?> type = classes.find(Callee.typeNames(variable.descriptor).get(0));
            types.put(variable.name, type == null ? Object.class : type);
        }
        RecordingPass pass = newPass(host.method().name);
        if (keepIf(
                        pass.begin(
                                region.type,
                                host.self(),
                                locals.inputs(frame),
                                local -> types.getOrDefault(local, Object.class)),
                        pass)
                != null) {
            underWay.put(pass, locals);
            host.attach(pass, this);
        }
    }

    private void leave(Frame frame) {
        MethodActivation host = ThreadPasses.current().host();
        for (Pass pass : host == null ? Collections.<Pass>emptyList() : host.attached()) {
            StretchLocals locals = underWay.remove(pass);
            if (host != null && locals != null && host.detach(pass)) {
                ((RecordingPass) pass).end(locals.outputs(frame, Collections.emptySet()));
            }
        }
    }

    @Override
    public @Nullable PassStarter forMethod(Callee method) {
        return method.owner() == region.type ? this : null;
    }

    @Override
    public boolean startsMidway() {
        return true;
    }

    @Override
    public void install() {
        installed.add(this);
        super.install();
    }

    @Override
    public void uninstall() {
        super.uninstall();
        installed.remove(this);
    }

    @Override
    protected TestRecorder copyFor(TestScope other) {
        return new StretchRecorder(stretch, region, name, other, this);
    }
}
