/** A method's only return lies in a try whose handler throws, so the handler's code comes last. */
public class WrappedFailures {
    public static void run() {
        parse("1");
        try {
            parse("one");
        } catch (IllegalStateException expected) {
            parse("2");
        }
    }

    static int parse(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IllegalStateException(e);
        }
    }
}
