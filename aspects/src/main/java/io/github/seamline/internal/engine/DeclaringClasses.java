package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.Outline;
import java.lang.instrument.Instrumentation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the classes that hold the code of a body. For one that is not loaded yet, it gives a stand-in. */
final class DeclaringClasses {
    private final Instrumentation instrumentation;
    private final WovenClasses wovenClasses;

    DeclaringClasses(Instrumentation instrumentation, WovenClasses wovenClasses) {
        this.instrumentation = instrumentation;
        this.wovenClasses = wovenClasses;
    }

    /** Returns a class by its binary or canonical name, from the first loader that has it, or else from any. */
    Class<?> named(String name, List<ClassLoader> loaders) {
        for (String binary = name;
                ;
                binary = binary.substring(0, binary.lastIndexOf('.')) + "$"
                        + binary.substring(binary.lastIndexOf('.') + 1)) {
            for (ClassLoader loader : loaders) {
                Class<?> type = StandInLoader.classOrStandIn(binary, loader);
                if (type != null) {
                    return type;
                }
            }
            if (binary.indexOf('.') < 0) {
                break;
            }
        }
        for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
            if (loaded.getName().equals(name) && !StandInLoader.isStandIn(loaded)) {
                return loaded;
            }
        }
        throw new SeamlineException(
                "There is no class " + name
                        + " on the test's class path, and none has been loaded. Give its full name with the package, or compile it.");
    }

    /** Returns the loaders that have woven a copy of a marker's class. */
    List<ClassLoader> loadersOf(Marker marker) {
        Set<ClassLoader> loaders = new LinkedHashSet<>();
        for (String name : Arrays.asList(marker.body().type, outermost(marker))) {
            loaders.addAll(
                    wovenClasses.loadersOf(marker.source.outline().qualify(name).replace('.', '/'), marker.source));
        }
        return new ArrayList<>(loaders);
    }

    /**
     * Returns the classes of a loader that may hold a marker. There can be several, since the source does not tell
     * which number the compiler gave a local or anonymous class.
     */
    List<Class<?>> of(Marker marker, ClassLoader loader) {
        Outline outline = marker.source.outline();
        Body body = marker.body();
        List<String> names = body.type.indexOf(Body.NUMBER) < 0
                ? Collections.singletonList(outline.qualify(body.type))
                : numbered(outline.qualify(outermost(marker)), body, loader);
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names) {
            Class<?> type = StandInLoader.classOrStandIn(name, loader);
            if (type != null) {
                classes.add(type);
            }
        }
        return classes;
    }

    /** Returns the binary name, without the package, of the nearest class around a marker that has a name of its own. */
    static String outermost(Marker marker) {
        String type = marker.body().type;
        int numbered = type.indexOf(Body.NUMBER);
        return numbered < 0 ? type : type.substring(0, numbered - 1);
    }

    private static List<String> numbered(String outermost, Body body, ClassLoader loader) {
        List<String> names = new ArrayList<>();
        String start = outermost.replace('.', '/');
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(Collections.singletonList(start));
        while (!open.isEmpty()) {
            String name = open.pop();
            byte[] bytes = name.startsWith(start) && seen.add(name) ? ClassOutline.bytesOf(loader, name) : null;
            if (bytes != null) {
                ClassOutline compiled = new ClassOutline(bytes);
                open.addAll(compiled.nested);
                boolean overlaps = compiled.lastLine == 0
                        || (compiled.firstLine <= body.lastLine && body.firstLine <= compiled.lastLine);
                if (overlaps && Body.fits(body.type, name.substring(name.lastIndexOf('/') + 1))) {
                    names.add(name.replace('/', '.'));
                }
            }
        }
        return names;
    }

    /** Returns a class without initialising it, or null if the loader has none of that name. */
    static @Nullable Class<?> load(String name, ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            return null;
        } catch (LinkageError e) {
            throw new SeamlineException(name + " cannot be loaded: " + e + ". Put what it needs on the class path.", e);
        }
    }
}
