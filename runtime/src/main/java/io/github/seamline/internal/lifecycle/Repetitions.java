package io.github.seamline.internal.lifecycle;

import io.github.seamline.internal.scope.Member;
import io.github.seamline.internal.scope.TestScope;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * Keeps apart the repetitions of a test method that a runner calls in a loop of its own, within one set-up. No event
 * marks the end of one, so each verb and each hit first looks whether another has begun. If so, what the last one
 * injected is verified and cleared. What set-up injected stays, since set-up ran once for them all.
 */
final class Repetitions implements Runnable {
    private final TestScope scope;
    private final IntSupplier ended;
    private final Consumer<String> complaints;
    private final List<Member> ofSetUp;
    private int endedAtLastUse;

    Repetitions(TestScope scope, IntSupplier ended, Consumer<String> complaints) {
        this.scope = scope;
        this.ended = ended;
        this.complaints = complaints;
        this.ofSetUp = scope.members();
        this.endedAtLastUse = ended.getAsInt();
    }

    @Override
    public synchronized void run() {
        int now = ended.getAsInt();
        if (now == endedAtLastUse) {
            return;
        }
        endedAtLastUse = now;
        List<Member> ofLastRepetition = scope.members();
        ofLastRepetition.removeAll(ofSetUp);
        for (Member injection : ofLastRepetition) {
            String complaint = injection.settle();
            if (complaint != null) {
                complaints.accept(complaint);
            }
        }
        scope.remove(ofLastRepetition::contains);
    }
}
