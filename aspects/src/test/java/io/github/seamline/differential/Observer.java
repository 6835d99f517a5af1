package io.github.seamline.differential;

import io.github.seamline.twin.CallWatch;
import io.github.seamline.twin.Callee;
import io.github.seamline.twin.Gap;
import io.github.seamline.twin.Invocation;
import io.github.seamline.twin.Probe;
import io.github.seamline.twin.Watch;
import io.github.seamline.twin.WrittenCall;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What a fork observes of a library, by injection or through the twin's probes. Each point has an ID. */
interface Observer extends Serializable {
    /** Returns a number above every ID. */
    int ids();

    /** Returns how many hits of one point in one test have their values digested. All are counted. */
    long digestedHits();

    /** Injects in the open scope, and returns Seamline's message for each point that it refuses. */
    Map<Integer, String> inject(ClassLoader loader, Probe.Listener listener);

    default void listenToTwin(Probe.Listener listener) {
        Probe.listener = listener;
    }

    /** Observes the locals at each label. */
    record OfLabels(List<Gap> gaps) implements Observer {
        @Override
        public int ids() {
            return gaps.get(gaps.size() - 1).id() + 1;
        }

        @Override
        public long digestedHits() {
            return Long.MAX_VALUE;
        }

        @Override
        public Map<Integer, String> inject(ClassLoader loader, Probe.Listener listener) {
            return Watch.labels(gaps, loader, listener);
        }
    }

    /** Observes the target, arguments and outcome of each call. */
    record OfCalls(List<Callee> callees, List<WrittenCall> calls) implements Observer {
        @Override
        public int ids() {
            return 2 * callees.size();
        }

        @Override
        public long digestedHits() {
            return 1000;
        }

        @Override
        public Map<Integer, String> inject(ClassLoader loader, Probe.Listener listener) {
            return CallWatch.points(callees, loader, listener);
        }

        @Override
        public void listenToTwin(Probe.Listener listener) {
            Invocation.calls = calls;
            Probe.listener = listener;
        }
    }
}
