import java.io.StringReader;

/** An empty catch or finally has code much like that which closes a resource. */
class ResourcesWithEmptyClauses {
    static int total;

    static void run() {
        for (int way = 0; way < 3; way++) {
            swallow(way);
            try {
                pass(way);
            } catch (ArithmeticException e) {
                total--;
            }
        }
    }

    static void swallow(int way) {
        try (StringReader outer = new StringReader("a")) {
            try (StringReader inner = new StringReader("b")) {
                total += 6 / way;
            } catch (Throwable ignored) {
            }
        } catch (Throwable ignored) {
        }
        total++;
    }

    static void pass(int way) {
        try (StringReader reader = new StringReader("a")) {
            if (way == 1) {
                return;
            }
            total += 6 / way;
        } finally {
        }
        total++;
    }
}
