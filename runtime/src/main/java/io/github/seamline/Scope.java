package io.github.seamline;

/**
 * The owner of a test's injections and captures, made by {@link Seamline#open()}. Under TestNG the listener opens and
 * closes one for each test.
 *
 * <pre>{@code
 * try (Scope scope = open()) {
 *     returnAt(label(Foo.class, "FOO:2"));
 *     new Foo().foo(0, 0);
 * }
 * }</pre>
 */
public interface Scope extends AutoCloseable {
    /**
     * Verifies this scope's injections and clears them. Closing again does nothing.
     *
     * @throws AssertionError if an injection was never reached, or a callback failed
     * @throws SeamlineException if an injection could not be carried out at a hit
     */
    @Override
    void close();
}
