import java.io.IOException;
import java.io.StringReader;

/** Needs source: the compiler closes resources and compares strings with calls that this file also makes. */
public class ResourcesAndStrings {
    static class Door implements AutoCloseable {
        @Override public void close() throws IOException { throw new IOException(); }
    }

    public static void run() throws IOException {
        try (StringReader reader = new StringReader("a".concat("b"))) {
            reader.read();
            reader.close();
        }
        try (Door first = new Door(); AutoCloseable second = new StringReader("")) {
            second.close();
            first.close();
        } catch (Exception e) {
            e.addSuppressed(new IllegalStateException());
        }

        String key = "Aa".trim();
        switch (key) {
            case "BB":
                key.length();
                break;
            case "Aa":
                if (key.equals("Aa") && key.hashCode() != 0) key.isEmpty();
                break;
        }
    }
}
