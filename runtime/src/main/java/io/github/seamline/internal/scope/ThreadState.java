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

    /** The time limit of the method that this thread was created for. Once that is exceeded, the thread is a stray. */
    private @Nullable TimeLimit startedUnder;

    /** The thread, once it has asked {@link #current(ThreadState)}. An inherited state is made before its thread runs. */
    private @Nullable Thread owner;

    private ThreadState() {}

    /** Returns the calling thread's state, more quickly than {@link #current()} if it is the one that is guessed. */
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
     * For a thread that a runner has created for a whole test, in order to give up on it after a time. Returns a task
     * that any thread may run if it has, which keeps this one away from all later tests.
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
