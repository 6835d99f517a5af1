/** An instance initialiser is copied into each constructor; static ones are joined. */
class Initialisers {
    static int shared = Integer.parseInt("1");

    static {
        int step = 2;
        for (int i = 0; i < step; i++) {
            shared += i;
        }
    }

    static String between = "x".trim();

    static {
    }

    static {
        if (shared > 0) {
            shared++;
        }
    }

    int own = shared;

    {
        long copy = own;
        while (own < 5) {
            own++;
        }
    }

    {
    }

    Initialisers() {
        own = 0;
    }

    Initialisers(long a, String b) {
    }

    Initialisers(int a) {
        this();
    }

    static void run() {
        new Initialisers();
        new Initialisers(1L, "b");
        new Initialisers(1);
    }
}
