package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import io.github.seamline.Capture;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A capture goes on while a paused thread holds the lock of what it captures. */
@Test(timeOut = 60_000)
public class HeldLocksTest extends SnapshotFolder {
    private static Object[] row(String name, Object value, Object monitor) {
        return new Object[] {name, List.of(value, monitor)};
    }

    private static Object[] row(String name, Object value) {
        return row(name, value, value);
    }

    @DataProvider
    Object[][] synchronizedValues() {
        Map<String, Integer> map = Collections.synchronizedMap(new HashMap<>(Map.of("a", 1)));
        Hashtable<String, Integer> table = new Hashtable<>(map);
        Properties defaults = new Properties();
        defaults.put("a", "b");
        StringWriter writer = new StringWriter().append("a");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(1);
        return new Object[][] {
            row("list", Collections.synchronizedList(new ArrayList<>(List.of(1, 2)))),
            row("immutable list", Collections.synchronizedList(List.of(1, 2))),
            row("map", map),
            row("keys of a map", map.keySet(), map),
            row("view of a map", Collections.unmodifiableMap(map), map),
            row("Vector", new Vector<>(List.of(1, 2))),
            row("subclass of Vector", new Vector<>(List.of(1, 2)) {}),
            row("Hashtable", table),
            row("values of a Hashtable", table.values(), table),
            row("defaults", new Properties(defaults), defaults),
            row("StringBuffer", new StringBuffer("a")),
            row("StringWriter", writer, writer.getBuffer()),
            row("ByteArrayOutputStream", bytes),
            row("Random", new Random(1)),
            row("exception", new IllegalStateException("a", new Error()))
        };
    }

    /** Captures a value while another thread waits inside {@code holder}, which takes a lock and runs its argument. */
    private static Capture whileHeld(Object value, Consumer<Runnable> holder) throws InterruptedException {
        CountDownLatch held = new CountDownLatch(1);
        Semaphore release = new Semaphore(0);
        Thread paused = new Thread(() -> holder.accept(() -> {
            held.countDown();
            release.acquireUninterruptibly();
        }));
        paused.start();
        held.await();
        try {
            return hit("x", value);
        } finally {
            release.release();
            paused.join();
        }
    }

    private static Consumer<Runnable> monitorOf(Object monitor) {
        return wait -> {
            synchronized (monitor) {
                wait.run();
            }
        };
    }

    @Test(dataProvider = "synchronizedValues", timeOut = 60_000)
    public void itIsReadWithoutItsMonitor(String name, List<Object> valueAndMonitor) throws InterruptedException {
        Object value = valueAndMonitor.get(0);

        Capture capture = whileHeld(value, monitorOf(valueAndMonitor.get(1)));

        assertThat(name, textOf(capture), is(textOf(hit("x", value))));
    }

    public void aQueueThatStaysLockedIsRefusedWithThatReason() throws InterruptedException {
        BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1, false, List.of(1));

        Capture capture = whileHeld(queue, wait -> queue.forEach(item -> wait.run()));

        assertThat(refusal(() -> textOf(capture)), containsString("(another thread held its lock for 2 seconds)"));
    }

    public void soIsALibrarysContainer() throws InterruptedException {
        Multimap<String, Integer> map = Multimaps.synchronizedMultimap(ArrayListMultimap.create());

        Capture capture = whileHeld(map, monitorOf(map));

        assertThat(refusal(() -> textOf(capture)), containsString("another thread held its lock"));
    }

    public void soIsAViewOfTheProgramsSynchronizedList() throws InterruptedException {
        List<Integer> own = new AbstractList<>() {
            @Override
            public synchronized Integer get(int index) {
                return index;
            }

            @Override
            public int size() {
                return 3;
            }
        };

        Capture capture = whileHeld(own.subList(1, 2), monitorOf(own));

        assertThat(refusal(() -> textOf(capture)), containsString("another thread held its lock"));
        assertThat(textOf(own.subList(1, 2)), is(textOf(List.of(1))));
    }

    public void theCapturingThreadMayHoldTheLockItself() {
        Vector<Integer> vector = new Vector<>(List.of(1, 2));
        synchronized (vector) {
            assertThat(textOf(vector.subList(0, 1)), is(textOf(List.of(1))));
        }
    }

    public void aMapThatAnotherThreadKeepsChangingIsCaptured() throws InterruptedException {
        Map<Integer, Integer> map = Collections.synchronizedMap(new HashMap<>());
        IntStream.range(0, 5000).forEach(key -> map.put(key, key));
        Thread writer = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                map.put(-1, -1);
                map.remove(-1);
            }
        });
        writer.start();
        try {
            for (int i = 0; i < 20; i++) {
                assertThat(hit("x", map).<Map<?, ?>>get("x").size(), is(oneOf(5000, 5001)));
            }
        } finally {
            writer.interrupt();
            writer.join();
        }
    }
}
