/** Statements over many lines, whose first line may have no code. */
class LongStatements {
    static void run() {
        for (int i = 0; i < 2; i++) {
            String text =
                    new StringBuilder()
                            .append(i)
                            .append(
                                    i > 0
                                            ? "more"
                                            : "none")
                            .toString();
            int[] table = {
                1,
                text.length(),
            };
            @SuppressWarnings("unused")
            long
                    wide
                    =
                    table[1];
            if (
                    text.isEmpty()
                            || i == 1
            )
            {
                text = text
                        + "!"
                        + wide;
            }
            else
            {
                assert text != null
                        : "no text";
            }
            sum(
                    1,
                    sum(2,
                            3));
        }
    }

    static int sum(int a,
            int b)
    {
        return
                a
                +
                b;
    }
}
