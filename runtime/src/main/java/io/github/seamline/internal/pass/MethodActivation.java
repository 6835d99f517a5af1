package io.github.seamline.internal.pass;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.ReflectiveCall;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.spi.Activation;
import io.github.seamline.internal.spi.WatchedMember;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of a watched method. It tells the passes for which it is inside code what it does. */
@SuppressWarnings("ReferenceEquality")
public final class MethodActivation implements Activation {
    private static final List<Pass> NONE = Collections.emptyList();

    private final ThreadPasses thread;
    private final WatchedMember member;
    private final @Nullable Object self;
    private final List<Pass> passes;

    private List<PassStarter> starting = Collections.emptyList();

    /** The passes that end with this run, those for which it is a callback, and those for which it is in a call. */
    private List<Pass> ending = NONE;

    private List<Pass> calledBack = NONE;
    private List<Pass> calling = NONE;
    private boolean hosting;

    /** The run of the method as the source has it: this one, unless AspectJ has moved that method's body here. */
    private MethodActivation written = this;

    /** Whether the call that is under way is made by reflection, which wraps what it throws. */
    private boolean reflecting;

    private MethodActivation(ThreadPasses thread, WatchedMember member, @Nullable Object self) {
        this.thread = thread;
        this.member = member;
        this.self = self;
        this.passes = thread.inside();
    }

    static @Nullable MethodActivation enter(
            ThreadPasses thread, WatchedMember member, @Nullable Object self, List<PassStarter> wishes) {
        MethodActivation run = new MethodActivation(thread, member, self);
        for (int i = 0; i < thread.open.size() && self != null && run.passes.size() < thread.open.size(); i++) {
            Pass pass = thread.open.get(i);
            if (!pass.isInside() && pass.isCallback(self, member.name)) {
                run.calledBack = plus(run.calledBack, pass);
            }
        }
        for (int i = 0; i < wishes.size(); i++) {
            PassStarter wish = wishes.get(i);
            if (wish.startsMidway()) {
                run.hosting = true;
            } else if (!thread.isReplaying() && wish.startsAt(run.method(), self) && !thread.isInsidePassOf(wish)) {
                run.starting = plus(run.starting, wish);
            }
        }
        if (run.hosting) {
            run.written = run.methodWhoseBodyThisIs();
            thread.hosts.push(run);
        }
        run.passes.forEach(run::arrive);
        return run.passes.isEmpty() && !run.wantsArguments() && !run.hosting ? null : run;
    }

    /** Returns an activation for a call that no watched code makes: that of a method reference, or an answered one. */
    static MethodActivation ofReference(WatchedMember callee) {
        return new MethodActivation(ThreadPasses.current(), callee, null);
    }

    @SuppressWarnings("MixedMutabilityReturnType") // No caller changes the list.
    private static <T> List<T> plus(List<T> list, T more) {
        if (list.isEmpty()) {
            return Collections.singletonList(more);
        }
        List<T> longer = new ArrayList<>(list);
        longer.add(more);
        return longer;
    }

    /** Returns the running method. */
    public Callee method() {
        return Callee.of(written.member, Passes.started());
    }

    /** Returns {@code this} of the running method. */
    public @Nullable Object self() {
        return written.self;
    }

    /** For around advice, AspectJ moves the body of {@code pay} into a static method such as {@code pay_aroundBody0}. */
    private MethodActivation methodWhoseBodyThisIs() {
        int suffix = member.name.lastIndexOf("_aroundBody");
        if (suffix > 0) {
            String name = member.name.substring(0, suffix);
            for (MethodActivation host : thread.hosts) {
                if (host.member.name.equals(name) && host.member.owner.equals(member.owner)) {
                    return host;
                }
            }
        }
        return this;
    }

    /** Lets a pass begin in this run. It ends with it, unless it is detached before. */
    public void attach(Pass pass, @Nullable PassStarter starter) {
        thread.add(pass, starter);
        passes.add(pass);
        ending = plus(ending, pass);
        arrive(pass);
    }

    /** Takes a pass away that has ended in the middle of this run. Returns false if it did not begin in it. */
    public boolean detach(Pass pass) {
        if (!ending.contains(pass)) {
            return false;
        }
        ending = new ArrayList<>(ending);
        ending.remove(pass);
        passes.remove(pass);
        thread.remove(pass);
        return true;
    }

    /** Returns the passes that began in this run and have not ended. */
    public List<Pass> attached() {
        return ending;
    }

    private void arrive(Pass pass) {
        pass.branch(31 * member.owner.hashCode() + member.name.hashCode());
        if (member.kind == WatchedMember.MemberKind.OVERSIZED_METHOD) {
            pass.note(member.owner + "." + member.name
                    + " is too large to be watched, so its calls are not recorded. Split it");
        }
    }

    @Override
    public boolean wantsArguments() {
        return !starting.isEmpty() || !calledBack.isEmpty();
    }

    @Override
    public void begin(@Nullable Object[] arguments) {
        Callee method = method();
        for (Pass pass : calledBack) {
            pass.startCallback(Objects.requireNonNull(self), method.name, method.parameters(), arguments);
            passes.add(pass);
        }
        for (PassStarter wish : starting) {
            Pass pass = wish.start(method, self, arguments);
            if (pass != null) {
                attach(pass, wish);
            }
        }
    }

    @Override
    public void exit(@Nullable Object result, int line) {
        for (int i = 0; i < passes.size(); i++) {
            passes.get(i).leaves(member.in, line);
        }
        finish(result, null);
    }

    @Override
    public void fail(Throwable thrown) {
        endCalls(null, thrown);
        finish(null, thrown);
    }

    private void finish(@Nullable Object result, @Nullable Throwable thrown) {
        if (ending.isEmpty() && calledBack.isEmpty() && !hosting) {
            return;
        }
        boolean hasResult = !member.descriptor.endsWith(")V");
        for (Pass pass : calledBack) {
            pass.endCallback(hasResult, result, thrown);
        }
        for (Pass pass : ending) {
            thread.remove(pass);
            pass.end(hasResult, result, thrown);
        }
        if (hosting) {
            thread.hosts.remove(this);
        }
        calledBack = NONE;
        ending = NONE;
        hosting = false;
    }

    @Override
    public void caught(Throwable thrown) {
        endCalls(null, thrown);
        for (Pass pass : passes) {
            pass.branch(thrown.getClass().getName().hashCode());
            pass.caught();
        }
    }

    @Override
    public boolean wants(WatchedMember site, @Nullable Object target) {
        Callee callee = Callee.of(site, Passes.started());
        boolean wanted = false;
        for (int i = 0; i < passes.size(); i++) {
            Pass pass = passes.get(i);
            wanted |= pass.isInside()
                    && (callee.reflects
                            || pass.crossingOf(callee, target) != Boundary.Crossing.INSIDE
                            || callee.callsFunctions);
        }
        return wanted;
    }

    @Override
    public @Nullable Object call(WatchedMember site, @Nullable Object target, @Nullable Object[] arguments)
            throws Throwable {
        Callee callee = Callee.of(site, Passes.started());
        if (callee.reflects && target != null) {
            return callByReflection(callee, (Executable) target, arguments);
        }
        reflecting = false;
        Boundary.Crossing[] crossings = new Boundary.Crossing[passes.size()];
        for (int i = 0; i < crossings.length; i++) {
            Pass pass = passes.get(i);
            crossings[i] = pass.isInside() ? pass.crossingOf(callee, target, arguments) : Boundary.Crossing.INSIDE;
            if (crossings[i] == Boundary.Crossing.OUTSIDE && !thread.isReplaying()) {
                LambdaCallback.wrapAll(thread, pass, callee, arguments);
            }
        }
        for (int i = 0; i < crossings.length; i++) {
            if (crossings[i] != Boundary.Crossing.INSIDE) {
                Object answer = passes.get(i).startCall(callee, target, arguments, crossings[i]);
                if (answer != PROCEED) {
                    return answer;
                }
                calling = plus(calling, passes.get(i));
            }
        }
        for (int i = 0; i < crossings.length && callee.callsFunctions && calling.isEmpty(); i++) {
            WatchedReference.wrapCollaborators(passes.get(i), callee, arguments);
        }
        return PROCEED;
    }

    private @Nullable Object callByReflection(Callee site, Executable callee, @Nullable Object[] given)
            throws InvocationTargetException {
        ReflectiveCall call = ReflectiveCall.behind(site, callee, given);
        if (call == null || !wants(call.member, call.target)) {
            return PROCEED;
        }
        try {
            Object answer = call(call.member, call.target, call.arguments);
            // A lambda among the arguments may have been replaced by its proxy.
            given[given.length - 1] = call.arguments;
            reflecting = !calling.isEmpty();
            return answer;
        } catch (Throwable answer) {
            throw new InvocationTargetException(answer);
        }
    }

    @Override
    public void returned(@Nullable Object result) {
        List<Pass> called = calling;
        reflecting = false;
        calling = NONE;
        for (int i = 0; i < called.size(); i++) {
            called.get(i).endCall(result, null);
        }
    }

    /** A call that a constructor made may still be open too, since a constructor has no handler of Seamline's. */
    private void endCalls(@Nullable Object result, Throwable thrown) {
        boolean wrapped = reflecting && thrown instanceof InvocationTargetException;
        reflecting = false;
        for (Pass pass : passes) {
            if (calling.contains(pass) || !pass.isInside()) {
                pass.endCall(result, wrapped ? thrown.getCause() : thrown);
            }
        }
        calling = NONE;
    }

    @Override
    public @Nullable Object readStatic(WatchedMember site, @Nullable Object value) {
        StaticField field = StaticField.of(site, Passes.started());
        Object answer = PROCEED;
        for (int i = 0; i < passes.size() && field.isRecordable(); i++) {
            answer = passes.get(i).readStatic(field, value);
        }
        return answer;
    }

    @Override
    public boolean writeStatic(WatchedMember site, @Nullable Object value) {
        StaticField field = StaticField.of(site, Passes.started());
        boolean leftOut = false;
        for (int i = 0; i < passes.size() && field.isRecordable(); i++) {
            leftOut = passes.get(i).writeStatic(field, value);
        }
        return leftOut;
    }

    @Override
    public Object reference(WatchedMember site, Object function, @Nullable Object receiver) {
        Callee callee = Callee.of(site, Passes.started());
        boolean unbound = site.kind == WatchedMember.MemberKind.INSTANCE_CALL && receiver == null;
        boolean mayCross = unbound ? !passes.isEmpty() : wants(site, receiver);
        return mayCross ? new WatchedReference(function, callee, receiver).proxy(Passes.started()) : function;
    }

    @Override
    public void branch(int number) {
        for (int i = 0; i < passes.size(); i++) {
            passes.get(i).branch(number);
        }
    }
}
