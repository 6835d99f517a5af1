/** A for line has two entries: the start and the update. */
class ForLoop {
    static void run() {
        int sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += i;
        }
        for (int i = 0, j = 4; i < j; i++, j--) {
            if (i == 0) {
                continue;
            }
            sum += j;
        }
        for (; sum < 9; ) {
            sum++;
        }
        for (; sum < 11; sum++) {
        }
        for (long k = 0;
                k < 2;
                k++)
            sum--;
        for (;;) {
            if (sum++ > 11) break;
        }
        for (int i = 0; i < 0; i++) {
            sum = -1;
        }
        for (int i = 0; i < 3; i++) {
            break;
        }
    }
}
