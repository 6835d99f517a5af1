package io.github.seamline.internal.spi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class whose code is watched. */
public final class WatchedClass {
    public final String name;
    private final @Nullable String sourceFile;
    private final java.lang.ref.WeakReference<ClassLoader> loader;

    public WatchedClass(String name, @Nullable String sourceFile, ClassLoader loader) {
        this.name = name;
        this.sourceFile = sourceFile;
        this.loader = new java.lang.ref.WeakReference<>(loader);
    }

    /** Returns its loader, which lives as long as its code can run. */
    public ClassLoader loader() {
        return Objects.requireNonNull(loader.get());
    }

    /** Returns a position such as {@code Foo.java:12}, or what is known of it. */
    public String position(int line) {
        return (sourceFile == null ? name : sourceFile) + (line > 0 ? ":" + line : "");
    }
}
