package io.github.seamline.internal.snapshot;

/** A stored snapshot cannot be read. The message is a predicate, such as "is empty". */
public final class DamagedException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String remedy;

    DamagedException(String predicate) {
        this(predicate, "Restore it from version control");
    }

    DamagedException(String predicate, String remedy) {
        super(predicate);
        this.remedy = remedy;
    }

    public String remedy() {
        return remedy;
    }
}
