package io.github.seamline.property.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What generated programs and their twins call to log their effects. A program runs on one thread. */
public final class Trace {
    public static final RuntimeException INJECTED = new UnsupportedOperationException("injected");

    static final List<String> LOG = new ArrayList<>();

    /** The positions at which the twin has made the edit. */
    static final List<String> EDITED = new ArrayList<>();

    private static Edit edit;
    private static int arrivals;

    /** The twin's way to return from the middle of an expression. The body that it leaves catches it. */
    public static final class Return extends Error {
        public final boolean withValue;

        public Return(boolean withValue) {
            super(null, null, false, false);
            this.withValue = withValue;
        }
    }

    /** What a call gave or threw. A twin cannot use {@code try} for this: javac 17 crashes on some in expressions. */
    public static final class Attempt<T> {
        public T result;
        public RuntimeException thrown;

        public Attempt(Supplier<T> call) {
            try {
                result = call.get();
            } catch (RuntimeException e) {
                thrown = e;
            }
        }
    }

    /** Logs its opening and closing. */
    public static final class Resource implements AutoCloseable {
        public Resource(int value) {
            note("open", value);
        }

        @Override
        public void close() {
            note("close");
        }
    }

    private Trace() {}

    /** Starts a run. A twin will make the given edit, if there is one. */
    static void start(Edit chosen) {
        LOG.clear();
        EDITED.clear();
        edit = chosen;
        arrivals = 0;
    }

    /** Logs an event, and returns a number that depends on it and on how many came before. */
    public static long note(String event, Object... values) {
        String line = event + Stream.of(values).map(Trace::show).toList();
        LOG.add(line);
        return (31L * line.hashCode() + LOG.size()) * 0x9E3779B97F4A7C15L;
    }

    /** Does what {@link #note} does, but one time in three it then throws. */
    public static long risk(String event, Object... values) {
        long number = note(event, values);
        if (number % 3 == 0) {
            throw new IllegalStateException();
        }
        return number;
    }

    public static int next() {
        return (int) (note("next") >> 56);
    }

    public static int hash(Object value) {
        return show(value).hashCode();
    }

    public static int get(IntSupplier lambda) {
        return lambda.getAsInt();
    }

    public static void run(Runnable lambda) {
        lambda.run();
    }

    public static Object lock(int value) {
        note("lock", value);
        return LOG;
    }

    /** Logs whether a {@code synchronized} block has been left without releasing its lock. */
    public static void noteLock() {
        note("locked", Thread.holdsLock(LOG));
    }

    /** Lets a twin's switch expression stand where Java wants a statement. */
    public static void drop(Object value) {}

    /** Tells a twin whether to make an edit at this arrival. */
    public static boolean edits(int number, String position) {
        if (edit == null || edit.number() != number || (edit.onHit() != 0 && ++arrivals != edit.onHit())) {
            return false;
        }
        EDITED.add(position);
        return true;
    }

    /** Tells a twin whether to log what the points of a member see. */
    public static boolean watches(String member) {
        return edit != null && edit.watched() && edit.member().key().equals(member);
    }

    /** The type counts too: a char that arrives as an int is wrong. */
    private static String show(Object value) {
        if (value == null || value instanceof String) {
            return value == null ? "null" : '"' + (String) value + '"';
        } else if (value instanceof Throwable) {
            return value.getClass().getSimpleName();
        } else if (value.getClass().isArray()) {
            return value.getClass().getSimpleName() + Arrays.deepToString(new Object[] {value});
        }
        return value.getClass().getSimpleName() + " " + (value instanceof Character c ? (Object) (int) c : value);
    }
}
