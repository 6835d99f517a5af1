package app;

import java.io.*;
import java.math.*;
import java.net.*;
import java.nio.charset.*;
import java.nio.file.*;
import java.text.SimpleDateFormat;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.regex.Pattern;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.namespace.QName;

/** Regions whose recordings use all of the format. Stored recordings depend on this code, so only add to it. */
public class Kinds {
    enum Tier { GOLD, PLAIN }

    static final class Status {
        static final Status OPEN = new Status();
        static final Status SHUT = new Status();
    }

    static class Link {
        Object next;
        String password;
    }

    static class HidingLink extends Link {
        transient int next = 2;
    }

    static class Refusal extends IOException {
        final String message = "own";

        Refusal() {
            super("refused", new IllegalStateException());
            addSuppressed(new Error("also"));
        }
    }

    static class Store {
        int size = 3;

        Store() {
            visits++;
        }

        long insert(Link link, List<String> emptied) {
            link.next = "key";
            emptied.clear();
            visits += 10;
            return 7;
        }

        int each(IntUnaryOperator step) {
            return step.applyAsInt(1) + step.applyAsInt(2);
        }

        void take(Object anything) {}

        void refuse() throws Refusal {
            throw new Refusal();
        }
    }

    static int visits;

    private final Store store = new Store();
    private final java.util.logging.Logger log = java.util.logging.Logger.getLogger("kinds");
    private final IntUnaryOperator doubling = number -> 2 * number + store.size;

    static Object[] samples() throws Exception {
        Link chain = new HidingLink();
        for (int i = 0; i < 20; i++) {
            Link next = chain;
            chain = new Link();
            chain.next = next;
        }
        Map<Object, Object> keyed = new LinkedHashMap<>(4, 1, true);
        keyed.put(Arrays.asList(1, 2), keyed.size());
        keyed.put("a] = \"b", null);
        keyed.put(null, Tier.GOLD);
        Properties defaults = new Properties();
        defaults.put("a", "b");
        Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone("Asia/Tokyo"));
        calendar.setTimeInMillis(86_400_000);
        TreeSet<String> sorted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Collections.addAll(sorted, "B", "a");
        return new Object[] {
            null, true, 1, 1L, (short) 1, (byte) 1, 'a', 1.5f, 0.1, 2e23, -0.0, Double.NaN, Float.NEGATIVE_INFINITY,
            "a\n\t\"\\ \u00e9 \u2028 \ud83d", new BigDecimal("12.50"), new BigDecimal("1E+3"), BigInteger.TEN, MathContext.DECIMAL32,
            Tier.PLAIN, Status.SHUT, int[].class, new UUID(1, 2), Currency.getInstance("EUR"), Locale.CANADA_FRENCH, new Locale("en_US"),
            ZoneId.of("Europe/Vienna"), TimeZone.getTimeZone("UTC"), StandardCharsets.UTF_8, URI.create("urn:a"), new URL("file:/a"),
            new File("a"), Paths.get("b"), InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), Pattern.compile("a b", 2),
            new QName("urn:a", "b", "c"), Instant.ofEpochSecond(1, 2), LocalDate.of(2024, 2, 29), LocalTime.NOON, Year.of(7),
            YearMonth.of(2024, 2), MonthDay.of(2, 29), Duration.ofMillis(1), Period.ofDays(2), Instant.EPOCH.atOffset(ZoneOffset.ofHours(2)),
            Instant.EPOCH.atZone(ZoneId.of("Europe/Vienna")), new Date(5), new java.sql.Date(5), new java.sql.Time(5),
            new java.sql.Timestamp(5), calendar, new SimpleDateFormat("yyyy", Locale.ROOT),
            DatatypeFactory.newInstance().newXMLGregorianCalendar("2024-02-29T10:00:00.5Z"), new char[] {'a'}, new byte[] {1},
            new int[][] {{1}, {}}, new StringBuilder("a"), new StringBuffer("b"), BitSet.valueOf(new long[] {5}),
            new ByteArrayInputStream(new byte[] {1}), Optional.of("a"), Optional.empty(), OptionalInt.of(1), new AtomicInteger(1),
            new AtomicBoolean(true), new AtomicReference<>("a"), new AbstractMap.SimpleEntry<>("a", 1), chain, keyed, sorted,
            new Properties(defaults), new EnumMap<>(Collections.singletonMap(Tier.GOLD, 1)), EnumSet.of(Tier.PLAIN),
            new HashSet<>(Arrays.asList("b", "a")), new ArrayDeque<>(Arrays.asList(2, 1)), Collections.emptyList(),
            Collections.unmodifiableList(new LinkedList<>(Arrays.asList(1))), new ConcurrentHashMap<>(Collections.singletonMap("a", 1)),
            new Refusal()
        };
    }

    /** Today's samples are an output, so each is compared with its stored text, and the built ones are used. */
    Object values(Object[] given) throws Exception {
        List<String> classes = new ArrayList<>();
        for (Object value : given) {
            classes.add(value == null ? null : value.getClass().getSimpleName());
        }
        return Arrays.asList(classes, samples());
    }

    static final String NODE = UUID.randomUUID().toString();

    /** Containers that need more than their items in order to take new ones as they did. */
    static List<Collection<Integer>> containers() {
        Set<Integer> concurrent = ConcurrentHashMap.newKeySet(100);
        concurrent.add(5);
        return Arrays.asList(
                new HashSet<>(64), concurrent, Collections.newSetFromMap(new ConcurrentHashMap<>(100)),
                Collections.newSetFromMap(new TreeMap<>(Collections.reverseOrder())), new ArrayBlockingQueue<>(1),
                new LinkedBlockingQueue<>(1), new LinkedBlockingDeque<>(), new PriorityBlockingQueue<>(1, Collections.reverseOrder()),
                new TreeSet<>(Arrays.asList(1, 30)).headSet(20));
    }

    Object behaviours(List<Collection<Integer>> containers, Map<Integer, String> roomy, String status, TimeZone zone) {
        List<Object> seen = new ArrayList<>();
        for (Collection<Integer> container : containers) {
            container.add(17);
            seen.add(container instanceof Queue ? ((Queue<Integer>) container).offer(2) : container.add(2));
            seen.add(container.toString());
        }
        roomy.put(17, "a");
        roomy.put(2, "b");
        Collections.addAll(seen, roomy.toString(), status == "open", zone.getOffset(15_000_000_000L), NODE);
        return seen;
    }

    Object calls(Link link) throws Exception {
        List<String> emptied = new ArrayList<>(Arrays.asList("a"));
        log.finest("calls");
        visits++;
        long id = new Store().insert(link, emptied);
        store.size = store.each(doubling);
        store.take(CompletableFuture.completedFuture(link));
        store.take(java.nio.ByteBuffer.wrap(new byte[] {1, 2}));
        store.take(new StringReader("read"));
        store.take(emptied.iterator());
        try {
            store.refuse();
        } catch (Refusal e) {
            return id + " " + link.next + emptied + visits + e.message + e.getSuppressed().length;
        }
        return null;
    }

    Object failures(Link absent, Object text) {
        try {
            store.take((Link) text);
        } catch (ClassCastException e) {
            store.take(e);
        }
        try {
            return absent.next;
        } catch (NullPointerException e) {
            store.take("failed: " + e.getMessage());
            throw new IllegalStateException(e);
        }
    }

    int stretch(int number) {
        // <FROM>
        int sum = number + store.size;
        // <TO>
        return sum;
    }
}
