import java.util.Arrays;

/** The array of a varargs call is one argument, whoever makes it. */
public class VariableArguments {
    VariableArguments(String first, long... rest) {}

    static int count(Object... values) { return values == null ? -1 : values.length; }
    static int count(int only) { return 1; }
    static double sum(char first, double... rest) { return first + rest.length; }

    public static void run() {
        count();
        count(1);
        count(1, "two", null);
        count((Object[]) null);
        count(new String[] {"a", "b"});
        count(new int[] {1, 2});
        sum('a');
        sum('b', 1, 2f, count(3));
        new VariableArguments("a", 1, 2);
        Arrays.asList(String.format("%s%d", "a", 1), "b");
    }
}
