package io.github.seamline.internal.inject;

import io.github.seamline.internal.names.Wording;
import org.jspecify.annotations.Nullable;

/** One call of a verb: where the test made it, and how close the code has come to fulfilling it. */
public final class VerbCall {
    /**
     * Holds the stack of the verb's call. Reading a stack is slow, so that is done only when a message needs the line.
     */
    private final Throwable call = new Throwable();

    private volatile boolean fulfilled;
    private volatile boolean tested;
    private volatile @Nullable String foreignThread;

    VerbCall() {}

    void fulfil() {
        if (!fulfilled) {
            fulfilled = true;
        }
    }

    /** Notes that a thread reached the place and the conditions were asked, whatever they answered. */
    void markTested() {
        if (!tested) {
            tested = true;
        }
    }

    /** Notes that the calling thread, on which the injection does not fire, passed the place. */
    void markPassedBy(Injection injection) {
        if (foreignThread == null && !fulfilled && injection.owner.isConfined()) {
            foreignThread = Thread.currentThread().getName();
        }
    }

    @Nullable
    String whyUnfulfilled(Injection injection, long matches) {
        if (fulfilled) {
            return null;
        }
        StringBuilder text = new StringBuilder(injection.action.describe());
        text.append(injection.action.effect == Effect.JUMPS ? " from " : " at ");
        text.append(Wording.of(injection.place)).append(" was never reached");
        if (matches > 0) {
            text.append(": it waits for hit ").append(injection.trigger.hit);
            text.append(matches == 1 ? ", and there was only " : ", and there were only ")
                    .append(matches);
        } else if (tested) {
            text.append(": the code got there, but no arrival met the point's when(...) or onHit(...)");
        } else if (foreignThread != null) {
            text.append(" on this test's threads. Thread \"").append(foreignThread);
            text.append("\" got there; if it works for this test, add onAnyThread() to the point");
        }
        String lost = injection.place.whyLost();
        return text.append(lost == null ? "." : ". " + lost).append(origin()).toString();
    }

    private String origin() {
        boolean inVerb = false;
        for (StackTraceElement frame : call.getStackTrace()) {
            boolean verb = frame.getClassName().equals("io.github.seamline.Seamline");
            if (inVerb && !verb) {
                return " It was injected at " + frame + ".";
            }
            inVerb = verb;
        }
        return "";
    }
}
