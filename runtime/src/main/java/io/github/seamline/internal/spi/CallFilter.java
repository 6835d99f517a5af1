package io.github.seamline.internal.spi;

/** Picks calls by what a class file says of them. */
public interface CallFilter {
    /** The owner has dots between its packages, and a constructor is named {@code new}. */
    boolean accepts(String owner, String method, String descriptor);
}
