import java.io.StringReader;

/** The inner block ends in a return, whose line ECJ gives to the handler that closes the inner resource. */
class ResourcesInResources {
    static int closed;

    static int read(int n) {
        try (StringReader outer = new StringReader("")) {
            try (StringReader inner = new StringReader("")) {
                if (n == 1) return n;
                n = 6 / n;
                return n;
            } catch (ArithmeticException e) {
                n = -1;
            } finally {
                if (n != 3) return n;
            }
        } finally {
            closed++;
        }
        return 0;
    }

    static void run() {
        for (int n = 0; n < 4; n++) {
            read(n);
        }
    }
}
