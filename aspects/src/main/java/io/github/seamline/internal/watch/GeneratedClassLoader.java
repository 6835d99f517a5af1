package io.github.seamline.internal.watch;

import org.jspecify.annotations.Nullable;

/** Holds one generated class. It has no code source, so neither Seamline nor a coverage agent weaves it. */
final class GeneratedClassLoader extends ClassLoader {
    GeneratedClassLoader(@Nullable ClassLoader parent) {
        super(parent);
    }

    Class<?> define(byte[] bytes) {
        return defineClass(null, bytes, 0, bytes.length);
    }
}
