package io.github.seamline.internal.engine;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.spi.StandInSource;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.security.cert.Certificate;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Defines stand-ins for the classes that a loader has not loaded yet. Naming a point must not load its class: Spring's
 * load-time weaver and JPA's enhancers start with the application context, and cannot change a class that is there already.
 */
final class StandInLoader extends ClassLoader implements StandInSource {
    private static final Map<ClassLoader, WeakReference<StandInLoader>> BY_REAL_LOADER = new WeakHashMap<>();
    private static final @Nullable Method FIND_LOADED = findLoadedMethod();

    private final ClassLoader real;

    private StandInLoader(ClassLoader real) {
        super(Backports.platformClassLoader());
        this.real = real;
    }

    /** Returns a class if it is loaded, else a stand-in for it; or null if the loader has no such class. */
    static @Nullable Class<?> classOrStandIn(String name, ClassLoader asked) {
        ClassLoader loader = realLoaderOf(asked);
        Class<?> loaded = findLoaded(name, loader);
        ClassLoader definer = loaded != null || FIND_LOADED == null ? null : expectedDefiner(name, loader);
        if (definer == null || findLoaded(name, definer) != null) {
            return loaded != null ? loaded : DeclaringClasses.load(name, loader);
        }
        return DeclaringClasses.load(name, of(definer));
    }

    /** Returns the real class for a stand-in if that has been loaded by now, and else the class itself. */
    static Class<?> current(Class<?> type) {
        Class<?> loaded = isStandIn(type) ? findLoaded(type.getName(), loaderOf(type)) : null;
        return loaded != null ? loaded : type;
    }

    static boolean isStandIn(Class<?> type) {
        return type.getClassLoader() instanceof StandInLoader;
    }

    /** Returns the loader of a class, or for a stand-in that of the real class. */
    static ClassLoader loaderOf(Class<?> type) {
        return realLoaderOf(type.getClassLoader());
    }

    /** Returns whether two classes are the same, or stand for the same. */
    static boolean areSame(Class<?> first, Class<?> second) {
        return first == second
                || (loaderOf(first) == loaderOf(second) && first.getName().equals(second.getName()));
    }

    /** Only class files are passed on, so that another weaver finds no {@code aop.xml} here and leaves this loader alone. */
    @Override
    public @Nullable URL getResource(String name) {
        return name.endsWith(".class") ? real.getResource(name) : null;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String path = name.replace('.', '/');
        URL file = real.getResource(path + ".class");
        byte[] bytes = ClassOutline.bytesOf(real, path);
        if (file == null || bytes == null) {
            return real.loadClass(name);
        }
        return defineClass(
                name,
                bytes,
                0,
                bytes.length,
                new ProtectionDomain(new CodeSource(rootOf(file, path), (Certificate[]) null), null));
    }

    private static ClassLoader realLoaderOf(ClassLoader loader) {
        return loader instanceof StandInLoader ? ((StandInLoader) loader).real : loader;
    }

    private static synchronized StandInLoader of(ClassLoader real) {
        WeakReference<StandInLoader> held = BY_REAL_LOADER.get(real);
        StandInLoader loader = held == null ? null : held.get();
        if (loader == null) {
            loader = new StandInLoader(real);
            BY_REAL_LOADER.put(real, new WeakReference<>(loader));
        }
        return loader;
    }

    /**
     * Returns the loader that will define a class, or null if that cannot be foreseen. It can for a nested class whose outer
     * one is loaded, and along a chain of loaders that all ask their parents first, as the JDK's own do.
     */
    private static @Nullable ClassLoader expectedDefiner(String name, ClassLoader loader) {
        String path = name.replace('.', '/') + ".class";
        URL file = loader.getResource(path);
        if (file == null || Backports.platformClassLoader().getResource(path) != null) {
            return null;
        }
        Class<?> outer = name.indexOf('$') > 0 ? findLoaded(name.substring(0, name.indexOf('$')), loader) : null;
        if (outer != null) {
            return outer.getClassLoader();
        }
        ClassLoader definer = loader;
        for (ClassLoader parent = loader.getParent();
                parent != null && parent.getResource(path) != null;
                parent = parent.getParent()) {
            if (definer.getClass().getClassLoader() != null) {
                return null;
            }
            definer = parent;
        }
        return definer;
    }

    /** Returns the folder or jar that a class file lies in, as a class loader would give it for the code source. */
    private static @Nullable URL rootOf(URL file, String path) {
        String text = file.toString();
        int end = text.length() - 1;
        for (int i = path.split("/", -1).length; i > 0; i--) {
            end = text.lastIndexOf('/', end - 1);
        }
        try {
            return URI.create(text.substring(0, end + 1).replaceFirst("^jar:(.*)!/$", "$1"))
                    .toURL();
        } catch (MalformedURLException | IllegalArgumentException e) {
            return null;
        }
    }

    private static @Nullable Class<?> findLoaded(String name, ClassLoader loader) {
        try {
            return FIND_LOADED == null ? null : (Class<?>) FIND_LOADED.invoke(loader, name);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static @Nullable Method findLoadedMethod() {
        try {
            return Jdk.accessible(ClassLoader.class.getDeclaredMethod("findLoadedClass", String.class));
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }
}
