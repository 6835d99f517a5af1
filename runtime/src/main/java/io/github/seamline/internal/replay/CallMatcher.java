package io.github.seamline.internal.replay;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.RecordedCall;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the recorded call that an actual one is, and words the difference if there is none. It never guesses. */
final class CallMatcher {
    /** How far ahead an unexpected call is sought, which only serves to word the failure. */
    private static final int MOST_CALLS_SEARCHED = 200;

    private final ReplayedValues values;
    private final ReplayOptions options;
    private final ReplayProgress progress;
    private final UnpinnedCalls unpinned;
    private final Set<String> calledNames = new HashSet<>();

    /** What the pass has yet to call, and above that what each callback under way has. */
    private final Deque<ExpectedCalls> expected = new ArrayDeque<>();

    private @Nullable String unstableLoop;

    /** The question to a logger, if the code has asked one since its last outside call. */
    private @Nullable Callee logLevelAsked;

    CallMatcher(ReplayedValues values, ReplayOptions options, ReplayProgress progress) {
        this.values = values;
        this.options = options;
        this.progress = progress;
        this.unpinned = new UnpinnedCalls(values);
        values.recording.callees.forEach(callee -> calledNames.add(callee.name));
        expectCallsOf(values.recording.pass);
    }

    /** Returns whether the recording has a call of any method with this name. */
    boolean hasCallNamed(String method) {
        return calledNames.contains(method);
    }

    /** The pass or a callback begins. */
    void expectCallsOf(RecordedCall outer) {
        expected.push(new ExpectedCalls(outer, this::mayMove, unpinned::contains));
    }

    /** The pass or a callback ends. Returns a call that it has not made, or null. */
    @Nullable
    RecordedCall endAndFindMissing() {
        return expected.pop().next();
    }

    /** Notes where the code loops over a container whose order changes from run to run. */
    void sawUnstableLoop(String position) {
        unstableLoop = position;
    }

    /** Notes where the code asks whether a log level is enabled. What it does for the log may then differ. */
    void sawLogLevelAsked(Callee question) {
        logLevelAsked = question;
    }

    /** Returns a call that is extra or missing, with a hint if a log level may be the cause. */
    ReplayDifference withHintOnLogLevel(ReplayDifference difference) {
        if (logLevelAsked != null) {
            difference.hints.add("The code has just called " + logLevelAsked.name.brief() + " ("
                    + logLevelAsked.position() + "), and loggers are not answered. If a call is made only for the log,"
                    + " record and replay with the same root level.");
        }
        return difference;
    }

    /**
     * Takes the recorded call that answers an actual one, or stops the replay.
     *
     * @param outside whether the call is known to go outside. If not, it runs for real unless the recording has it.
     * @param otherArguments whether a call of the right method will do, as in the mode {@code update}
     */
    Optional<CallMatch> take(ActualCall actual, boolean outside, boolean otherArguments)
            throws ReflectiveOperationException {
        ExpectedCalls level = Objects.requireNonNull(expected.peek());
        CallMatch nearest = null;
        for (Collection<RecordedCall> group : level.candidates()) {
            for (RecordedCall candidate : group) {
                if (actual.hasCalleeOf(candidate)) {
                    CallMatch match = new CallMatch(candidate, actual.compareWith(candidate));
                    if (match.comparison.matches()) {
                        level.noteMade(candidate);
                        logLevelAsked = null;
                        return Optional.of(match);
                    }
                    nearest = nearest == null ? match : nearest;
                }
            }
        }
        if (!outside && (nearest == null || !Boundary.handsOutCollaborator(actual.callee))) {
            return Optional.empty();
        }
        boolean later = comesLater(actual, level);
        if (nearest != null && otherArguments && !later) {
            level.noteMade(nearest.call);
            return Optional.of(nearest);
        }
        ReplayDifference found = differenceOf(actual, nearest, level.next());
        if (later) {
            found.hints.add(hintOnOrder(actual));
        }
        throw progress.stop(nearest == null ? withHintOnLogLevel(found) : found);
    }

    private ReplayDifference differenceOf(
            ActualCall actual, @Nullable CallMatch sameMethod, @Nullable RecordedCall next)
            throws ReflectiveOperationException {
        RecordedCall wanted = sameMethod != null ? sameMethod.call : next;
        String otherCall = next == null ? " is not in the recording" : " is another call";
        return new ReplayDifference(
                "call " + (progress.made.size() + 1) + (sameMethod != null ? " has other arguments" : otherCall),
                actual.callee.position(),
                wanted == null ? "no further call" : wanted.describe(values.recording.graph),
                actual.describe(wanted),
                sameMethod == null ? Collections.emptyList() : sameMethod.comparison.differences(),
                wanted);
    }

    private String hintOnOrder(ActualCall actual) {
        String remedy = "anyOrder(" + ClassLookup.simple(actual.callee.name.owner) + ".class) to the region.";
        if (unstableLoop == null) {
            return "The recording has the actual call later, so a call was dropped or has moved."
                    + " If the order does not matter, add " + remedy;
        }
        return "The code loops over a hash table whose order changes from run to run (" + unstableLoop
                + "), as that of Set.of does, and that of keys that hash by identity, such as enums."
                + " If the calls come from that loop, add " + remedy;
    }

    private boolean comesLater(ActualCall actual, ExpectedCalls level) throws ReflectiveOperationException {
        int searched = 0;
        for (RecordedCall call : level.inOrder()) {
            if (searched++ > MOST_CALLS_SEARCHED) {
                break;
            } else if (actual.hasCalleeOf(call) && actual.compareWith(call).matches()) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether {@code anyOrder} names the owner of a call, or one of the types of its target. */
    private boolean mayMove(RecordedCall call) {
        if (options.anyOrder.isEmpty()) {
            return false;
        }
        List<String> types = new ArrayList<>(Collections.singleton(call.callee.owner));
        Object target = call.start.values.get(Handover.TARGET);
        if (target instanceof ObjectId && values.isCollaborator(target)) {
            types.addAll(values.recording.graph.first((ObjectId) target).types());
        }
        return types.stream()
                .map(values.classes::find)
                .anyMatch(type -> type != null && Boundary.isAny(type, options.anyOrder));
    }
}
