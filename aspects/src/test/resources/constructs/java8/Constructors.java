/** Field initialisers run between super(...) and the first gap of a constructor. */
class Constructors {
    static class Base {
        Base(int size) {
        }

        Base(Runnable early) {
            early.run();
        }
    }

    static class Derived extends Base {
        final int first = Integer.parseInt("1");
        long second;

        Derived() {
            this(Integer.parseInt("4"));
        }

        Derived(int size) {
            super(size > 3 ? size : -size);
            while (size > 2) {
                second += size--;
            }
        }

        Derived(String name) {
            super(() -> {
                int length = name.length();
            });
            if (name.isEmpty()) {
                return;
            }
            second = 1;
        }
    }

    String name = "implicit".trim();

    Constructors() {
        int length = name.length();
    }

    Constructors(int unused) {
    }

    static void run() {
        new Derived();
        new Derived("");
        new Derived("x");
        new Constructors();
        new Constructors(1);
    }
}
