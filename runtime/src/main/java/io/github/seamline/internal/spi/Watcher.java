package io.github.seamline.internal.spi;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Weaves the project's classes so that regions can be recorded and replayed. It does nothing until it is started. */
public interface Watcher {
    /**
     * Starts to watch, if that has not happened yet.
     *
     * @param branches whether to report the branches that are taken
     */
    void start(WatchListener listener, boolean branches);

    /** Makes a class part of the project, with its jar and its sibling modules, and watches what is loaded of them. */
    void include(Class<?> subject);

    /** Does the same for a class or package that need not be loaded yet. */
    void include(String name);

    /** Watches one class of a library, with its nested classes. */
    void includeOnly(Class<?> type);

    boolean isInProject(Class<?> type);

    /** Returns why a class of the project could not be woven, or null if it could. */
    @Nullable
    String whyUnwatched(String className);

    /** Returns whether watched code, other than a class initialiser, changes the object in a static field. */
    boolean isMutated(String owner, String field);

    /** Returns the names of the static fields that a class's initialiser fills with what some calls have given it. */
    Set<String> fieldsFilledFrom(CallFilter sources, Class<?> type);

    /**
     * Returns a subclass that overrides all that it can. Each such method passes its name to the {@code Function} in the
     * public field {@code refusal}, and throws the result.
     */
    Class<?> subclass(Class<?> base, List<Class<?>> interfaces, String suffix, ClassLoader loader);

    /**
     * Returns a class that implements public interfaces by passing the abstract methods, and those of Object, to an
     * InvocationHandler. Unlike a JDK proxy it lets every exception through. Its constructor takes the handler and
     * these methods, and its public field {@code handler} holds the first.
     */
    Class<?> forwarder(List<Class<?>> interfaces, List<Method> methods, @Nullable ClassLoader loader);

    /** Returns, by their names, the instance fields of a class that always start with a lambda or an anonymous object. */
    Map<String, FieldInitialiser> fieldInitialisers(Class<?> type);
}
