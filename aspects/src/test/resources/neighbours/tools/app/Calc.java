package app;

public class Calc {
    public static int audits;

    public int fee() {
        // <FEE>
        return 0;
    }

    public int gross(int net) {
        int rate = 19;
        // <RATE>
        int gross = net * (100 + rate) / 100;
        if (gross > 1000) {
            gross -= 5;
        }
        // <AUDIT>
        audit();
        // <DONE>
        return gross + fee();
    }

    private static void audit() {
        audits++;
    }

    public static class Coupon {
        public int cents = 10;

        public int apply(Coupon other) {
            // <OTHER>
            return cents + other.cents;
        }
    }
}
