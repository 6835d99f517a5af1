package io.github.seamline.internal.lifecycle;

import io.github.seamline.internal.scope.Member;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The injections that the set-up methods of one test class have made. Each test gets a fresh copy of them, and one test
 * at least must reach each. That is asked only if every test ran and passed, since any other may be the one that does.
 */
public final class ClassSetUp {
    private final @Nullable ClassSetUp enclosing;
    private final Set<Object> testsBegun = new HashSet<>();

    /** What is left of the enclosing class's injections. That class, not this one, asks that they be reached. */
    private List<Member> inherited = new ArrayList<>();

    private List<Member> own = new ArrayList<>();
    private boolean waived;

    /** Starts with the injections of the class that this one is nested in, if there is one. */
    public ClassSetUp(@Nullable ClassSetUp enclosing) {
        this.enclosing = enclosing;
        if (enclosing != null) {
            inherited = enclosing.injections();
        }
    }

    /** Returns whether the class's own set-up has left any injection for its tests. */
    public synchronized boolean hasInjections() {
        return !own.isEmpty();
    }

    /** Notes that a test has begun. The runner chooses what stands for a test, such as its {@code Method}. */
    public synchronized void noteBegun(Object test) {
        if (hasInjections()) {
            testsBegun.add(test);
        }
        if (enclosing != null) {
            enclosing.noteBegun(test);
        }
    }

    /** Notes that a test failed, was skipped or was left out, and so may have stopped short of an injection. */
    public synchronized void waive() {
        waived = true;
        if (enclosing != null) {
            enclosing.waive();
        }
    }

    /**
     * Returns what the class fails with once its tests have ended, or null.
     *
     * @param tests all that the class declares, as given to {@link #noteBegun}; one that never began was filtered out
     */
    public synchronized @Nullable Throwable judge(Collection<?> tests) {
        Verdict verdict = new Verdict();
        if (testsBegun.containsAll(tests)) {
            addUnreached(verdict);
        }
        return verdict.joinedWith(null);
    }

    synchronized void addUnreached(Verdict verdict) {
        for (Member injection : own) {
            String complaint = waived ? null : injection.whyUnreached();
            if (complaint != null) {
                verdict.addUnreached(complaint + " One test of the class must reach it, and none did.");
            }
        }
    }

    /** Returns what each test gets a copy of, oldest first. */
    synchronized List<Member> injections() {
        List<Member> all = new ArrayList<>(inherited);
        all.addAll(own);
        return all;
    }

    /** Gives a further set-up method copies of all injections so far, and returns those of the inherited ones. */
    synchronized List<Member> copyTo(TestScope scope) {
        List<Member> inheritedCopies = scope.addCopies(inherited);
        scope.addCopies(own);
        return inheritedCopies;
    }

    /** Keeps what is live at the end of a set-up method, which began with {@code inheritedCopies} among others. */
    synchronized void keep(List<Member> live, List<Member> inheritedCopies) {
        inherited = new ArrayList<>(live);
        inherited.retainAll(inheritedCopies);
        own = new ArrayList<>(live);
        own.removeAll(inheritedCopies);
    }
}
