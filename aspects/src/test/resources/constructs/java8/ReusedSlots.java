/** Locals of all types, and slots that hold one type and then another. */
class ReusedSlots {
    static void run() {
        all(true, (byte) -1, 'c', (short) -2, 3, Long.MIN_VALUE, -0f, Double.NaN, null);
        for (int i = 0; i < 2; i++) {
            long hoisted;
            if (i == 0) {
                int same = 1;
                int other = 2;
                hoisted = same + other;
            } else {
                double same = 1.5;
                hoisted = (long) same;
            }
            {
                String same = "text";
                long other = hoisted;
                hoisted = other + same.length();
            }
            float same = hoisted;
            same++;
        }
    }

    static void all(boolean z, byte b, char c, short s, int i, long j, float f, double d, String text) {
        z = !z;
        b++;
        c++;
        s--;
        j += i;
        d = f;
        text = "" + c;
    }
}
