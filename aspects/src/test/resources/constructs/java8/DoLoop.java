/** The gap above a do loop and the first gap in it precede the same instruction. */
class DoLoop {
    static void run() {
        int i = 0;
        do {
            do {
                i++;
            } while (i % 2 != 0);
            if (i == 4) {
                continue;
            }
            i += 0;
        } while (i < 6);
        do {
        } while (--i > 3);
        do {
            if (i == 3) {
                break;
            }
            i = 9;
        } while (false);
        do i++; while (i < 5);
    }
}
