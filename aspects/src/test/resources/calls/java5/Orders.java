import java.util.ArrayList;
import java.util.Date;
import java.util.List;

/** The verbs are tried on this in each version of the class file. */
public class Orders {
    static final List<Object> LOG = new ArrayList<Object>();
    static long opened = clock();
    long stamped = clock() + 1;

    static class Till {
        private double total = 0.5;

        private double add(double amount, int times) {
            return total += amount * times;
        }
    }

    static long clock() {
        return 7;
    }

    static double pay(Till till) {
        try {
            synchronized (LOG) {
                return 100 + till.add(2, 3) + till.total;
            }
        } catch (IllegalStateException e) {
            return -1;
        } finally {
            LOG.add(Thread.holdsLock(LOG) ? "locked" : "finally");
        }
    }

    /** For Java 10 and older, javac reads and writes the field in one accessor. */
    static double tip() {
        try {
            return 100 + (new Till().total += 2);
        } finally {
            LOG.add("tipped");
        }
    }

    /** For Java 10 and older, the accessor that writes the field also gives the value of the assignment. */
    static double refill() {
        Till till = new Till();
        return 100 * (till.total = 4) + till.total;
    }

    static class Broken {
        static long made = clock() / 0;
    }

    static long startBroken() {
        try {
            return Broken.made;
        } catch (ExceptionInInitializerError e) {
            return -1;
        }
    }

    public static List<Object> run() {
        LOG.add(opened);
        LOG.add(new Orders().stamped);
        LOG.add(new Date(clock()).getTime());
        LOG.add(pay(new Till()));
        return LOG;
    }
}
