/** Up to Java 10, nested classes reach these members through methods and constructors that the compiler adds. */
public class Accessors extends java.util.ArrayList<String> {
    private Accessors(long unused) {}
    private int secret(int n) { return n + 1; }
    private static double hidden(double n, String s) { return n; }

    private static class Nested {
        private Nested() {}
        private Nested(char c) { hidden(c, "nested"); }
        private void tell(long n) { throw new IllegalStateException(); }
    }

    private class Inner {
        private Inner(int n) { secret(n); }

        void reach() {
            removeRange(0, 0);
            Accessors.super.size();
            Accessors.this.size();
        }
    }

    enum Colour {
        RED(hidden(1, "red")) {
            @Override String show() { return super.show().trim(); }
        };

        Colour(double shade) {}

        String show() { return name(); }
    }

    @Override public int size() { return 7; }

    void local(final int captured, final long wide) {
        class Local {
            Local(String given) { secret(captured + given.length() + (int) wide); }
            long later() { return captured + wide; }
        }
        new Local("abc");
        new Object() {
            void go() { secret(captured); new Local("in anonymous"); }
        }.go();
    }

    public static void run() {
        Accessors outer = new Accessors(1);
        outer.new Inner(2).reach();
        outer.local(3, 4);
        new Nested();
        try {
            new Nested('c').tell(5);
        } catch (IllegalStateException e) {
            Colour.RED.show();
        }
        Colour.valueOf("RED");
    }
}
