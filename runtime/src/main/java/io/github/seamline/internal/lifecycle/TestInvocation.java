package io.github.seamline.internal.lifecycle;

import io.github.seamline.internal.scope.Member;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.TestScope.Purpose;
import io.github.seamline.internal.scope.Verdict;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of one test, from its set-up methods to its tear-down methods, and the scope that lasts as long.
 *
 * <p>A runner calls {@link #judgeSetUp} if set-up does not pass, {@link #judgeTest} if the test method ran,
 * {@link #judgeTearDown} after tear-down, and {@link #end} in any case. Each {@code judge} method returns what to fail
 * with, or null to leave the result as it is, passed or skipped.
 */
public final class TestInvocation {
    private final ScopeOpener opener;
    private final ClassSetUp setUp;
    private final TestScope scope;

    /** This test's copies of the class's injections. */
    private final List<Member> classInjections;

    /** Whether those are out of the scope at present, because each test that this one generates has its own. */
    private boolean generating;

    /** What has been collected from the scope and not yet reported. */
    private Verdict pending = new Verdict();

    private boolean bodyEnded;
    private boolean passed;
    private boolean foundFault;

    /** Opens the scope on the calling thread, with a fresh copy of what the class's set-up injected. */
    public TestInvocation(ScopeOpener opener, ClassSetUp setUp) {
        this(opener, setUp, setUp.injections());
    }

    private TestInvocation(ScopeOpener opener, ClassSetUp setUp, List<Member> toCopy) {
        this.opener = opener;
        this.setUp = setUp;
        this.scope = opener.open(Purpose.INVOCATION);
        this.classInjections = scope.addCopies(toCopy);
    }

    /** Judges a set-up that failed or was skipped. While set-up passes, what goes wrong is held against the test. */
    public synchronized @Nullable Throwable judgeSetUp(MethodResult result) {
        scope.addTo(pending, false);
        return report(result);
    }

    /**
     * Says that the runner will call the test method several times with no word in between, and report one result.
     *
     * @param repetitionsEnded rises each time that the method returns
     */
    public void expectRepetitions(IntSupplier repetitionsEnded) {
        scope.beforeEachUse(new Repetitions(scope, repetitionsEnded, this::addUnreached));
    }

    /**
     * Notes that the test method has ended, by when its injections must have been reached. A runner calls this if it
     * learns the test's result only after tear-down.
     */
    public synchronized void endBody(boolean skipped) {
        bodyEnded = true;
        scope.addTo(pending, !skipped);
    }

    /**
     * Judges the test method.
     *
     * @param lastOfClass whether all other tests of the class are known to have passed, so that this one answers for
     *     the class's injections that none has reached
     */
    public @Nullable Throwable judgeTest(MethodResult result, boolean lastOfClass) {
        scope.beforeEachUse(null);
        synchronized (this) {
            scope.addTo(pending, !bodyEnded && !result.isSkipped());
            if (lastOfClass && result.isPassed() && pending.isClean()) {
                setUp.addUnreached(pending);
            }
            if (generating) {
                generating = false;
                scope.addCopies(classInjections).forEach(Member::settle);
            }
            Throwable failure = report(result);
            passed = failure == null && result.isPassed();
            return failure;
        }
    }

    /** Judges a tear-down method. By the end of the last, what tear-down has injected must have been reached. */
    public synchronized @Nullable Throwable judgeTearDown(MethodResult result, boolean last) {
        scope.addTo(pending, last && passed && !result.isSkipped());
        return report(result);
    }

    /** Returns whether the test method has been judged, and passed. */
    public synchronized boolean hasPassed() {
        return passed;
    }

    /** Returns whether anything has been held against the test so far, beside what it threw by itself. */
    public synchronized boolean foundFault() {
        return foundFault;
    }

    /**
     * Begins a test that this one has generated. This test's injections go on firing in it, except those of the class's
     * set-up, of which it gets a copy of its own.
     */
    public synchronized TestInvocation beginGenerated() {
        if (!generating) {
            generating = true;
            classInjections.retainAll(scope.members());
            // Once settled, a copy can be taken away without counting as reached.
            classInjections.forEach(Member::settle);
            scope.remove(classInjections::contains);
        }
        return new TestInvocation(opener.inside(scope), setUp, classInjections);
    }

    /** Takes this test up again on the calling thread, which may have run other tests meanwhile. */
    public void resume() {
        scope.bindCallingThread();
    }

    /** Clears the scope. */
    public void end() {
        scope.discard();
    }

    private synchronized void addUnreached(String complaint) {
        pending.addUnreached(complaint);
    }

    private @Nullable Throwable report(MethodResult result) {
        Verdict verdict = pending;
        pending = new Verdict();
        foundFault |= !verdict.isClean();
        return result.joinedWith(verdict);
    }
}
