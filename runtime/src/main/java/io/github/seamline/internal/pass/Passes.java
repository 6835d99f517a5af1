package io.github.seamline.internal.pass;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.boundary.WorldCalls;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.spi.Activation;
import io.github.seamline.internal.spi.AgentLink;
import io.github.seamline.internal.spi.WatchListener;
import io.github.seamline.internal.spi.WatchedMember;
import io.github.seamline.internal.spi.Watcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hears from all watched code, and finds the passes that each run of a method belongs to. */
public final class Passes implements WatchListener {
    private static final Passes INSTANCE = new Passes();
    private static final Pattern HARMLESS_WRITER = Pattern.compile(
            "(java.util.logging|org.slf4j|ch.qos.logback|org.apache.(log4j|logging|commons.logging)"
                    + "|org.jboss.logging|org.jacoco|org.mockito|net.bytebuddy|sun.instrument|io.github.seamline.internal.(engine|index|snapshot|recording))\\..*");

    private static volatile @Nullable Watcher watcher;
    private static volatile PassStarter[] starters = {};

    private Passes() {}

    /** Returns the agent's stage for regions, after starting it. The text of {@code need} begins a refusal. */
    public static Watcher watcher(Object need) {
        Watcher known = watcher;
        return known != null ? known : start(AgentLink.require(need).watcher(), false);
    }

    /** Starts the agent's stage for regions. */
    public static Watcher start(Watcher stage, boolean branches) {
        // The agent asks this while it weaves, when no further class should have to be loaded.
        INSTANCE.mayCross("java.lang.Math", "random");
        ThreadPasses.current();
        watcher = stage;
        new InjectionsInPasses().install();
        try {
            stage.start(INSTANCE, branches);
        } catch (RuntimeException e) {
            watcher = null;
            throw e;
        }
        return stage;
    }

    public static synchronized void add(PassStarter starter) {
        PassStarter[] more = Arrays.copyOf(starters, starters.length + 1);
        more[starters.length] = starter;
        starters = more;
    }

    public static synchronized void remove(PassStarter starter) {
        starters =
                Arrays.stream(starters).filter(other -> !other.equals(starter)).toArray(PassStarter[]::new);
    }

    static Watcher started() {
        return Objects.requireNonNull(watcher);
    }

    @Override
    public boolean mayCross(String owner, String method) {
        return WorldCalls.mayCross(owner, method);
    }

    @Override
    public @Nullable Activation enter(WatchedMember member, @Nullable Object self) {
        ThreadPasses thread = ThreadPasses.current();
        PassStarter[] wishes = starters;
        if ((thread.open.isEmpty() && wishes.length == 0) || thread.suspended > 0) {
            return null;
        } else if (member.kind == WatchedMember.MemberKind.CLASS_INITIALISER) {
            return thread.open.isEmpty() ? null : Interlude.initialiser(thread);
        } else if (thread.initialising > 0) {
            return null;
        } else if (member.kind == WatchedMember.MemberKind.LAZY_LOAD) {
            return thread.open.isEmpty() || self == null ? null : Interlude.lazyLoad(thread, self);
        }
        List<PassStarter> concerned = concerned(member, wishes);
        if ((thread.open.isEmpty() && concerned.isEmpty()) || ThreadState.current().dispatching) {
            return null;
        }
        return MethodActivation.enter(thread, member, self, concerned);
    }

    @Override
    public void reachWorld(String action) {
        ThreadPasses thread = ThreadPasses.current();
        Pass replay = thread.guarded;
        List<Pass> recordings = thread.suspended > 0 ? Collections.emptyList() : thread.inside();
        List<Pass> inside = replay != null ? Collections.singletonList(replay) : recordings;
        if (inside.isEmpty() || ThreadState.current().dispatching) {
            return;
        }
        Class<?> called = null;
        for (Class<?> type : Jdk.callers()) {
            if (HARMLESS_WRITER.matcher(type.getName()).matches() || ClassLoader.class.isAssignableFrom(type)) {
                return;
            } else if (started().isInProject(type) && called != null) {
                // A class initialiser cannot be answered, but the calls that set it off can.
                Class<?> culprit = thread.initialising > 0 || thread.suspended > 0 ? type : called;
                String advice = "inside code " + action + " through " + culprit.getName() + ", called from "
                        + type.getName() + ". Put " + culprit.getSimpleName() + ".class in outside, and record again";
                inside.forEach(pass -> pass.reachWorld(advice));
                return;
            }
            called = type;
        }
    }

    private static List<PassStarter> concerned(WatchedMember member, PassStarter[] wishes) {
        if (wishes.length == 0) {
            return Collections.emptyList();
        }
        Object cached = member.starters;
        if (!(cached instanceof Concern) || ((Concern) cached).among != wishes) {
            cached = new Concern(wishes, member);
            member.starters = cached;
        }
        return ((Concern) cached).concerned;
    }

    /** Which of the current wishes concern one method. */
    private static final class Concern {
        final PassStarter[] among;
        final List<PassStarter> concerned = new ArrayList<>(0);

        Concern(PassStarter[] among, WatchedMember method) {
            this.among = among;
            for (PassStarter wish : among) {
                PassStarter starter = method.name.startsWith("<") ? null : wish.forMethod(Callee.of(method, started()));
                if (starter != null) {
                    concerned.add(starter);
                }
            }
        }
    }
}
