package io.github.seamline.replay;

import static io.github.seamline.Seamline.evalAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.region;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import io.github.seamline.Region;
import io.github.seamline.Scope;
import io.github.seamline.Seamline;
import io.github.seamline.replay.fixtures.Dao;
import io.github.seamline.replay.fixtures.Gate;
import io.github.seamline.replay.fixtures.Node;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.testng.annotations.Test;

/** Any generated graph comes back from its file with the same classes, values, identities and order. */
public class GraphRoundTripTest extends RecordingTestCase {
    private static final Region TAKE = region(Gate.class, "take");

    @Test
    public void aReplayGetsTheGraphThatWasRecorded() throws Exception {
        long first = Long.getLong("graphs.seed", 1);
        List<Object> replayed = new ArrayList<>();
        for (long seed = first; seed < first + Long.getLong("graphs.count", 200); seed++) {
            // The argument and the callee's answer share objects.
            RandomGraph graph = new RandomGraph(seed);
            Object[] given = graph.roots();
            Object[] answer = graph.roots();
            mode("update");
            record(TAKE, () -> new Gate(new Dao(answer)).take(given));
            mode("verify");
            replayed.clear();
            try (Scope scope = Seamline.open()) {
                evalAt(
                        label(Gate.class, "TAKEN"),
                        frame -> Collections.addAll(replayed, frame.get("given"), frame.get("answered")));
                TAKE.replay();
                new GraphWalk().assertAlike(new Object[] {given, answer}, replayed.toArray());
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("-Dgraphs.seed=" + seed + ": " + e, e);
            }
        }
    }

    /** Walks two graphs side by side through their public methods and fields, and pairs their objects one to one. */
    private static final class GraphWalk {
        private final Map<Object, Object> copies = new IdentityHashMap<>();
        private final Map<Object, Object> originals = new IdentityHashMap<>();

        void assertAlike(Object original, Object copy) throws IllegalAccessException {
            if (original == null || copy == null || isValue(original)) {
                assertThat(copy, is(original));
                return;
            }
            Object earlier = copies.put(original, copy);
            Object twin = originals.put(copy, original);
            assertThat("one " + original.getClass() + " for each", earlier == null ? twin == null : earlier == copy);
            if (earlier != null) {
                return;
            }
            assertThat(
                    copy.getClass().getName(),
                    is(
                            needsLinks(original, copy)
                                    ? LinkedHashMap.class.getName()
                                    : original.getClass().getName()));
            List<Object> parts = partsOf(original);
            List<Object> copiedParts = partsOf(copy);
            assertThat("parts of a " + original.getClass(), copiedParts.size(), is(parts.size()));
            for (int i = 0; i < parts.size(); i++) {
                assertAlike(parts.get(i), copiedParts.get(i));
            }
            if (copy instanceof Set<?> set) {
                assertThat("a set finds its items", set.containsAll(new ArrayList<>(set)));
            } else if (copy instanceof Map<?, ?> map) {
                assertThat("a map finds its keys", map.keySet().containsAll(new ArrayList<>(map.keySet())));
            }
        }

        /** No HashMap can give keys that hash by identity their recorded order, so there the order goes before the class. */
        private static boolean needsLinks(Object original, Object copy) {
            return original.getClass() == HashMap.class
                    && copy instanceof LinkedHashMap<?, ?> map
                    && map.keySet().stream().anyMatch(Node.class::isInstance);
        }

        private static boolean isValue(Object value) {
            return value instanceof Class
                    || value instanceof Locale
                    || value instanceof Currency
                    || (value instanceof Comparable && !(value instanceof Date) && !(value instanceof StringBuilder));
        }

        private static List<Object> partsOf(Object object) throws IllegalAccessException {
            List<Object> parts = new ArrayList<>();
            for (Field field : object.getClass().getFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    parts.add(field.get(object));
                }
            }
            if (object.getClass().isArray()) {
                IntStream.range(0, Array.getLength(object)).forEach(i -> parts.add(Array.get(object, i)));
            } else if (object instanceof Collection<?> items) {
                parts.addAll(items);
                parts.add(items instanceof BlockingQueue<?> queue ? queue.remainingCapacity() : null);
            } else if (object instanceof Map<?, ?> map) {
                map.forEach((key, value) -> Collections.addAll(parts, key, value));
            } else {
                Collections.addAll(parts, hiddenPartsOf(object));
            }
            return parts;
        }

        private static Object[] hiddenPartsOf(Object object) {
            if (object instanceof Node.Inner inner) {
                return new Object[] {inner.outer()};
            } else if (object instanceof Node.Pair pair) {
                return new Object[] {pair.number(), pair.value()};
            } else if (object instanceof Node.Key key) {
                return new Object[] {key.name(), key.tags()};
            } else if (object instanceof Optional<?> optional) {
                return optional.stream().toArray();
            } else if (object instanceof AtomicReference<?> reference) {
                return new Object[] {reference.get()};
            } else if (object instanceof Map.Entry<?, ?> entry) {
                return new Object[] {entry.getKey(), entry.getValue()};
            } else if (object instanceof Throwable thrown) {
                return new Object[] {thrown.getMessage(), thrown.getCause()};
            } else if (object instanceof Date date) {
                return new Object[] {date.getTime(), date.toString()};
            }
            return object instanceof Node || object.getClass() == Object.class
                    ? new Object[0]
                    : new Object[] {object.toString()};
        }
    }
}
