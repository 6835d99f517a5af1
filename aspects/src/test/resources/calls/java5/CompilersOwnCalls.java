import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Needs source: the compiler calls what this file also calls, and only the file's calls count. */
public class CompilersOwnCalls {
    enum Size { SMALL, LARGE }

    class Inner {}

    /** ECJ passes the captured value to the constructor, and keeps it in no field. */
    static void capture(final long captured) {
        class Local {
            Local(String given) { Math.abs(captured); }
        }
        new Local("a");
    }

    public static void run() {
        capture(1);
        Integer boxed = 1000;
        int plain = boxed;
        boxed = Integer.valueOf(plain + 1);
        plain = boxed.intValue();
        boxed++;

        String text = "a" + plain + boxed;
        text += 'c';
        text = new StringBuilder().append(text).append(plain).toString();
        text = new StringBuilder(text).append(boxed).toString();
        text = String.valueOf(boxed);

        List<Integer> numbers = Arrays.asList(1, 2);
        for (int number : numbers) {
            plain += number;
        }
        for (Iterator<Integer> each = numbers.iterator(); each.hasNext(); ) {
            plain += each.next();
        }

        Size size = Size.values()[1];
        switch (size) {
            case LARGE: plain += size.ordinal(); break;
            default: plain = 0;
        }

        CompilersOwnCalls outer = new CompilersOwnCalls();
        outer.new Inner();
        outer.getClass();
        outer.getClass().desiredAssertionStatus();
        new AssertionError(text);
        assert plain != 0 : text;
    }
}
