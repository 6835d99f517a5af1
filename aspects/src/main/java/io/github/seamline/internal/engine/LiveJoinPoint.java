package io.github.seamline.internal.engine;

import io.github.seamline.internal.bridge.Hit;
import io.github.seamline.internal.bridge.HitFactory;
import io.github.seamline.internal.bridge.JoinPointSwitch;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Variable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A join point at run time: the runtime arms it, and woven code has it make hits. */
class LiveJoinPoint extends HitFactory implements JoinPoint {
    private static final Map<String, LiveJoinPoint> BY_KEY = new ConcurrentHashMap<>();

    final JoinPointLayout layout;

    /** For each variable, the first character of its descriptor. */
    final char[] kinds;

    /** For each variable, its index among a hit's primitives or references; -1 if it is not carried. */
    final int[] positions;

    final int primitives;
    final int references;
    volatile @Nullable Consumer<Arrival> receiver;

    final JoinPointSwitch joinPointSwitch;

    /**
     * An earlier hit, which its thread may use again once it is over. Allocating is most of what a hit in a hot loop costs.
     * The field needs no lock, since any other thread reads only the hit's final field that names the thread.
     */
    private @Nullable LiveHit reusable;

    LiveJoinPoint(JoinPointLayout layout) {
        this.layout = layout;
        this.joinPointSwitch = JoinPointSwitch.of(layout.key);
        kinds = new char[layout.variables.size()];
        positions = new int[kinds.length];
        for (int i = 0; i < kinds.length; i++) {
            kinds[i] = layout.variables.get(i).descriptor.charAt(0);
            positions[i] = -1;
        }
        int primitive = 0;
        int reference = 0;
        for (int index : layout.carried()) {
            positions[index] = kinds[index] == 'L' || kinds[index] == '[' ? reference++ : primitive++;
        }
        this.primitives = primitive;
        this.references = reference;
    }

    static LiveJoinPoint of(JoinPointLayout layout) {
        if (!BY_KEY.containsKey(layout.key)) {
            BY_KEY.putIfAbsent(
                    layout.key, layout.operation == null ? new LiveJoinPoint(layout) : new OperationJoinPoint(layout));
        }
        return Objects.requireNonNull(BY_KEY.get(layout.key));
    }

    static boolean isArmed(JoinPointLayout layout) {
        LiveJoinPoint joinPoint = BY_KEY.get(layout.key);
        return joinPoint != null && joinPoint.isArmed();
    }

    boolean isArmed() {
        return receiver != null;
    }

    /** Returns the index of the variable with an id, or -1. */
    int indexOf(int id) {
        int index = layout.ids.length - 1;
        while (index >= 0 && layout.ids[index] != id) {
            index--;
        }
        return index;
    }

    @Override
    public Hit open(Class<?> declaringClass) {
        LiveHit last = reusable;
        return last != null && last.tryReuse(declaringClass) ? last : newHit(declaringClass, last);
    }

    private LiveHit newHit(Class<?> declaringClass, @Nullable LiveHit last) {
        LiveHit hit = new LiveHit(this, declaringClass);
        // Only one thread reuses its hits here. If several took turns, they would fight over this field.
        if (receiver != null && (last == null || last.isOfThisThread())) {
            reusable = hit;
        }
        return hit;
    }

    @Override
    public synchronized void arm(@Nullable Consumer<Arrival> newReceiver) {
        receiver = newReceiver;
        reusable = null;
        joinPointSwitch.set(newReceiver == null ? null : this);
    }

    @Override
    public List<Variable> variables() {
        return layout.variables;
    }

    @Override
    public @Nullable String whyNoThis() {
        return layout.whyNoThis;
    }

    @Override
    public List<Set<String>> enclosingLocals() {
        return layout.enclosingLocals;
    }

    @Override
    public List<String> staticImports() {
        return layout.staticImports;
    }

    @Override
    public String returnDescriptor() {
        return layout.returnDescriptor;
    }

    @Override
    public @Nullable String whyNoReturn() {
        return layout.whyNoReturn;
    }

    @Override
    public @Nullable String answerDescriptor() {
        return null;
    }

    @Override
    public @Nullable String whyNoAnswer() {
        return "There is no call or field access to leave out there. Use call(...), fieldRead(...) or fieldWrite(...) as the point, or skipAt or returnAt here.";
    }

    @Override
    public @Nullable String whyNoThrow() {
        return layout.whyNoThrow;
    }
}
