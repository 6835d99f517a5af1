/** Calls before super(...), while the object cannot be used yet. */
public class Prologue extends Exception {
    private final int size;

    Prologue(String text) {
        String trimmed = text.trim();
        size = trimmed.length();
        super(trimmed.toUpperCase());
        getMessage();
    }

    public static void run() {
        new Prologue(" a ");
    }
}
