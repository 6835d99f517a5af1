package io.github.seamline.internal.coverage;

import io.github.seamline.internal.source.BuildLayouts;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceRoot;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds class files on a class path, and their sources where build tools keep them. */
public final class ProjectFiles {
    private final List<SourceRoot> classPath = new ArrayList<>();
    private final List<File> sourcePath;
    private final @Nullable String encoding;
    private final Map<String, Optional<ShownSource>> sources = new HashMap<>();

    /** Takes the places that the user or the build tool has named for sources, which are searched first. */
    public ProjectFiles(List<File> classPath, List<File> sourcePath, @Nullable String encoding) {
        classPath.stream().filter(File::exists).forEach(entry -> this.classPath.add(new SourceRoot(entry)));
        this.sourcePath = sourcePath;
        this.encoding = encoding;
    }

    /** Returns each folder and jar in which a source of the class path may be. */
    public List<File> sourcePlaces() {
        return classPath.stream()
                .flatMap(root -> placesFor(root.location).stream())
                .distinct()
                .filter(File::exists)
                .collect(Collectors.toList());
    }

    private List<File> placesFor(File classes) {
        List<File> places = new ArrayList<>(sourcePath);
        places.addAll(BuildLayouts.foldersFor(classes));
        places.addAll(BuildLayouts.furtherFor(classes));
        return places;
    }

    /** Returns the folder or jar that has a class, given its name with slashes, or null. */
    @Nullable
    SourceRoot rootOf(String className) {
        for (SourceRoot root : classPath) {
            try {
                if (root.stamp(className + ".class") != 0) {
                    return root;
                }
            } catch (SourceException ignored) {
                // The JVM passes over an entry that is no jar, too.
            }
        }
        return null;
    }

    /** Returns the source of a class, or null if there is none that can be read. */
    @Nullable
    ShownSource sourceOf(String className, String entry) {
        return sources.computeIfAbsent(entry, key -> Optional.ofNullable(read(className, entry)))
                .orElse(null);
    }

    private @Nullable ShownSource read(String className, String entry) {
        File classes = Objects.requireNonNull(rootOf(className)).location;
        for (File place : placesFor(classes)) {
            SourceRoot root = new SourceRoot(place);
            try {
                if (root.stamp(entry) != 0) {
                    long compiled =
                            (classes.isFile() ? classes : new File(classes, className + ".class")).lastModified();
                    return new ShownSource(
                            root.read(entry), encoding, new File(place, entry).lastModified() > compiled);
                }
            } catch (SourceException unreadable) {
                return null;
            }
        }
        return null;
    }
}
