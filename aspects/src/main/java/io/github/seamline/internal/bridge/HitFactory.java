package io.github.seamline.internal.bridge;

/** An armed join point, as woven code sees it. */
public abstract class HitFactory {
    protected HitFactory() {}

    /** Starts a hit in the code of a class. */
    public abstract Hit open(Class<?> declaringClass);
}
