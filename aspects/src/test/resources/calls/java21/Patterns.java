import java.util.List;
import java.util.Objects;

/** Needs source: a record pattern calls accessors, and a switch checks for null, as this file also does. */
public class Patterns {
    record Point(int x, long y) {}

    static int twice(int n) { return 2 * n; }

    public static void run() {
        for (Object value : List.of(new Point(1, 2), "text", 3)) {
            Objects.requireNonNull(value);
            int result = switch (value) {
                case Point(int x, long y) when twice(x) > 5 -> 0;
                case Point point -> point.x();
                case String text when text.isEmpty() -> 1;
                default -> twice(2);
            };
            twice(result);
        }
    }
}
