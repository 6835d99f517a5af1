/** Javac works out a comparison of a literal with null, though the language calls it no constant. ECJ does not. */
public class FoldedNullTests {
    static final String NAME = "name";
    static final boolean ON = true;

    public static void run() {
        for (int n = 0; n < 3; n++) {
            generated(n);
            guarded(n);
            others(n);
            operands(n);
        }
    }

    static int generated(int n) {
        n++;
        {if ("" != null) return n;}
        throw new Error("Missing return statement in function");
    }

    static int guarded(int n) {
        boolean open = true;
        try {
            open = n > 1;
            {if ("" != null) return Math.abs(n);}
        } catch (Throwable thrown) {
            {if (true) throw (Error) thrown;}
        } finally {
            if (open) {
                n--;
            }
        }
        throw new Error("Missing return statement in function");
    }

    static int others(int n) {
        if (null == "a") {
            n += 1;
        } else {
            n += 2;
        }
        if (null == null) {
            n += 3;
        }
        if (!(("b") == (null))) {
            n += 4;
        }
        if (NAME != null) {
            n += 5;
        }
        if ((ON ? null : "c") == null) {
            n += 6;
        }
        while ("" != null) {
            if (n++ > 22) {
                break;
            }
        }
        return "d" != null ? n : Math.abs(n);
    }

    static int operands(int n) {
        if ("" != null && n > 0) {
            n += 1;
        }
        if ("" == null || n > 2) {
            n += 2;
        }
        if (n > 0 && "" != null) {
            n += 3;
        }
        if ("" != null || n > 0) {
            n += 4;
        }
        if ((n > 5 ? null : "e") == null) {
            n += 5;
        }
        return n;
    }
}
