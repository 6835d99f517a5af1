package io.github.seamline.differential;

import io.github.seamline.twin.Probe;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Books each hit, from any thread, to the test that is running. */
final class Recorder implements Probe.Listener, TestExecutionListener {
    private final Map<String, Map<Integer, Tally>> tallies = new HashMap<>();
    private final Map<String, String> classes = new HashMap<>();
    private final Map<String, String> outcomes = new HashMap<>();
    private final Set<String> threaded = new HashSet<>();
    private final Thread runner = Thread.currentThread();
    private final Deque<String> running = new ArrayDeque<>();
    private final BitSet reached = new BitSet();
    private final long[] hits;
    private final long[] digests;
    private final long digestedHits;
    private String testClass;
    private Stragglers stragglers;

    Recorder(int ids, long digestedHits) {
        this.digestedHits = digestedHits;
        hits = new long[ids];
        digests = new long[ids];
    }

    /** Runs one test class. What happens outside its tests, such as discovery, is booked to the class's name. */
    void record(String className, Runnable tests) {
        testClass = className;
        enter(className);
        try {
            tests.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            // JUnit gives up on a class that lacks a library or memory. Its tests then count as not run.
            outcomes.put(className, e.toString());
        }
        leaveAll();
    }

    synchronized Run finish(Map<Integer, String> refusals) {
        return new Run(tallies, classes, outcomes, threaded, new HashMap<>(refusals));
    }

    @Override
    public boolean wantsValues(int id) {
        return hits[id] < digestedHits;
    }

    @Override
    public synchronized void hit(int id, Object[] values) {
        if (hits[id]++ == 0) {
            reached.set(id);
        }
        if (Thread.currentThread() != runner) {
            threaded.add(testClass);
        }
        if (values != null && hits[id] <= digestedHits) {
            digests[id] += Tally.digestOf(values);
        }
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        if (test.getParentId().isPresent()) {
            enter(test.getUniqueId());
            stragglers = new Stragglers();
        }
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.getParentId().isPresent()) {
            stragglers.await();
            leave();
        }
        if (test.isTest()) {
            outcomes.put(
                    test.getUniqueId(),
                    result.getThrowable().map(Throwable::toString).orElse(Run.PASSED));
        }
    }

    private synchronized void enter(String test) {
        book();
        running.push(test);
        classes.put(test, testClass);
    }

    private synchronized void leave() {
        book();
        running.pop();
    }

    private synchronized void leaveAll() {
        book();
        running.clear();
    }

    private void book() {
        if (running.isEmpty()) {
            return;
        }
        for (int id = reached.nextSetBit(0); id >= 0; id = reached.nextSetBit(id + 1)) {
            tallies.computeIfAbsent(running.peek(), test -> new HashMap<>())
                    .merge(id, new Tally(hits[id], digests[id]), Tally::plus);
            hits[id] = 0;
            digests[id] = 0;
        }
        reached.clear();
    }
}
