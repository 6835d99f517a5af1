/** Not for ECJ, which miscompiles it: a try statement makes javac keep an object that is half made in locals. */
public class TryInArgument {
    TryInArgument(int first, int second) {}

    static int twice(int n) { return 2 * n; }

    public static void run() {
        for (String text : new String[] {"1", "x"}) {
            new TryInArgument(twice(1), switch (twice(2)) {
                default -> {
                    try {
                        yield Integer.parseInt(text);
                    } catch (NumberFormatException e) {
                        yield twice(3);
                    }
                }
            });
        }
    }
}
