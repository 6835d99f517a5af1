package parts;

public abstract class Base {
    protected int inherited;

    protected abstract long rate(String name);
}
