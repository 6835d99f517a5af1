import lombok.NonNull;

/** Lombok puts its checks ahead of the first statement, or after super(...). */
class NullChecks {
    private final String name;

    NullChecks(@NonNull String name) {
        super();
        this.name = name;
    }

    int length(@NonNull String first,
            @NonNull String second) {
        int length = first.length();
        while (length < second.length()) {
            length += name.length();
        }
        return length;
    }

    void ignore(@NonNull String text) {
    }

    static void run() {
        NullChecks checks = new NullChecks("n");
        checks.length("a", "bcd");
        checks.ignore("");
        try {
            checks.length("a", null);
        } catch (NullPointerException expected) {
            checks.ignore("caught");
        }
    }
}
