package io.github.seamline.internal.flow;

/** The constructs that are an {@link Enclosure}, each with its name for people. */
public enum EnclosureKind {
    SYNCHRONIZED("a synchronized block"),
    CATCH("a catch block"),
    FINALLY("a finally block"),
    RESOURCES("a try-with-resources block"),
    FOR_EACH("the body of a for-each loop"),
    SWITCH_EXPRESSION("a switch expression"),
    BEFORE_SUPER("the code before super(...) or this(...)");

    public final String title;

    EnclosureKind(String title) {
        this.title = title;
    }
}
