package io.github.seamline.internal.replay;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.pass.ThreadPasses;
import io.github.seamline.internal.recording.RecordedCall;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far one replay has come, and why it stopped if it did. The first difference is kept here, and not in the error
 * that unwinds the code, so code that catches the error cannot swallow it.
 */
final class ReplayProgress {
    /** Code that catches everything and tries again may do so this often. After that its handlers throw too. */
    private static final int MOST_CATCHES = 1000;

    /** The calls and callbacks that have matched, in the order in which they began. */
    final List<RecordedCall> made = new ArrayList<>();

    /** Sentences that may explain any difference, such as a field that could not be wired. */
    final List<String> hints = new ArrayList<>();

    private final ThreadPasses thread;
    private final Deque<RecordedCall> underWay = new ArrayDeque<>();
    private volatile @Nullable ReplayDifference difference;
    private volatile @Nullable Throwable cause;
    private @Nullable SeamlineException refusal;
    private boolean passed;
    private int catches;

    ReplayProgress(ThreadPasses thread) {
        this.thread = thread;
    }

    void begin(RecordedCall call) {
        made.add(call);
        underWay.addLast(call);
    }

    void endInnermostCall() {
        underWay.removeLast();
    }

    /** The pass has ended and matched. What runs after that, such as a finally block around a stretch, does not count. */
    synchronized void pass() {
        passed = true;
    }

    boolean hasStopped() {
        return difference != null || refusal != null;
    }

    /** Returns the first difference or null, and throws if the recording does not fit today's classes. */
    @Nullable
    ReplayDifference difference() {
        if (refusal != null) {
            throw refusal;
        }
        return difference;
    }

    /** Returns what the code threw that the recording does not have, or else the error that stopped it. */
    @Nullable
    Throwable cause() {
        return cause;
    }

    /** Keeps a difference unless there is one already, and returns the error that unwinds the code. */
    ReplayStopped stop(ReplayDifference found) {
        return stop(found, null);
    }

    synchronized ReplayStopped stop(ReplayDifference found, @Nullable Throwable thrownByCode) {
        ReplayStopped stopped = new ReplayStopped(found.summary);
        if (difference == null && !passed) {
            found.hints.addAll(hints);
            found.underWay.addAll(underWay);
            difference = found;
            cause = thrownByCode == null ? stopped : thrownByCode;
        }
        return stopped;
    }

    /** A handler of inside code begins. */
    void caught() {
        if (hasStopped() && ++catches > MOST_CATCHES) {
            throw new ReplayStopped("it has differed already");
        }
    }

    /** Does Seamline's own work, during which the program's code, such as a key's hashCode, is no part of the pass. */
    <T> T quietly(ReplayStep<T> step) {
        thread.suspend();
        try {
            return step.run();
        } catch (SeamlineException e) {
            refuse(e);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | StackOverflowError e) {
            boolean wrapped = e instanceof InvocationTargetException || e instanceof ExceptionInInitializerError;
            Throwable behind = wrapped ? e.getCause() : e;
            if (!(behind instanceof ReplayStopped)) {
                refuse(new SeamlineException(
                        "building or reading its objects failed with " + behind
                                + ". Record again, or put their class in outside",
                        behind));
            }
        } finally {
            thread.resume();
        }
        throw new ReplayStopped("the recording does not fit the code");
    }

    private void refuse(SeamlineException reason) {
        if (!hasStopped()) {
            refusal = reason;
        }
    }
}
