import java.io.IOException;

/** Calls with every primitive type, wherever other values wait on the stack. */
public class Positions {
    static long counted = wide(1) + twice(2);
    static {
        counted += twice(3);
    }
    final double own = half(counted) * twice(4);

    static class Base {
        Base(long a, String b) {}
        Base(int a, String b) {}
    }

    static class Derived extends Base {
        Derived() {
            this(twice(5), new StringBuilder("x").reverse().toString());
        }

        Derived(int a, String b) {
            super(twice(a), b.trim());
        }
    }

    static int twice(int n) { return 2 * n; }
    static long wide(long n) { return n << 33; }
    static double half(double n) { return n / 2; }
    static float third(float n) { return n / 3; }
    static boolean not(boolean b) { return !b; }
    static byte low(short n) { return (byte) n; }
    static short code(char c) { return (short) c; }
    static char letter(byte n) { return (char) ('a' + n); }
    static void all(boolean z, byte b, char c, short s, int i, long j, float f, double d, String t) {}
    static int fail(int n) throws IOException { throw new IOException("" + n); }

    public static void run() {
        new Positions();
        new Derived();
        all(not(true), low((short) 300), letter((byte) 2), code('\uffee'), twice(6), wide(7), third(8), half(9), null);
        long sum = wide(1) + twice(2) * (not(false) && twice(3) > 1 ? wide(4) : twice(5));
        int[] table = {twice(1), twice(2), twice(3)};
        table[twice(1)] += twice(table[twice(0)]);
        for (int i = twice(0); i < twice(1); i += low((short) 1)) {
            new Base(wide(i), new String(new char[] {letter((byte) i)}));
        }
        switch (twice(1)) {
            case 2: twice(20); break;
            default: twice(21);
        }
        try {
            synchronized (String.valueOf(sum).intern()) {
                new Base(wide(2) + fail(twice(3)), "never");
            }
        } catch (IOException e) {
            e.getMessage();
        } finally {
            twice(30);
        }
        String nothing = null;
        try {
            nothing.charAt(twice(1));
        } catch (NullPointerException e) {
            System.identityHashCode(null);
        }
        try {
            new StringBuilder(twice(-1));
        } catch (NegativeArraySizeException e) {
            Thread.holdsLock(e);
        }
    }
}
