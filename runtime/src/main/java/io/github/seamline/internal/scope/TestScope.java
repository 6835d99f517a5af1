package io.github.seamline.internal.scope;

import io.github.seamline.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Owns the injections of one test, and what went wrong with them. Once closed it refers to nothing of the user's. */
public final class TestScope implements Scope {
    /** What a scope was opened for. */
    public enum Purpose {
        /** One run of one test, with its set-up and tear-down methods. */
        INVOCATION,
        /** A method that sets up a class, whose injections are copied to each test. */
        CLASS_SET_UP,
        /** A method that tears down a class, which may clear but has no test to inject into. */
        CLASS_TEAR_DOWN,
        /** A call of {@code open()}. */
        BY_HAND
    }

    private static final int MOST_FAILURES = 5;

    /** Whether injections fire on all threads, as they do while no other test can be under way. */
    volatile boolean onEveryThread;

    private final Purpose purpose;
    private final @Nullable TestScope parent;
    private final boolean parallel;
    private final ThreadState opener = ThreadState.current();
    private final List<Member> members = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private @Nullable Timeline timeline;
    private volatile @Nullable Runnable beforeEachUse;

    /** Null once the scope is closed. */
    private volatile @Nullable Class<?> testClass;

    private TestScope(Purpose purpose, Class<?> testClass, @Nullable TestScope parent, boolean parallel) {
        this.purpose = purpose;
        this.testClass = testClass;
        this.parent = parent;
        this.parallel = parallel || (parent != null && parent.parallel);
    }

    /** Opens a scope on the calling thread. The injections of {@code parent} go on firing inside it. */
    public static TestScope open(Purpose purpose, Class<?> testClass, @Nullable TestScope parent, boolean parallel) {
        TestScope scope = new TestScope(purpose, testClass, parent, parallel);
        OpenScopes.add(scope);
        scope.opener.bind(scope);
        return scope;
    }

    /** Opens a scope for {@code open()}. */
    public static TestScope openByHand(Class<?> caller) {
        return open(Purpose.BY_HAND, caller, enclosing(), false);
    }

    /** Returns the scope that a new one on the calling thread lies inside, if any. */
    public static @Nullable TestScope enclosing() {
        ThreadState thread = ThreadState.current();
        TestScope scope = thread.innermostOpen();
        // A runner's worker may inherit the scope of whichever test made its pool grow, and is no part of that test.
        while (scope != null && scope.purpose == Purpose.BY_HAND && scope.opener != thread) {
            scope = scope.parent;
        }
        return scope;
    }

    /** Makes this the scope of the calling thread, as it is of the thread that opened it. */
    public void bindCallingThread() {
        ThreadState.current().bind(this);
    }

    /** Sets a task to run whenever a verb or a hit is about to use this scope; null sets none. */
    public void beforeEachUse(@Nullable Runnable task) {
        beforeEachUse = task;
    }

    public Purpose purpose() {
        return purpose;
    }

    public @Nullable TestScope parent() {
        return parent;
    }

    /** Returns the test's class, or null once the scope is closed. */
    public @Nullable Class<?> testClass() {
        return testClass;
    }

    /** Returns whether injections are confined to the test's own threads at present. */
    public boolean isConfined() {
        return !onEveryThread;
    }

    /** Installs an injection in place of those that it replaces. Returns false if the scope has closed. */
    public synchronized boolean add(Member member) {
        if (!isOpen()) {
            return false;
        }
        // The new injection is installed before the old ones are removed. So the join point stays armed, and a thread
        // that arrives meanwhile finds at least one of them.
        member.install();
        for (int i = members.size() - 1; i >= 0; i--) {
            if (member.replaces(members.get(i))) {
                withdraw(i);
            }
        }
        members.add(member);
        return true;
    }

    /** Installs a fresh copy of each of another scope's injections, and returns the copies. */
    public List<Member> addCopies(List<Member> originals) {
        List<Member> copies = new ArrayList<>();
        for (Member original : originals) {
            Member copy = original.afresh(this);
            add(copy);
            copies.add(copy);
        }
        return copies;
    }

    /** Takes away some injections, which then need not be reached. */
    public synchronized void remove(Predicate<Member> which) {
        for (int i = members.size() - 1; i >= 0; i--) {
            if (which.test(members.get(i))) {
                withdraw(i);
            }
        }
    }

    /** Returns the injections, oldest first. */
    public synchronized List<Member> members() {
        return new ArrayList<>(members);
    }

    /** Returns the record of hits, which starts with the first injection. */
    public synchronized Timeline timeline() {
        if (timeline == null) {
            timeline = new Timeline();
        }
        return timeline;
    }

    /** Notes a failure at a hit. It fails the test whatever the code under test does with it. */
    public synchronized void fail(Failure failure) {
        if (isOpen() && failures.size() < MOST_FAILURES && !failures.contains(failure)) {
            failures.add(failure);
        }
    }

    /**
     * Collects what has gone wrong since the last call, here and in scopes left open inside.
     *
     * @param settle whether each injection must have been reached by now
     */
    public Verdict verify(boolean settle) {
        Verdict verdict = new Verdict();
        addTo(verdict, settle);
        return verdict;
    }

    /** Does the same as {@link #verify}, but adds to a verdict that has been begun. */
    public void addTo(Verdict verdict, boolean settle) {
        addOwnTo(verdict, settle);
        for (TestScope inner : OpenScopes.inside(this)) {
            inner.addOwnTo(verdict, settle);
        }
    }

    /** Returns whether a scope that was opened inside this one is still open. */
    public boolean hasOpenScopeInside() {
        return !OpenScopes.inside(this).isEmpty();
    }

    /** Clears this scope and those left open inside it, without verifying. */
    public void discard() {
        for (TestScope inner : OpenScopes.inside(this)) {
            inner.clear();
        }
        clear();
    }

    @Override
    public void close() {
        Verdict verdict = verify(true);
        discard();
        verdict.raise();
    }

    void prepareUse() {
        Runnable task = beforeEachUse;
        if (task != null) {
            task.run();
        }
    }

    boolean isOpen() {
        return testClass != null;
    }

    boolean isParallel() {
        return parallel;
    }

    boolean isWithin(TestScope outer) {
        return this == outer || (parent != null && parent.isWithin(outer));
    }

    private void withdraw(int index) {
        Member member = members.remove(index);
        member.excuse();
        member.uninstall();
    }

    private synchronized void addOwnTo(Verdict verdict, boolean settle) {
        verdict.addFailures(failures);
        failures.clear();
        if (settle) {
            for (Member member : members) {
                verdict.addUnreached(member.settle());
            }
        }
        if (timeline != null) {
            verdict.addTimeline(timeline);
        }
    }

    private void clear() {
        synchronized (this) {
            testClass = null;
            for (Member member : members) {
                member.uninstall();
            }
            members.clear();
            failures.clear();
            timeline = null;
            beforeEachUse = null;
        }
        OpenScopes.remove(this);
    }
}
