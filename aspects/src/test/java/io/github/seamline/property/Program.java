package io.github.seamline.property;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** What each generated program extends: its side effects, which are all recorded in order. Not for several threads. */
public abstract class Program {
    public static final boolean ON = true;
    public static final boolean OFF = false;
    public static final Object LOCK = new Object();
    public static final RuntimeException INJECTED = new IllegalStateException("injected");

    private static final int[][] INPUTS = {{0, 0}, {1, 2}, {2, 7}, {5, 3}, {-4, 4}, {9, -1}};
    private static final List<String> EFFECTS = new ArrayList<>();
    private static final List<String> SEEN = new ArrayList<>();

    /** How many effects there have been. It is captured with the locals, which places each capture among them. */
    public static int steps;

    private static Edit edit;
    private static int arrivals;

    /** Something to switch on. */
    public enum Colour {
        RED,
        GREEN,
        BLUE
    }

    /** A resource whose closing is an effect, and sometimes fails. */
    public static final class Resource implements AutoCloseable {
        private final int id;
        private final int value;

        public Resource(int id, int value) {
            this.id = id;
            this.value = value;
        }

        @Override
        public void close() {
            risk(id, value);
        }
    }

    /** What a program did over all inputs. Only a twin knows whether its edit took effect. */
    record Behaviour(List<String> effects, List<String> captures, boolean edited) {}

    public abstract int run(int a, int b);

    /** Runs on every input. A twin carries out the given edit, if there is one. */
    final Behaviour observe(Edit twinEdit) {
        edit = twinEdit;
        arrivals = 0;
        steps = 0;
        EFFECTS.clear();
        SEEN.clear();
        for (int[] input : INPUTS) {
            try {
                note("returns " + run(input[0], input[1]));
            } catch (RuntimeException e) {
                note("throws " + e);
            }
        }
        boolean edited = edit != null && arrivals >= Math.max(1, edit.onHit());
        return new Behaviour(List.copyOf(EFFECTS), List.copyOf(SEEN), edited);
    }

    /** Tells a twin, which holds one edit for each verb, whether to carry this one out now. */
    public static boolean edits(String verb) {
        if (edit == null || !edit.verb().name().equals(verb)) {
            return false;
        }
        arrivals++;
        return edit.onHit() == 0 || edit.onHit() == arrivals;
    }

    public static void seen(Object... values) {
        SEEN.add(Arrays.toString(values));
    }

    public static void note(Object effect) {
        steps++;
        EFFECTS.add(Thread.holdsLock(LOCK) ? effect + " (locked)" : String.valueOf(effect));
    }

    public static int num(int id, int value) {
        note(id + ":" + value);
        return value;
    }

    public static boolean is(int id, boolean value) {
        note(id + ":" + value);
        return value;
    }

    public static void risk(int id, int value) {
        if (num(id, value) % 4 == 3) {
            throw new IllegalArgumentException("risk " + id);
        }
    }

    /** The first two words have the same hash code. */
    public static String word(int value) {
        return List.of("Aa", "BB", "c", "d").get(value & 3);
    }

    public static Colour colour(int value) {
        return Colour.values()[Math.floorMod(value, 3)];
    }

    public static int apply(int value, IntUnaryOperator function) {
        return function.applyAsInt(value);
    }

    public static void twice(Runnable code) {
        code.run();
        code.run();
    }
}
