package io.github.seamline.internal.capture;

import io.github.seamline.Capture;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.state.Budget;
import io.github.seamline.internal.state.Freezer;
import io.github.seamline.internal.state.FrozenObject;
import io.github.seamline.internal.state.Hits;
import io.github.seamline.internal.state.InfrastructureInstances;
import io.github.seamline.internal.state.Thawer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The hits of one capture, each frozen as it happened. Safe for use from several threads. */
public final class CapturedHits implements Capture, Hits {
    private static final int MAX_HITS = 10_000_000;
    private static final String[] NO_NAMES = {};

    private final String place;
    private final Budget budget;

    /** Guards the fields below. It is held for nanoseconds, and costs half of what a monitor does. */
    private final AtomicInteger lock = new AtomicInteger();

    private final Map<String, Column> columns = new HashMap<>();

    /**
     * The captured names, keyed by the first of the consecutive hits that share them. The names can differ between the
     * returns of a method, and between the callees of {@code calls(...)}.
     */
    private final TreeMap<Integer, String[]> runs = new TreeMap<>();

    private String[] lastNames = NO_NAMES;
    private Column[] lastColumns = {};

    /** The last hit's values as they were, not frozen, for {@link #live}. Null if that hit was of one primitive. */
    private @Nullable Object @Nullable [] lastValues;

    private int hits;
    private @Nullable SeamlineException overflow;

    private volatile @Nullable InfrastructureInstances instances;
    private volatile boolean needsHit;
    private volatile List<String> expected = Collections.emptyList();

    /**
     * Starts with no hits.
     *
     * @param point the point's name, such as {@code <FOO:1>}
     * @param position where it is, such as {@code Foo.java:12}
     */
    public CapturedHits(String point, String position) {
        place = point + " (" + position + ")";
        budget = new Budget("The capture at " + place);
    }

    /** Notes the names that the test asked for, which the verb has checked. */
    public void expect(String[] names) {
        expected = Arrays.asList(names);
    }

    /** Returns whether the test asked for a name, which is then no typing mistake. */
    boolean expects(String name) {
        return expected.contains(name);
    }

    /** Notes that the test fails unless there is a hit. A snapshot of this capture without hits is then not stored. */
    public void needHit() {
        needsHit = true;
    }

    @Override
    public boolean awaitsHit() {
        return needsHit && hits() == 0;
    }

    /**
     * Records one hit. Neither array is changed afterwards, and hits with the same names should pass the same array.
     *
     * @throws SeamlineException past a limit on hits, depth or size, as does every later call
     */
    public void add(String[] hitNames, @Nullable Object[] hitValues) {
        try {
            append(hitNames, arePlain(hitValues) ? hitValues : freeze(hitValues), hitValues);
        } catch (SeamlineException e) {
            throw abandon(e);
        }
    }

    /**
     * Records a hit of one primitive variable, as {@link #add} would. It keeps no reference to the box, so the JIT can
     * avoid allocating that.
     */
    public void addPrimitive(String[] hitNames, @Nullable Object box) {
        try {
            acquire();
            try {
                begin(hitNames);
                lastColumns[0].set(hits, box);
                lastValues = null;
                hits++;
            } finally {
                release();
            }
        } catch (SeamlineException e) {
            throw abandon(e);
        }
    }

    private boolean arePlain(@Nullable Object[] values) {
        for (Object value : values) {
            if (value instanceof Integer || value instanceof Long || value instanceof Double || value == null) {
                continue;
            }
            if (value instanceof String) {
                budget.retain(Math.min(((String) value).length() + 40L, 1 << 22));
            } else if (!(value instanceof Boolean
                    || value instanceof Character
                    || value instanceof Float
                    || value instanceof Short
                    || value instanceof Byte)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Object[] freeze(@Nullable Object[] values) {
        // Taking the lock throws if an earlier hit has passed a limit, which saves freezing values that would be
        // dropped.
        acquire();
        release();
        InfrastructureInstances known = instances;
        if (known == null) {
            known = new InfrastructureInstances();
            instances = known;
        }
        return Freezer.freeze(values, budget, known);
    }

    private void append(String[] names, @Nullable Object[] frozen, @Nullable Object[] live) {
        acquire();
        try {
            begin(names);
            for (int i = 0; i < frozen.length; i++) {
                lastColumns[i].set(hits, frozen[i]);
            }
            lastValues = live;
            hits++;
        } finally {
            release();
        }
    }

    private void begin(String[] names) {
        if (hits == MAX_HITS) {
            throw budget.exceeded("has more than the limit of 10,000,000 hits");
        }
        if (!Arrays.equals(names, lastNames)) {
            startRun(names);
        }
    }

    private void startRun(String[] names) {
        budget.charge(56);
        Column[] found = new Column[names.length];
        for (int i = 0; i < names.length; i++) {
            Column column = columns.get(names[i]);
            if (column == null) {
                column = new Column(budget);
                columns.put(names[i], column);
            }
            found[i] = column;
        }
        runs.put(hits, names);
        lastNames = names;
        lastColumns = found;
    }

    /** Gives up after a limit. A capture with a hit missing would give wrong answers, so it gives none, and frees its memory. */
    private SeamlineException abandon(SeamlineException limit) {
        acquire();
        overflow = limit;
        columns.clear();
        runs.clear();
        lastColumns = new Column[0];
        release();
        return limit;
    }

    @SuppressWarnings("ThreadPriorityCheck") // Parking could use up a permit that the program is waiting for.
    private void acquire() {
        while (!lock.compareAndSet(0, 1)) {
            Thread.yield();
        }
        SeamlineException limit = overflow;
        if (limit != null) {
            release();
            throw limit;
        }
    }

    private void release() {
        lock.lazySet(0);
    }

    @Override
    public String place() {
        return place;
    }

    @Override
    public int hits() {
        acquire();
        int count = hits;
        release();
        return count;
    }

    @Override
    public String[] names(int hit) {
        acquire();
        try {
            Map.Entry<Integer, String[]> run = runs.floorEntry(hit);
            return run == null ? NO_NAMES : run.getValue();
        } finally {
            release();
        }
    }

    @Override
    public @Nullable Object frozen(int hit, String name) {
        acquire();
        try {
            return Objects.requireNonNull(columns.get(name)).get(hit);
        } finally {
            release();
        }
    }

    @Override
    public <T extends @Nullable Object> T get(String name) {
        return copy(hits() - 1, name);
    }

    @Override
    public <T extends @Nullable Object> List<T> all(String name) {
        int count = hits();
        List<T> all = new ArrayList<>(count);
        for (int hit = 0; hit < count; hit++) {
            all.add(copy(hit, name));
        }
        return all;
    }

    @Override
    public <T extends @Nullable Object> T live(String name) {
        acquire();
        int last = hits - 1;
        String[] names = lastNames;
        @Nullable Object @Nullable [] values = lastValues;
        release();
        requirePresent(last, name);
        return cast(
                values == null
                        ? frozen(last, name)
                        : values[Arrays.asList(names).indexOf(name)]);
    }

    private <T extends @Nullable Object> T copy(int hit, String name) {
        requirePresent(hit, name);
        Object frozen = frozen(hit, name);
        if (!(frozen instanceof FrozenObject)) {
            return cast(frozen);
        }
        return cast(Unobserved.call(() -> Thawer.thaw((FrozenObject) frozen, "'" + name + "' at " + place)));
    }

    @SuppressWarnings({"unchecked", "NullAway"})
    private static <T extends @Nullable Object> T cast(@Nullable Object value) {
        return (T) value;
    }

    private void requirePresent(int hit, String name) {
        String reason = AbsentNames.why(this, hit, name);
        if (reason != null) {
            throw new SeamlineException(reason);
        }
    }

    /** Returns the hits behind a capture, also one made for a whole class, or null for any other value. */
    public static @Nullable CapturedHits behind(@Nullable Object value) {
        Object target = value instanceof Capture && value instanceof Supplier ? ((Supplier<?>) value).get() : value;
        return target instanceof CapturedHits ? (CapturedHits) target : null;
    }

    static String placeOf(Capture capture) {
        CapturedHits captured = behind(capture);
        return captured == null ? "the point" : captured.place;
    }

    @Override
    public String toString() {
        return "the capture at " + place;
    }
}
