package io.github.seamline.internal.spi;

/**
 * A class loader of stand-ins: copies of classes that the application has not loaded yet. A verb checks names and types
 * against a stand-in, so that the real class is not loaded before a weaver that starts later has seen it. No stand-in is
 * ever initialised, and no value is an instance of one, so values fit them by the names of their types.
 */
public interface StandInSource {}
