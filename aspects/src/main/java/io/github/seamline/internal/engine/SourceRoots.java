package io.github.seamline.internal.engine;

import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.source.BuildLayouts;
import io.github.seamline.internal.source.SourceRoot;
import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The folders and jars in which the sources of classes are sought: {@code seamline.sources}, or what goes with them. */
final class SourceRoots {
    private final Map<String, List<SourceRoot>> known = new ConcurrentHashMap<>();
    private final Map<File, SourceRoot> opened = new ConcurrentHashMap<>();

    /** Returns the path that a class's source has by convention, from the class's internal name. */
    static String conventionalEntry(String name) {
        int nested = name.indexOf('$', name.lastIndexOf('/') + 2);
        return (nested < 0 ? name : name.substring(0, nested)) + ".java";
    }

    /** Returns the path of the source file that a class file names. */
    static String declaredEntry(String name, byte[] bytes) {
        String file = ClassOutline.sourceFileOf(bytes);
        return file == null ? conventionalEntry(name) : name.substring(0, name.lastIndexOf('/') + 1) + file;
    }

    static @Nullable SourceRoot holding(List<SourceRoot> roots, String entry) {
        for (SourceRoot root : roots) {
            if (root.stamp(entry) != 0) {
                return root;
            }
        }
        return null;
    }

    static @Nullable String configured() {
        String sources = System.getProperty("seamline.sources");
        return sources == null || Backports.isBlank(sources) ? null : sources;
    }

    static @Nullable File fileOf(@Nullable URL location) {
        if (location == null || !location.getProtocol().equals("file")) {
            return null;
        }
        try {
            return new File(location.toURI());
        } catch (URISyntaxException | IllegalArgumentException e) {
            return new File(location.getPath());
        }
    }

    static @Nullable URL locationOf(@Nullable ProtectionDomain domain) {
        CodeSource source = domain == null ? null : domain.getCodeSource();
        return source == null ? null : source.getLocation();
    }

    /** Returns the roots that are looked into whenever a class is loaded. */
    List<SourceRoot> near(@Nullable ProtectionDomain domain) {
        URL location = locationOf(domain);
        if (location == null) {
            return Collections.emptyList();
        }
        String configured = configured();
        String key = configured != null ? configured : location.getPath();
        List<SourceRoot> roots = known.get(key);
        if (roots == null) {
            roots = near(fileOf(location));
            known.put(key, roots);
        }
        return roots;
    }

    /** Returns the roots of the project that has built some classes. */
    List<SourceRoot> near(@Nullable File classes) {
        String configured = configured();
        List<File> places = new ArrayList<>();
        if (configured != null) {
            for (String path : configured.split(File.pathSeparator, -1)) {
                if (!Backports.isBlank(path)) {
                    places.add(new File(Backports.strip(path)).getAbsoluteFile());
                }
            }
        } else if (classes != null) {
            places = BuildLayouts.foldersFor(classes);
        }
        return open(places);
    }

    /** Returns the roots that are looked into only when a test asks for a class. */
    List<SourceRoot> further(@Nullable File classes) {
        return classes == null || configured() != null
                ? Collections.emptyList()
                : open(BuildLayouts.furtherFor(classes));
    }

    /** Returns the roots of every class that has been loaded so far. */
    Set<SourceRoot> seen() {
        return known.values().stream().flatMap(List::stream).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private List<SourceRoot> open(List<File> places) {
        List<SourceRoot> roots = new ArrayList<>();
        for (File place : places) {
            opened.putIfAbsent(place, new SourceRoot(place));
            roots.add(opened.get(place));
        }
        return roots;
    }
}
