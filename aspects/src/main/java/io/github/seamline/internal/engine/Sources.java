package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.index.FileCache;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.source.SourceRoot;
import java.io.File;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the source file of a class, and keeps the current version of each file. */
final class Sources {
    private final SourceRoots roots;
    private final FileCache cache;
    private final Runnable beforeParsing;
    private final Map<String, SoftReference<SourceFile>> files = new ConcurrentHashMap<>();
    private final Map<Class<?>, Found> found = Collections.synchronizedMap(new WeakHashMap<>());

    /** A class's source, and what was true of the file and the settings when it was read. */
    private static final class Found {
        final SourceFile file;
        final long stamp;
        final String settings;

        Found(SourceFile file, long stamp) {
            this.file = file;
            this.stamp = stamp;
            this.settings = settings();
        }
    }

    Sources(SourceRoots roots, FileCache cache, Runnable beforeParsing) {
        this.roots = roots;
        this.cache = cache;
        this.beforeParsing = beforeParsing;
    }

    /** Returns the file with some content; the same instance as before if the content is. */
    SourceFile open(SourceRoot root, String entry, byte[] bytes) {
        SourceFile fresh =
                new SourceFile(root, entry, bytes, System.getProperty("seamline.encoding"), cache, beforeParsing);
        synchronized (files) {
            SoftReference<SourceFile> held = files.get(fresh.path());
            SourceFile known = held == null ? null : held.get();
            if (known != null && known.id.equals(fresh.id) && Arrays.equals(known.bytes, bytes)) {
                return known;
            }
            files.put(fresh.path(), new SoftReference<>(fresh));
            return fresh;
        }
    }

    /** Returns an instance that shares only the cache with others, so that no other thread can hold its lock. */
    SourceFile openPrivately(SourceRoot root, String entry, byte[] bytes) {
        return new SourceFile(root, entry, bytes, System.getProperty("seamline.encoding"), cache, () -> {});
    }

    /** Returns the source of a class as it is on disk now. */
    SourceFile of(Class<?> type) {
        Found known = found.get(type);
        if (known == null
                || known.stamp != known.file.root.stamp(known.file.entry)
                || !known.settings.equals(settings())) {
            known = find(type);
            found.put(type, known);
        }
        return known.file;
    }

    private static String settings() {
        return SourceRoots.configured() + " " + System.getProperty("seamline.encoding");
    }

    /** Refuses a class that belongs to the JDK. */
    static void checkWeavable(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        if (loader == null || loader == Backports.platformClassLoader() || type.isArray()) {
            throw new SeamlineException(
                    type.getName()
                            + " is not a class of the application or its dependencies, so it cannot be woven. Use a place in the code that calls it.");
        }
    }

    private Found find(Class<?> type) {
        checkWeavable(type);
        ClassLoader loader = type.getClassLoader();
        String name = type.getName().replace('.', '/');
        File classes = SourceRoots.fileOf(SourceRoots.locationOf(type.getProtectionDomain()));
        List<SourceRoot> places = new ArrayList<>(roots.near(classes));
        String entry = SourceRoots.conventionalEntry(name);
        SourceRoot root = SourceRoots.holding(places, entry);
        if (root == null) {
            places.addAll(roots.further(classes));
            byte[] bytes = ClassOutline.bytesOf(loader, name);
            entry = bytes == null ? entry : SourceRoots.declaredEntry(name, bytes);
            root = SourceRoots.holding(places, entry);
        }
        return root != null
                ? read(root, entry)
                : search(type, places, entry.substring(entry.lastIndexOf('/') + 1), classes);
    }

    private Found read(SourceRoot root, String entry) {
        long stamp = root.stamp(entry);
        return new Found(open(root, entry, root.read(entry)), stamp);
    }

    /** Looks for a file whose folder does not match its package. */
    private Found search(Class<?> type, List<SourceRoot> places, String fileName, @Nullable File classes) {
        Map<String, Found> fitting = new TreeMap<>();
        for (SourceRoot root : places) {
            for (String entry : root.entries()) {
                Found candidate = ("/" + entry).endsWith("/" + fileName) ? read(root, entry) : null;
                if (candidate != null && packageOf(candidate.file).equals(Backports.packageName(type))) {
                    fitting.put(candidate.file.path(), candidate);
                }
            }
        }
        if (fitting.size() == 1) {
            return fitting.values().iterator().next();
        }
        if (fitting.size() > 1) {
            throw new SeamlineException(
                    "Several files may be the source of " + type.getName() + ": " + String.join(", ", fitting.keySet())
                            + ". Name the folder of the right one with -Dseamline.sources=<folder>.");
        }
        String looked = places.isEmpty()
                ? "there is no source folder or -sources.jar beside " + (classes == null ? "its class file" : classes)
                : "it is not in "
                        + places.stream().map(root -> root.location.toString()).collect(Collectors.joining(", "));
        throw new SeamlineException("The source of " + type.getName() + ", " + fileName + ", was not found: " + looked
                + ". Name its source folder or sources jar with -Dseamline.sources=<path>.");
    }

    private static String packageOf(SourceFile file) {
        Matcher declaration =
                Pattern.compile("\\bpackage\\s+([^;\"]+);").matcher(file.text().code());
        return declaration.find() ? declaration.group(1).replaceAll("\\s", "") : "";
    }
}
