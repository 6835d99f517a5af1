/** Several handlers, a multi-catch, and a rethrow. */
class TryCatch {
    static void run() {
        for (String text : new String[] {"1", "x", null, "0"}) {
            int value;
            try {
                try {
                    value = 10 / Integer.parseInt(text.trim());
                } catch (NumberFormatException | NullPointerException e) {
                    value = -1;
                } catch (ArithmeticException e) {
                    throw e;
                }
            } catch (Throwable t) {
                continue;
            }
            try { value = 1 / (value + 1); } catch (ArithmeticException e) { value = 0; }
        }
    }
}
