import lombok.NonNull;
import lombok.SneakyThrows;
import lombok.Synchronized;

/** Lombok puts these bodies into a try or a synchronized statement. */
class WrappedBodies {
    int count;

    @SneakyThrows
    int parse(String text) {
        int value = Integer.parseInt(text);
        if (value < 0) {
            return 0;
        }
        return value;
    }

    @SneakyThrows(IllegalStateException.class)
    void read(boolean fails) {
        count++;
        if (fails) {
            count--;
        }
    }

    @Synchronized
    void add(int amount) {
        for (int i = 0; i < amount; i++) {
            count++;
        }
    }

    @Synchronized
    static int twice(int value) {
        int twice = 2 * value;
        return twice;
    }

    @Synchronized
    @SneakyThrows
    int all(@NonNull String text) {
        int length = text.length();
        if (length > 1) {
            return length;
        }
        count += length;
        return count;
    }

    static void run() {
        WrappedBodies bodies = new WrappedBodies();
        bodies.parse("1");
        bodies.parse("-1");
        bodies.read(true);
        bodies.read(false);
        bodies.add(twice(1));
        bodies.all("a");
        bodies.all("ab");
    }
}
