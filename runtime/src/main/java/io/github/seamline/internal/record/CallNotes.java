package io.github.seamline.internal.record;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.GraphRecorder;
import io.github.seamline.internal.graph.IterationOrder;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.TrackedObject;
import io.github.seamline.internal.pass.Pass;
import org.jspecify.annotations.Nullable;

/** Notes the calls of a pass that lead to something which a replay cannot repeat or check. */
final class CallNotes {
    private final Pass pass;
    private final GraphRecorder objects;
    private String subjectClass = "";

    /** The objects that came in with {@code this} have the ids up to this one. */
    private int objectsOfSubject;

    CallNotes(Pass pass, GraphRecorder objects) {
        this.pass = pass;
        this.objects = objects;
    }

    void subjectIsStored(Object subject) {
        subjectClass = subject.getClass().getName();
        objectsOfSubject = objects.lastId();
    }

    void check(Callee callee, @Nullable Object target, Boundary.Crossing crossing) {
        if (callee.handsOff) {
            pass.note(callee.name.brief() + " hands work to another thread (" + callee.position()
                    + "). That work is not recorded, and does not run in a replay");
        } else if (callee.goesParallel) {
            pass.note("a parallel stream works on other threads (" + callee.position()
                    + "), whose outside calls are not recorded");
        } else if (callee.readsStack && crossing != Boundary.Crossing.OUTSIDE) {
            pass.note("the code reads the frames of a stack (" + callee.position()
                    + "), which are others in a replay. If they reach a call or an output, name that path in ignoring");
        } else if (callee.iterates && IterationOrder.changesBetweenRuns(target, objects::cameIn)) {
            pass.note("a loop runs over a hash table whose order changes from run to run (" + callee.position()
                    + "). If it makes calls, replay them with anyOrder");
        }
        String unwatched = pass.boundary.watcher.whyUnwatched(
                target == null ? callee.name.owner : target.getClass().getName());
        if (unwatched != null && crossing != Boundary.Crossing.OUTSIDE) {
            pass.note("the calls in " + callee.name.owner + " are not recorded, since " + unwatched
                    + ". Put it in outside");
        }
        if (target != null && crossing == Boundary.Crossing.OUTSIDE && isOwnFunction(target)) {
            pass.note(
                    "a function that the subject holds (" + callee.position()
                            + ") cannot be made again, so a replay answers its calls and does not check its code. Put it in a static final field");
        }
    }

    /** Returns whether an object is a lambda that the subject's class wrote, and yet came in as a collaborator. */
    private boolean isOwnFunction(Object target) {
        TrackedObject found = objects.find(target);
        if (found == null || found.id.number > objectsOfSubject || found.kind() != StoredKind.COLLABORATOR) {
            return false;
        }
        String name = target.getClass().getName();
        return name.startsWith(subjectClass + "$$Lambda")
                || name.startsWith("java.util.Comparator$$Lambda")
                || name.startsWith("java.util.Collections$ReverseComparator");
    }
}
