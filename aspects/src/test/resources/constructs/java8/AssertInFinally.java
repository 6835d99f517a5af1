/** Both an assert and the end of a finally block throw, and javac 8 puts them on one line. */
public class AssertInFinally {
    static int size;

    public static void run() {
        take(1);
        try {
            take(0);
        } catch (ArithmeticException expected) {
            size = 0;
        }
    }

    static int take(int divisor) {
        try {
            return 6 / divisor;
        } finally {
            size++;
            assert size > 0;
        }
    }
}
