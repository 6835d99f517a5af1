/** The ways through a finally block meet just ahead of a method's only return. */
public class BranchingFinally {
    static int size;

    public static void run() {
        take(1);
        release(null);
        release("held");
        try {
            take(0);
        } catch (ArithmeticException expected) {
            size = 0;
        }
    }

    static String release(String resource) {
        try {
            return String.valueOf(resource);
        } finally {
            if (resource != null) {
                size++;
            }
        }
    }

    /** Both an assert and the end of a finally block throw, and javac 8 puts them on one line. */
    static int take(int divisor) {
        try {
            return 6 / divisor;
        } finally {
            size++;
            assert size > 0;
        }
    }
}
