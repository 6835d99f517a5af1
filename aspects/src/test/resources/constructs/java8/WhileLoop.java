/** Above a while loop is once, though its first instruction runs on each pass. */
class WhileLoop {
    static void run() {
        count(0);
        count(5);
        forever(3);
    }

    static int count(int n) {
        while (n > 0) {
            n--;
            if (n == 3) {
                continue;
            }
            if (n == 1) {
                break;
            }
        }
        while (n++ < 3) {
        }
        while (n-- > 0);
        return n;
    }

    static void forever(int n) {
        while (true) {
            while (true) {
                if (--n % 2 == 0) {
                    break;
                }
            }
            if (n <= 0) {
                return;
            }
        }
    }
}
