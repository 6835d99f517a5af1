package io.github.seamline.internal.pass;

import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.spi.WatchedMember;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of a watched method. It tells the passes for which it is inside code what it does. */
@SuppressWarnings("ReferenceEquality")
public final class MethodActivation extends CallingActivation {
    private final WatchedMember member;
    private final @Nullable Object self;

    private List<PassStarter> starting = Collections.emptyList();

    /** The passes that end with this run, and those for which it is a callback. */
    private List<Pass> ending = NONE;

    private List<Pass> calledBack = NONE;

    /** The passes for which it is outside code, and which hear of the static fields that it reads. */
    private List<Pass> overhearing = NONE;

    private boolean hosting;

    /** The run of the method as the source has it: this one, unless AspectJ has moved that method's body here. */
    private MethodActivation written = this;

    private MethodActivation(ThreadPasses thread, WatchedMember member, @Nullable Object self) {
        super(thread);
        this.member = member;
        this.self = self;
    }

    static @Nullable MethodActivation enter(
            ThreadPasses thread, WatchedMember member, @Nullable Object self, List<PassStarter> wishes) {
        MethodActivation run = new MethodActivation(thread, member, self);
        for (int i = 0; i < thread.open.size() && run.passes.size() < thread.open.size(); i++) {
            Pass pass = thread.open.get(i);
            if (!pass.isInside() && self != null && pass.isCallback(self, member.name)) {
                run.calledBack = plus(run.calledBack, pass);
            } else if (!pass.isInside() && pass.hearsOutsideReads()) {
                run.overhearing = plus(run.overhearing, pass);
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
        return run.passes.isEmpty() && run.overhearing.isEmpty() && !run.wantsArguments() && !run.hosting ? null : run;
    }

    /** Returns an activation for a call that no watched code makes: that of a method reference, or an answered one. */
    static MethodActivation ofReference(WatchedMember callee) {
        return new MethodActivation(ThreadPasses.current(), callee, null);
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
        if (self instanceof Enum) {
            pass.enters((Enum<?>) self);
        }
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
    public @Nullable Object readStatic(WatchedMember site, @Nullable Object value) {
        StaticField field = StaticField.of(site, Passes.started());
        Object answer = PROCEED;
        for (int i = 0; i < passes.size() && field.isRecordable(); i++) {
            answer = passes.get(i).readStatic(field, value);
        }
        for (int i = 0; i < overhearing.size(); i++) {
            overhearing.get(i).readOutside(field.name, value);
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
    public boolean compare(Object first, Object second) {
        boolean same = false;
        for (int i = 0; i < passes.size() && !(first instanceof Enum); i++) {
            same |= passes.get(i).compare(first, second);
        }
        return same;
    }

    @Override
    public void passesTypeTest(Object instance) {
        for (int i = 0; i < passes.size(); i++) {
            passes.get(i).passesTypeTest(instance);
        }
    }

    @Override
    public void branch(int number) {
        for (int i = 0; i < passes.size(); i++) {
            passes.get(i).branch(number);
        }
    }
}
