package shop;

import java.io.*;
import java.math.BigDecimal;
import java.util.*;
import java.util.function.*;
import parts.Base;
import parts.Point;

/** Each region runs from a label X to X:end. After the second stands a line that the test's snapshot must have. */
public class Shop {
    interface Rates { int rate(String name); }
    enum Level { LOW, HIGH; int twice(int n) { boom();
        // <inEnum>
        int twice = 2 * n + ordinal();
        // <inEnum:end> twice = 2
        return twice;
    } }
    record Line(String name, int count) {
        Line {
            // <compact>
            count = count + 4;
            // <compact:end> count = 5
        }
    }
    private static class Secret { int code = 7; }

    static final int LIMIT = 10;
    static int counter;
    private final Rates rates;
    private final String name;
    private int total;
    private List<String> log = new ArrayList<>();

    public Shop(String name, Rates rates, Point origin) throws IOException {
        this.name = Objects.requireNonNull(name);
        this.rates = Objects.requireNonNull(rates);
        // <constructor>
        total = origin.x + 2;
        // <constructor:end> total = 3
    }

    static void boom() { throw new IllegalStateException("ran outside the region"); }

    void sum(int a1, int a2) {
        boom();
        // <sum>
        int sum = 0;
        for (int i = 1; i <= a1 + 4; i++) sum += i;
        // <sum:end> sum = 15
        System.out.println(sum + a2);
        boom();
    }

    private long hidden(long cents, Secret secret) throws IOException, InterruptedException {
        boom();
        // <private>
        cents += secret.code;
        // <private:end> cents = 8L
        return cents;
    }

    static double over(double d) { boom();
        // <static>
        d = d / 4;
        // <static:end> d = 0.25d
        return d;
    }

    static int over(String s) { boom();
        // <overloaded>
        int n = s.length();
        // <overloaded:end> n = 4
        return n;
    }

    static int over(StringBuilder s, int... more) { boom();
        // <varargs>
        int n = more[0] + s.length();
        // <varargs:end> n = 1
        return n;
    }

    static int over(List<String> s) { return -1; }

    <T extends Comparable<T>> T most(List<? extends T> items, T most) { boom();
        // <generic>
        for (T item : items) if (item.compareTo(most) >= 0) most = item;
        // <generic:end> most = "text"
        return most;
    }

    <T extends Number & Comparable<T>> int bounds(T number) { boom();
        // <bounds>
        int n = number.intValue() + 1;
        // <bounds:end> n = 2
        return n;
    }

    int primitives(byte b, short s, char c, float f, boolean z, Long boxed, int[][] grid) { boom();
        // <primitives>
        int all = z ? (int) (b + s + c + f + boxed + grid[0][0]) : 0;
        // <primitives:end> all = 102
        return all;
    }

    void fields(int total) { boom();
        // <fields>
        this.total += total + LIMIT + rates.rate(name) + counter;
        log.add(name);
        // <fields:end> total = 13
        boom();
    }

    int guards(int count, boolean cancelled, double share) { boom();
        // <guards>
        if (count < LIMIT || cancelled) return -1;
        if (share >= 0.5) { throw new IllegalArgumentException(); }
        count++;
        // <guards:end> count = 12
        return count;
    }

    int passesThrough(boolean keep) {
        int result = 5;
        final int step = 3;
        boom();
        // <passesThrough>
        if (!keep) result = step;
        // <passesThrough:end> result = 3
        return result;
    }

    int forEach(List<Line> lines, Map<String, BigDecimal> prices) {
        int sum = 0;
        boom();
        outer:
        for (Line line : lines) {
            boom();
            for (String key : prices.keySet()) {
                // <forEach>
                if (key.isEmpty()) continue outer;
                sum += prices.get(key).intValue() + line.name().length();
                // <forEach:end> sum = 6
                boom();
            }
        }
        return sum;
    }

    int whileLoop(int n, Level level) {
        int steps = 0;
        int other = n * 2;
        boom();
        while (n < 4) {
            // <outOfLoop>
            steps += level == Level.LOW ? 1 : 100;
            n++;
        }
        // <outOfLoop:end> steps = 4
        return steps + other;
    }

    int guarded(Object lock, int n) {
        StringBuilder trace = new StringBuilder();
        String reason = "none";
        boom();
        synchronized (lock) {
            boom();
            try {
                boom();
                // <guarded>
                n = Math.addExact(n, 8);
                // <guarded:end> n = 9
                return n;
            } catch (ArithmeticException e) {
                return reason.length();
            } finally {
                trace.append("done");
            }
        }
    }

    int resources(String text) throws IOException {
        boom();
        try (Reader reader = new StringReader(text)) {
            boom();
            // <resources>
            int first = reader.read();
            // <resources:end> first = 116
            return first;
        }
    }

    int handler(int failures) {
        boom();
        try {
            return new StringReader("").read();
        } catch (IOException | IllegalStateException e) {
            // <catch>
            failures += e instanceof IOException ? 1 : 100;
            // <catch:end> failures = 2
        }
        return failures;
    }

    void cleanUp(int n) {
        try {
            boom();
        } finally {
            // <finally>
            total = n + 20;
            // <finally:end> total = 21
            boom();
        }
    }

    void lambda(List<Integer> numbers, int factor) {
        boom();
        numbers.forEach(number -> {
            boom();
            // <lambda>
            total = number * factor + 30;
            // <lambda:end> total = 31
            boom();
        });
        boom();
    }

    void stored(int offset) {
        boom();
        Function<String, Integer> length = text -> {
            // <stored>
            int n = text.length() + offset;
            // <stored:end> n = 5
            return n;
        };
        boom();
    }

    static IntUnaryOperator returned(int offset) {
        boom();
        return (int n) -> {
            // <returned>
            n += offset + 40;
            // <returned:end> n = 42
            return n;
        };
    }

    private final BiFunction<String, Long, Long> inField = (text, n) -> {
        // <inField>
        long both = text.length() + n;
        // <inField:end> both = 5L
        return both;
    };

    void anonymous(int offset) {
        boom();
        Comparator<String> order = new Comparator<>() {
            @Override public int compare(String a, String b) {
                // <anonymous>
                int both = a.length() + b.length() + offset;
                // <anonymous:end> both = 9
                return both;
            }
        };
        boom();
    }

    int modern(Object thing, Level level, Optional<Point> point) {
        var base = 2L;
        boom();
        // <modern>
        int größe = switch (level) {
            case LOW -> { int twice = (int) base * 2; yield twice + point.get().x; }
            case HIGH -> -1;
        };
        if (!(thing instanceof String name)) return 0;
        größe += name.length();
        // <modern:end> größe = 7
        return größe;
    }

    int inSwitch(int kind, int[] counts) {
        boom();
        switch (kind) {
            case 7:
                // <inSwitch>
                counts[0] += 2;
                // <inSwitch:end> counts[0] = 3
            default:
                return counts[0];
        }
    }

    int indexed(int[] cells, List<String> names, int i) { boom();
        // <indexed>
        int n = cells[i] + names.get(i).length();
        // <indexed:end> n = 5
        return n;
    }

    int intoBranch(int n) { boom();
        // <intoBranch>
        n += 0;
        if (n > 89) {
            n++;
            // <intoBranch:end> n = 91
            System.out.println(n);
        }
        boom();
        return n;
    }

    class Inner {
        Inner(long seed) {}

        int inner(int n) { boom();
            // <inner>
            n += total;
            // <inner:end> n = 2
            return n;
        }
    }

    private static final class Hidden {
        private Hidden(Level level) { level.name(); }

        int hiddenClass(int n) { boom();
            // <hiddenClass>
            n *= 50;
            // <hiddenClass:end> n = 50
            return n;
        }
    }

    static class Box<T> {
        final T content;

        Box(T content) { this.content = content; }

        int box(Box<Integer> other, T own) { boom();
            // <box>
            int n = other.content + own.toString().length();
            // <box:end> n = 5
            return n;
        }
    }

    abstract static class Partial extends Base {
        abstract void hook(List<String> names);

        long partial(String key) { boom();
            // <abstract>
            long n = rate(key) + inherited + 60;
            // <abstract:end> n = 61L
            return n;
        }
    }

    interface Greeter {
        int base();

        default int greet(int n) { boom();
            // <default>
            n += base() + 70;
            // <default:end> n = 71
            return n;
        }
    }

    static class Initialised {
        int size;

        {
            // <initialiser>
            size = 80;
            // <initialiser:end> size = 80
        }
    }
}
