import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.*;

/** Lambdas, and method references of each kind. A reference calls when it is used, not when it is made. */
public class References {
    static final IntUnaryOperator KEPT = References::twice;
    final Supplier<String> own = this::secret;

    interface Greeter {
        default String greet(String name) { return prefix() + name; }
        static String prefix() { return "Hello ".trim(); }
    }

    static class Polite implements Greeter {
        @Override public String greet(String name) {
            Function<String, String> inherited = Greeter.super::greet;
            Supplier<Boolean> same = () -> super.equals(this);
            return inherited.apply(Greeter.super.greet(name)) + same.get();
        }
    }

    class Inner {
        Inner(long n) {}
    }

    private String secret() { return "s"; }
    static int twice(int n) { return 2 * n; }
    static long wide(long n) { return n << 33; }
    static int count(String... names) { return names.length; }

    void makeInner() {
        LongFunction<Inner> maker = Inner::new;
        maker.apply(1);
    }

    public static void run() {
        KEPT.applyAsInt(1);
        new References().own.get();
        new References().makeInner();
        new Polite().greet("you");

        Function<Integer, Object> converting = References::wide;
        IntConsumer dropping = References::wide;
        BiFunction<String, String, Integer> gathering = References::count;
        Supplier<List<String>> making = ArrayList::new;
        IntFunction<int[]> noCall = int[]::new;
        ToIntFunction<String> unbound = String::length;
        Predicate<String> bound = " a ".trim()::equals;
        Function<String, String> stored = (Function<String, String> & Serializable) String::toUpperCase;
        Function<String, Integer> failing = Integer::parseInt;
        converting.apply(2);
        dropping.accept(3);
        gathering.apply("a", "b");
        making.get();
        noCall.apply(1);
        unbound.applyAsInt("abc");
        bound.test("a");
        stored.apply("b");
        try {
            failing.apply("x");
        } catch (NumberFormatException e) {
            List<String> copy = making.get();
            Arrays.asList("p", "q").forEach(copy::add);
            copy.replaceAll(name -> name.concat(((Supplier<String>) () -> name.trim()).get()));
        }
    }
}
