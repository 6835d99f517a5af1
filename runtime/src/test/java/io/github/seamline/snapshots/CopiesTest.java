package io.github.seamline.snapshots;

import static io.github.seamline.SeamlineMatchers.hasVariable;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.sameInstance;

import io.github.seamline.Capture;
import io.github.seamline.internal.capture.CapturedHits;
import io.github.seamline.snapshots.fixtures.Shop;
import io.github.seamline.snapshots.fixtures.Shop.Basket;
import io.github.seamline.snapshots.fixtures.Shop.Box;
import io.github.seamline.snapshots.fixtures.Shop.Cache;
import io.github.seamline.snapshots.fixtures.Shop.Countdown;
import io.github.seamline.snapshots.fixtures.Shop.Deadline;
import io.github.seamline.snapshots.fixtures.Shop.Doubling;
import io.github.seamline.snapshots.fixtures.Shop.Order;
import io.github.seamline.snapshots.fixtures.Shop.Pair;
import io.github.seamline.snapshots.fixtures.Shop.Person;
import io.github.seamline.snapshots.fixtures.Shop.Rejected;
import io.github.seamline.snapshots.fixtures.Shop.Shelf;
import io.github.seamline.snapshots.fixtures.Shop.Status;
import io.github.seamline.snapshots.fixtures.Shop.Watchful;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.w3c.dom.Document;

/** A capture holds state as it was at the hit, and takes it without changing the program. */
public class CopiesTest extends SnapshotFolder {
    private static <T> Object[] row(T value, Consumer<T> change) {
        return new Object[] {value, change};
    }

    @DataProvider
    Object[][] mutableValues() throws ParserConfigurationException {
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        xml.appendChild(xml.createElement("order"));
        Object[][] values = {
            row(new int[] {1}, array -> array[0]++),
            row(new String[][] {{"a"}}, array -> array[0][0] = "b"),
            row(new StringBuilder("a"), text -> text.append('b')),
            row(new Date(1), date -> date.setTime(2)),
            row(new java.sql.Timestamp(1), time -> time.setNanos(5)),
            row(Calendar.getInstance(), calendar -> calendar.add(Calendar.DATE, 1)),
            row(new AtomicLong(1), AtomicLong::incrementAndGet),
            row(new LongAdder(), LongAdder::increment),
            row(new AtomicReference<>("a"), reference -> reference.set("b")),
            row(Optional.of(new Box(1)), optional -> optional.get().content = 2),
            row(xml, document -> document.getDocumentElement().setAttribute("id", "1")),
            row(xml.createElement("line"), element -> element.setTextContent("a < b")),
            row(IntStream.of(1).summaryStatistics(), statistics -> statistics.accept(2)),
            row(new BitSet(), bits -> bits.set(3)),
            row(new Random(1), Random::nextInt),
            row(ByteBuffer.allocate(4), buffer -> buffer.put(0, (byte) 1)),
            row(new Order("Ada", "1.00"), order -> order.lines.get(0).price = BigDecimal.TEN),
            row(
                    new Basket("Ada", List.of(new Box(1))),
                    basket -> ((Box) basket.items().get(0)).content = 2),
            row(new Rejected("no", new IOException("why")), error -> error.reasons.add("late")),
            row(new Deadline(1), date -> date.setTime(2)),
            row(EnumSet.of(Status.OPEN), set -> set.add(Status.PAID)),
            row(new EnumMap<Status, Integer>(Map.of(Status.OPEN, 1)), Map::clear),
            row(Shop.doubleBraced(1), Map::clear)
        };
        List<Object[]> rows = new ArrayList<>(Arrays.asList(values));
        for (Collection<String> collection : List.<Collection<String>>of(
                new ArrayList<>(),
                new LinkedList<>(),
                new Stack<>(),
                new ArrayDeque<>(),
                new HashSet<>(),
                new TreeSet<>(Comparator.reverseOrder()),
                new PriorityQueue<>(),
                new CopyOnWriteArrayList<>(),
                new ArrayBlockingQueue<>(2),
                new LinkedBlockingDeque<>(),
                new PriorityBlockingQueue<>(),
                new ConcurrentSkipListSet<>(),
                ConcurrentHashMap.newKeySet(),
                new Watchful())) {
            collection.addAll(List.of("b", "a"));
            rows.add(row(collection, Collection::clear));
        }
        for (Map<Object, Object> map : List.<Map<Object, Object>>of(
                new HashMap<>(),
                new TreeMap<>(),
                new Hashtable<>(),
                new Properties(),
                new WeakHashMap<>(),
                new IdentityHashMap<>(),
                new ConcurrentHashMap<>(),
                new ConcurrentSkipListMap<>())) {
            map.put("a", new Box(1));
            rows.add(row(map, changed -> ((Box) changed.get("a")).content = 2));
        }
        return rows.toArray(new Object[0][]);
    }

    @Test(dataProvider = "mutableValues")
    public void aLaterChangeReachesNeitherTheCopyNorTheSnapshot(Object value, Consumer<Object> change) {
        String before = textOf(hit("x", value));
        Capture capture = hit("x", value);

        change.accept(value);

        Object copy = capture.get("x");
        assertThat(copy, instanceOf(value.getClass()));
        assertThat(textOf(hit("x", copy)), is(before));
        assertThat(textOf(capture), is(before));
        assertThat(textOf(hit("x", value)), is(not(before)));
        assertThat(capture.live("x"), sameInstance(value));
    }

    @Test
    public void changingACopyChangesNoOther() {
        Capture capture = hit("x", new ArrayList<>(List.of(1)));
        capture.<List<Integer>>get("x").clear();
        assertThat(capture.get("x"), is(List.of(1)));
    }

    @Test
    public void viewsAreCopiedWithTheirContents() {
        List<Integer> list = new ArrayList<>(List.of(2, 1));
        TreeMap<Integer, String> map = new TreeMap<>(Map.of(1, "a", 2, "b"));
        Capture capture = hit(
                "fixed", Collections.unmodifiableList(Collections.synchronizedList(list)),
                "part", list.subList(1, 2),
                "sorted", Collections.unmodifiableSortedMap(map.descendingMap()),
                "keys", map.keySet(),
                "entries", Collections.unmodifiableMap(map).entrySet(),
                "constant", Collections.unmodifiableSet(Set.of(5)));
        list.clear();
        map.clear();

        assertThat(capture.get("fixed"), is(List.of(2, 1)));
        assertThat(capture.get("part"), is(List.of(1)));
        assertThat(capture.<SortedMap<Integer, String>>get("sorted").firstKey(), is(2));
        assertThat(capture.get("keys"), is(Set.of(1, 2)));
        assertThat(capture.get("entries"), is(Map.of(1, "a", 2, "b").entrySet()));
        assertThat(capture.get("constant"), is(Set.of(5)));
    }

    @Test
    public void anIdentitySetKeepsItsEqualElements() {
        Set<Person> twins = Collections.newSetFromMap(new IdentityHashMap<>());
        twins.add(new Person("Ada"));
        twins.add(new Person("Ada"));
        assertThat(hit("x", twins).<Set<Person>>get("x"), hasSize(2));
    }

    @Test
    public void capturingCallsNoOverrideAndConsumesNothing() {
        Watchful watchful = new Watchful();
        watchful.add("a");
        Countdown countdown = new Countdown();
        Cache cache = new Cache(2);
        cache.put("b", 1);
        cache.put("a", 2);
        cache.get("b");
        Iterator<Integer> iterator = List.of(1, 2).iterator();
        Stream<Integer> stream = Stream.of(1);

        Capture capture = hit(
                "w", Collections.unmodifiableList(watchful), "c", countdown, "m", cache, "i", iterator, "s", stream);
        record(capture);

        assertThat(watchful.uses + countdown.reads, is(0));
        assertThat(cache.keySet(), contains("a", "b"));
        assertThat(iterator.next(), is(1));
        assertThat(stream.count(), is(1L));
        assertThat(capture.get("w"), is(List.of("a!")));
        assertThat(capture.get("c"), is(List.of(2, 1)));
        assertThat(capture.<Cache>get("m").keySet(), contains("a", "b"));
    }

    @Test
    public void hashSetsInACycleFindTheirElements() {
        Person ada = new Person("Ada");
        Person bob = new Person("Bob");
        ada.friends.addAll(List.of(ada, bob));
        bob.friends.add(ada);

        Person copy = hit("ada", ada).get("ada");

        assertThat(copy.friends.contains(bob) && copy.friends.contains(ada), is(true));
        for (Person friend : copy.friends) {
            assertThat(friend.friends, hasItem(sameInstance(copy)));
        }
    }

    @Test
    public void aRecordInACycleIsRebuiltAroundItsCopiedParts() {
        Box box = new Box(null);
        Basket basket = new Basket("Ada", List.of(box));
        box.content = basket;

        Basket copy = hit("basket", basket).get("basket");

        assertThat(copy, not(sameInstance(basket)));
        assertThat(((Box) copy.items().get(0)).content, sameInstance(copy));
    }

    @Test
    public void aRecordWhoseConstructorWouldFalsifyTheCopyIsRefused() {
        Capture capture = hit("x", new Doubling(1, new int[0]));
        assertThat(refusal(() -> capture.get("x")), containsString("its constructor changes the component 'cents'"));
        assertThat(textOf(capture), containsString("x.cents = 2\n"));
    }

    @Test
    public void anInnerObjectKeepsItsEnclosingInstance() {
        Shop shop = new Shop();
        Capture capture = hit("pair", new Pair(shop, shop.new Shelf()));
        shop.stock = 0;
        assertThat(((Shelf) capture.<Pair>get("pair").right).count(), is(7));
    }

    @Test
    public void aStaleSubListBreaksNothingUntilItIsAskedFor() {
        List<Integer> list = new ArrayList<>(List.of(1, 2));
        List<Integer> stale = list.subList(0, 1);
        list.add(3);

        Capture capture = hit("stale", stale, "n", 1);

        assertThat(capture, hasVariable("n", 1));
        assertThat(
                refusal(() -> capture.get("stale")),
                allOf(containsString("Cannot copy 'stale'"), containsString("live(")));
    }

    @Test
    public void allGivesEachHitsValueWhateverItsType() {
        Random random = new Random(1);
        CapturedHits recording = new CapturedHits("<A>", "A.java:1");
        List<Object> expected = new ArrayList<>();
        for (int i = 0; i < 9000; i++) {
            Object[] kinds = {i, (long) i, i / 2.0, "s" + i, null, List.of(i)};
            expected.add(kinds[i < 6000 ? i / 2000 : random.nextInt(kinds.length)]);
            hit(recording, "x", expected.get(i));
        }
        assertThat(recording.all("x"), is(expected));
    }

    @Test
    public void hitsFromManyThreadsAreAllKept() {
        CapturedHits recording = new CapturedHits("<A>", "A.java:1");
        IntStream.range(0, 40_000).parallel().forEach(i -> hit(recording, "i", i, "twice", new int[] {2 * i}));

        List<Integer> numbers = recording.all("i");
        List<int[]> doubled = recording.all("twice");
        assertThat(new HashSet<>(numbers), hasSize(40_000));
        assertThat(doubled.stream().map(array -> array[0] / 2).toList(), is(numbers));
    }

    @Test
    public void aVariableThatOneHitLacksIsRefusedWithThatHit() {
        Capture capture = hit(hit("a", 1), "a", 2, "b", 3);
        assertThat(capture.get("b"), is(3));
        assertThat(
                refusal(() -> capture.all("b")),
                is("'b' was not captured at <BAR:0> (Bar.java:12) on hit 1. Nearest: a."));
    }
}
