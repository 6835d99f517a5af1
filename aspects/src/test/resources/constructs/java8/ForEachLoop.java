import java.util.Arrays;

/** For-each loops over arrays and iterables, with their hidden variables. */
class ForEachLoop {
    static void run() {
        long total = 0;
        for (int[] row : new int[][] {{1, 2}, {}, {3}}) {
            for (int cell : row) {
                total += cell;
            }
        }
        for (String word : Arrays.asList("a", null, "stop", "b")) {
            if (word == null) {
                continue;
            } else if (word.equals("stop")) {
                break;
            }
        }
        for (int first : new int[] {total > 0 ? 1 : 2, 3}) {
            break;
        }
        try (java.io.StringReader reader = new java.io.StringReader("")) {
            total += reader.hashCode() * 0;
        }
        for (char c : "ab".toCharArray()) {
        }
        for (double d : Arrays.asList(1.5, 2.5)) total += d;
    }
}
