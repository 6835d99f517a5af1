import java.util.List;

/** Tests that lead nowhere, which ECJ drops, of each kind that is put back. */
class DroppedTests {
    static final int LIMIT = 2;
    static boolean verbose;
    int count;

    void check(int n, long big, double ratio, char letter, String text, List<String> items) {
        if (n > 0) {
        }
        if (text == null) {
        } else if (text.length() > 1) {
        }
        if (items.isEmpty()) {
        }
        if (items.equals(n > 0 ? items : text)) {
        }
        if (verbose) {
        }
        if (count < LIMIT && this.count != n) {
        }
        if (n % 2 == 0) {
        }
        if (n * 3 + 1 >= big) {
        }
        if (ratio < n) {
        } else if (ratio >= 1) {
        }
        if (!(letter == 'a')) {
        }
        if (n != 2 ? count > 1 : n <= count) {
        }
        count++;
    }

    static void run() {
        DroppedTests subject = new DroppedTests();
        List<String> none = java.util.Collections.emptyList();
        subject.check(0, 5, 0.5, 'a', null, none);
        subject.check(1, 5, Double.NaN, 'b', "x", java.util.Collections.singletonList(""));
        verbose = true;
        subject.check(3, 5, 0.5, 'a', "xy", none);
        subject.check(2, 5, 7, 'a', "xy", none);
    }
}
