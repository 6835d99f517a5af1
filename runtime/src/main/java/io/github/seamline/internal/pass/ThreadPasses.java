package io.github.seamline.internal.pass;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The passes that are under way on one thread. One region may well be called inside another. */
public final class ThreadPasses {
    private static final ThreadLocal<ThreadPasses> CURRENT = ThreadLocal.withInitial(ThreadPasses::new);

    final List<Pass> open = new ArrayList<>(2);

    /** For each open pass, the wish that it serves. */
    final List<@Nullable PassStarter> starters = new ArrayList<>(2);

    /** The running methods in which a stretch may begin, innermost first. */
    final Deque<MethodActivation> hosts = new ArrayDeque<>(2);

    /** The proxy that each lambda has been given, so that outside code always sees the same one. */
    @Nullable
    IdentityHashMap<Object, Object> proxies;

    /** How many class initialisers are running. They run once in a JVM, and so are no part of any pass. */
    int initialising;

    /** Above zero while Seamline or Hibernate is at work, and the program's code that they run is no part of any pass. */
    int suspended;

    /** The replay that is stopped if the thread reaches the world, also while its objects are being built. */
    @Nullable
    Pass guarded;

    private boolean replaying;

    private ThreadPasses() {}

    public static ThreadPasses current() {
        return CURRENT.get();
    }

    public void suspend() {
        suspended++;
    }

    public void resume() {
        suspended--;
    }

    /** Returns whether a replay is under way on this thread, during which nothing is recorded. */
    public boolean isReplaying() {
        return replaying;
    }

    /** Runs code with a thread's state all to itself, as a replay needs it. */
    public static <T> T replaying(Function<ThreadPasses, T> code) {
        ThreadPasses outer = CURRENT.get();
        ThreadPasses own = new ThreadPasses();
        own.replaying = true;
        CURRENT.set(own);
        try {
            return code.apply(own);
        } finally {
            CURRENT.set(outer);
        }
    }

    public void guardWorldFor(@Nullable Pass replay) {
        guarded = replay;
    }

    public void add(Pass pass, @Nullable PassStarter starter) {
        open.add(pass);
        starters.add(starter);
    }

    public void remove(Pass pass) {
        int index = open.indexOf(pass);
        if (index >= 0) {
            open.remove(index);
            starters.remove(index);
        }
        proxies = open.isEmpty() ? null : proxies;
    }

    /** Returns the innermost running method in which a stretch may begin, or null. */
    public @Nullable MethodActivation host() {
        return hosts.peek();
    }

    List<Pass> inside() {
        List<Pass> inside = new ArrayList<>(open.size());
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i).isInside()) {
                inside.add(open.get(i));
            }
        }
        return inside;
    }

    /** Returns whether the running code is inside a pass that serves a wish, as it is when a region calls itself. */
    public boolean isInsidePassOf(PassStarter starter) {
        for (int i = 0; i < open.size(); i++) {
            if (starter.equals(starters.get(i)) && open.get(i).isInside()) {
                return true;
            }
        }
        return false;
    }
}
