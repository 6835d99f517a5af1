/** Anonymous, local, inner and static nested classes, with captured variables. */
class NestedClasses {
    int field = 2;

    class Inner {
        Inner(int seed) {
            field += seed;
        }

        int read() {
            int seen = field;
            return seen;
        }
    }

    static class Nested {
        static int twice(int n) {
            return 2 * n;
        }
    }

    static void run() {
        new NestedClasses().use(Nested.twice(2), "tag");
    }

    void use(int given, String tag) {
        class Local {
            final int size;

            Local(int extra) {
                // Refusable under ECJ: it passes a local that only the constructor uses in a parameter with no name.
                size = given + extra;
                // Refusable under ECJ: it passes a local that only the constructor uses in a parameter with no name.
            }

            int size() {
                int length = tag.length();
                return size + length;
            }
        }
        new Local(1).size();
        new Inner(given).read();
        Runnable first = new Runnable() {
            {
                field++;
            }

            public void run() {
                int copy = given;
                new Runnable() {
                    public void run() {
                        field += copy + given;
                    }
                }.run();
            }
        }, second = new Runnable() {
            public void run() {
                field--;
            }
        };
        first.run();
        second.run();
        second.run();
    }
}
