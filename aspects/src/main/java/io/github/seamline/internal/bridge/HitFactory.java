package io.github.seamline.internal.bridge;

/** Makes the hits of one join point. Woven code gets it from the join point's switch while that is on. */
public abstract class HitFactory {
    protected HitFactory() {}

    /** Starts a hit in the code of a class. */
    public abstract Hit open(Class<?> declaringClass);
}
