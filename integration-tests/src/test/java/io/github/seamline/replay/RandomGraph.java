package io.github.seamline.replay;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import io.github.seamline.replay.fixtures.Node;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Random;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.map.LinkedMap;

/** Generates an object graph from a seed, with shared objects, cycles, and keys that hash by value or by identity. */
final class RandomGraph {
    private static final String LETTERS = "ab =#[]\"\\\n\r\t\0-()é€\u2028\ufeff\ud83d\ude00";

    private final Random random;
    private final List<Object> objects = new ArrayList<>();

    /** Objects are filled only when all exist, so that they can refer to one another in any direction. */
    private final List<Runnable> fillings = new ArrayList<>();

    RandomGraph(long seed) {
        random = new Random(seed);
        for (int i = 1 + random.nextInt(60); i > 0; i--) {
            objects.add(object());
        }
        fillings.forEach(Runnable::run);
    }

    /** Returns a few of its values. */
    Object[] roots() {
        return Stream.generate(this::any).limit(4).toArray();
    }

    private Object any() {
        return objects.isEmpty() || random.nextInt(3) == 0 ? literal() : objects.get(random.nextInt(objects.size()));
    }

    private Object object() {
        return switch (random.nextInt(34)) {
            case 0, 1, 2, 3 -> node(new Node(any()));
            case 4 -> hiding();
            case 5 -> new Node(any()).new Inner();
            case 6 -> new Node.Pair(random.nextInt(), any());
            case 7 -> bag();
            case 8 ->
                collection(oneOf(new ArrayList<>(), new LinkedList<>(), new Vector<>(), new Stack<>()), this::any);
            case 9 -> collection(oneOf(new ArrayDeque<>(), new CopyOnWriteArrayList<>()), this::any);
            case 10, 11 -> collection(oneOf(new HashSet<>(), new LinkedHashSet<>(), new HashSet<>(500)), this::key);
            case 12 ->
                collection(
                        oneOf(
                                new TreeSet<>(),
                                new TreeSet<>(Collections.reverseOrder()),
                                new ConcurrentSkipListSet<>(),
                                new PriorityQueue<>()),
                        this::text);
            case 13, 14 ->
                map(
                        oneOf(
                                new HashMap<>(),
                                new LinkedHashMap<>(),
                                new HashMap<>(500),
                                new LinkedHashMap<>(4, 1, true)),
                        this::key);
            case 15 ->
                map(oneOf(new TreeMap<>(), new ConcurrentHashMap<>(), new Hashtable<>(), new Properties()), this::text);
            case 16 -> map(new EnumMap<>(DayOfWeek.class), this::day);
            case 17 -> collection(EnumSet.noneOf(DayOfWeek.class), this::day);
            case 18 -> array(new Object[random.nextInt(4)]);
            case 19 -> Arrays.asList(array(new Object[random.nextInt(4)]));
            case 20 ->
                oneOf(
                        List.of(any()),
                        List.of(any(), any(), any()),
                        Collections.singletonList(any()),
                        Collections.singletonMap(text(), any()));
            case 21 -> Collections.unmodifiableList(collection(new ArrayList<>(), this::any));
            case 22 -> Collections.synchronizedMap(map(new LinkedHashMap<>(), this::key));
            case 23 ->
                oneOf(Optional.of(any()), new AtomicReference<>(any()), new AbstractMap.SimpleEntry<>(any(), any()));
            case 24 ->
                oneOf(random.ints(3).toArray(), random.doubles(2).toArray(), new long[][] {{random.nextLong()}, null, {}
                });
            case 25 ->
                oneOf(text().toCharArray(), text().getBytes(StandardCharsets.UTF_8), new String[] {text(), null});
            case 26 ->
                oneOf(
                        new Date(random.nextInt() * 999L),
                        java.sql.Timestamp.from(instant()),
                        new java.sql.Date(random.nextInt()));
            case 27 ->
                oneOf(new StringBuilder(text()), new AtomicLong(random.nextLong()), BitSet.valueOf(new long[] {
                    random.nextLong()
                }));
            case 28 -> new IllegalStateException(text(), random.nextBoolean() ? null : new IOException(text()));
            case 29 -> chain();
            case 30 ->
                collection(
                        oneOf(
                                new ArrayBlockingQueue<>(30 + random.nextInt(9)),
                                new LinkedBlockingQueue<>(30 + random.nextInt(9)),
                                new LinkedBlockingDeque<>(),
                                new PriorityBlockingQueue<>(1, Collections.reverseOrder()),
                                ConcurrentHashMap.newKeySet(random.nextInt(300)),
                                Collections.newSetFromMap(new ConcurrentHashMap<>(random.nextInt(300)))),
                        this::text);
            case 31 -> immutableTable();
            case 32 -> map(oneOf(new LinkedMap<>(), new HashMap<>(random.nextInt(9))), this::key);
            default -> new Object();
        };
    }

    private Node node(Node node) {
        node.number = random.nextLong();
        node.letter = (char) random.nextInt();
        node.share = Float.intBitsToFloat(random.nextInt());
        fillings.add(() -> {
            node.next = random.nextInt(4) == 0 ? null : any();
            node.cached = any();
        });
        return node;
    }

    private Node hiding() {
        Node.Hiding hiding = new Node.Hiding(any());
        fillings.add(() -> hiding.next = any());
        return node(hiding);
    }

    private Node.Bag bag() {
        Node.Bag bag = new Node.Bag();
        fillings.add(() -> bag.owner = any());
        return collection(bag, this::any);
    }

    private Object immutableTable() {
        Map<Object, Object> entries = new LinkedHashMap<>();
        Stream.generate(this::key).limit(size()).filter(Objects::nonNull).forEach(key -> entries.put(key, any()));
        return random.nextBoolean() ? ImmutableSet.copyOf(entries.keySet()) : ImmutableMap.copyOf(entries);
    }

    /** It is longer than a file nests objects. */
    private Object chain() {
        Object head = any();
        for (int i = random.nextInt(40); i >= 0; i--) {
            head = new Node(head);
        }
        return head;
    }

    private Object[] array(Object[] array) {
        fillings.add(() -> Arrays.setAll(array, i -> any()));
        return array;
    }

    private <T, C extends Collection<T>> C collection(C collection, Supplier<? extends T> items) {
        fillings.add(() -> Stream.generate(items).limit(size()).forEach(collection::add));
        return collection;
    }

    private <K> Map<K, Object> map(Map<K, Object> map, Supplier<? extends K> keys) {
        fillings.add(() -> Stream.generate(keys).limit(size()).forEach(key -> map.put(key, any())));
        return map;
    }

    private int size() {
        return random.nextInt(random.nextInt(5) == 0 ? 30 : 4);
    }

    private Object key() {
        Object any = any();
        if (any instanceof Node) {
            return any;
        }
        return switch (random.nextInt(8)) {
            case 0 -> new Node.Key(text(), new HashSet<>(List.of(text(), random.nextInt())));
            case 1 -> null;
            default -> literal();
        };
    }

    private Object literal() {
        return oneOf(
                text(),
                text(),
                random.nextInt(),
                random.nextLong(),
                (short) random.nextInt(),
                (byte) random.nextInt(),
                (char) random.nextInt(),
                random.nextBoolean(),
                Double.longBitsToDouble(random.nextLong()),
                oneOf(-0.0, Double.NaN, Double.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY, Float.MIN_VALUE, 1e7, 1f),
                BigDecimal.valueOf(random.nextInt(2000) - 1000, random.nextInt(24) - 12),
                new BigInteger(90, random),
                day(),
                new UUID(random.nextLong(), random.nextLong()),
                instant(),
                instant().atZone(ZoneId.of("Europe/Vienna")),
                LocalDate.ofEpochDay(random.nextInt(9_000_000) - 4_000_000),
                Duration.ofNanos(random.nextLong()),
                oneOf(
                        int[].class,
                        Node.Inner.class,
                        Locale.CANADA_FRENCH,
                        Locale.ROOT,
                        Currency.getInstance("EUR"),
                        URI.create("urn:a:b")));
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(7), 0, LETTERS.length()).forEach(at -> text.append(LETTERS.charAt(at)));
        return text.toString();
    }

    private DayOfWeek day() {
        return oneOf(DayOfWeek.values());
    }

    private Instant instant() {
        return Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000));
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
