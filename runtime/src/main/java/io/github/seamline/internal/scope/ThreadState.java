package io.github.seamline.internal.scope;

import org.jspecify.annotations.Nullable;

/** What Seamline knows of one thread. A new thread inherits the scope of the thread that creates it. */
public final class ThreadState {
    private static final InheritableThreadLocal<ThreadState> CURRENT = new InheritableThreadLocal<ThreadState>() {
        @Override
        protected ThreadState initialValue() {
            return new ThreadState();
        }

        @Override
        protected ThreadState childValue(ThreadState parent) {
            ThreadState child = new ThreadState();
            child.bound = parent.bound;
            child.startedUnder = parent.hasOutlivedItsTest() ? parent.startedUnder : parent.running;
            return child;
        }
    };

    /** Whether the thread is carrying out injections, during which it triggers no others. */
    public boolean dispatching;

    /** The scope that this thread opened last, or else inherited. It may have closed since. */
    private @Nullable TestScope bound;

    /** The time limit of the method that this thread is waiting for or running. */
    private @Nullable TimeLimit running;

    /**
     * The time limit of the test method that this thread was created for. Once that is exceeded the runner has given up
     * on the thread, and no later test's injections fire on it.
     */
    private @Nullable TimeLimit startedUnder;

    /**
     * The thread that this state belongs to. It is set when that thread first calls {@link #current(ThreadState)}, and
     * not at creation, because an inherited state is created by the parent thread.
     */
    private @Nullable Thread owner;

    private ThreadState() {}

    /**
     * Returns the calling thread's state. If {@code guess} is that state, this saves the lookup of {@link #current()}.
     */
    public static ThreadState current(@Nullable ThreadState guess) {
        if (guess != null && guess.owner == Thread.currentThread()) {
            return guess;
        }
        ThreadState state = CURRENT.get();
        state.owner = Thread.currentThread();
        return state;
    }

    /** Returns the calling thread's state. */
    public static ThreadState current() {
        return CURRENT.get();
    }

    /** Returns whether a scope's injection fires on this thread. Ask this first, and then whether it is still live. */
    public boolean sees(TestScope owner, boolean onAnyThread) {
        owner.prepareUse();
        TestScope own = bound;
        if (own == owner) {
            return true;
        }
        return !hasOutlivedItsTest() && (onAnyThread || owner.onEveryThread || (own != null && own.isWithin(owner)));
    }

    /** Notes that a test method begins. If it has a time-out, the runner creates a thread for its body next. */
    public void beginMethod() {
        running = new TimeLimit();
    }

    /** Notes that the method has ended. If it timed out, its body's thread is kept away from all later tests. */
    public void endMethod(boolean timedOut) {
        if (running != null) {
            running.exceeded = timedOut;
            running = null;
        }
    }

    /**
     * Notes that a runner has created this thread for one whole test with a time-out. Returns a task to run, on any
     * thread, if the test times out. After that, no later test's injections fire on this thread.
     */
    public Runnable limitTime() {
        TimeLimit limit = new TimeLimit();
        startedUnder = limit;
        return () -> limit.exceeded = true;
    }

    boolean hasOutlivedItsTest() {
        return startedUnder != null && startedUnder.exceeded;
    }

    void bind(TestScope scope) {
        bound = scope;
    }

    @Nullable
    TestScope bound() {
        return bound;
    }

    @Nullable
    TestScope innermostOpen() {
        TestScope scope = bound;
        while (scope != null && !scope.isOpen()) {
            scope = scope.parent();
        }
        return scope;
    }

    /** Shared by a thread that runs a test method and the threads that it creates itself meanwhile. */
    private static final class TimeLimit {
        volatile boolean exceeded;
    }
}
