import java.io.StringReader;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;

/** What the compiler expands, inside a lambda, where newer compilers give their own variables names. */
class LambdaBodies {
    static void run() {
        IntUnaryOperator body = way -> {
            int sum = 0;
            try (StringReader first = new StringReader("a");
                    StringReader second = way == 0 ? null : new StringReader("b")) {
                sum += 6 / (way - 1);
                if (way == 2) {
                    return sum;
                }
            } catch (ArithmeticException x2) {
                sum = -1;
            }
            for (int each : new int[] {1, way}) {
                sum += each;
            }
            for (String each : Arrays.asList("a", "b")) {
                switch (each) {
                    case "a":
                        sum++;
                        break;
                    default:
                        sum--;
                }
            }
            switch (TimeUnit.values()[way]) {
                case NANOSECONDS:
                    sum *= 2;
            }
            Integer[] boxes = {way};
            boxes[0]++;
            boxes[0] += sum;
            synchronized (boxes) {
                assert sum > -99 : "small";
            }
            return sum;
        };
        for (int way = 0; way < 4; way++) {
            body.applyAsInt(way);
        }
    }
}
