package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Nearest;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.source.LabelScan;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceRoot;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.stream.Collectors;

/** Finds a label by its name alone, among all the sources of the project. */
final class ProjectLabels {
    private final SourceRoots roots;
    private final Sources sources;

    /** For each root, the entries that hold each label. */
    private final Map<SourceRoot, Map<String, Set<String>>> scanned = new HashMap<>();

    private final Map<ClassLoader, Set<SourceRoot>> projects = new WeakHashMap<>();

    ProjectLabels(SourceRoots roots, Sources sources) {
        this.roots = roots;
        this.sources = sources;
    }

    synchronized SourceFile fileOf(String name, List<ClassLoader> loaders) {
        Set<SourceRoot> project = new LinkedHashSet<>(
                SourceRoots.configured() != null ? roots.near((File) null) : Collections.emptyList());
        for (ClassLoader loader : project.isEmpty() ? loaders : Collections.<ClassLoader>emptyList()) {
            project.addAll(projects.computeIfAbsent(loader, this::rootsOf));
        }
        List<SourceFile> files = filesOf(name, project);
        if (files.isEmpty()) {
            // The label may be new, or in classes that a loader of the test's own has loaded.
            project.addAll(roots.seen());
            scanned.clear();
            files = filesOf(name, project);
        }
        if (files.size() == 1) {
            return files.get(0);
        }
        if (files.size() > 1) {
            throw new SeamlineException("The label <" + name + "> is not unique in the project: it stands at "
                    + files.stream().map(file -> position(file, name)).collect(Collectors.joining(", "))
                    + ". Name its class too, as in label(" + files.get(0).name.replace(".java", ".class") + ", \""
                    + name + "\").");
        }
        List<String> names =
                project.stream().flatMap(root -> scan(root).keySet().stream()).collect(Collectors.toList());
        String nearest = Nearest.to(name, names).stream()
                .map(near ->
                        "<" + near + "> (" + position(filesOf(near, project).get(0), near) + ")")
                .collect(Collectors.joining(", "));
        String where =
                project.stream().limit(8).map(root -> root.location.toString()).collect(Collectors.joining(", "));
        throw new SeamlineException("There is no label <" + name + "> in the project's sources"
                + (project.isEmpty() ? ", of which none were found" : " (" + where + ")") + "."
                + (nearest.isEmpty() ? "" : " The nearest are " + nearest + ".")
                + " Correct the name, or name the source folders with -Dseamline.sources=<path>.");
    }

    private static String position(SourceFile file, String name) {
        return file.text().labels().stream()
                .filter(label -> label.name.equals(name))
                .map(label -> file.name + ":" + file.text().lineOf(label.offset))
                .findFirst()
                .orElse(file.name);
    }

    private List<SourceFile> filesOf(String name, Set<SourceRoot> project) {
        Map<String, SourceFile> files = new TreeMap<>();
        for (SourceRoot root : project) {
            for (String entry : scan(root).getOrDefault(name, Collections.emptySet())) {
                if (root.stamp(entry) != 0) {
                    files.put(root.describe(entry), sources.open(root, entry, root.read(entry)));
                }
            }
        }
        return new ArrayList<>(files.values());
    }

    private Map<String, Set<String>> scan(SourceRoot root) {
        return scanned.computeIfAbsent(root, key -> {
            Map<String, Set<String>> labels = new HashMap<>();
            for (String entry : root.entries()) {
                try {
                    byte[] bytes = root.read(entry);
                    if (LabelScan.mayHoldLabel(bytes)) {
                        sources.open(root, entry, bytes)
                                .text()
                                .labels()
                                .forEach(label -> labels.computeIfAbsent(label.name, name -> new TreeSet<>())
                                        .add(entry));
                    }
                } catch (SourceException e) {
                    // A file that cannot be read concerns only the tests that name its class.
                }
            }
            return labels;
        });
    }

    private Set<SourceRoot> rootsOf(ClassLoader loader) {
        List<File> classPath = new ArrayList<>();
        for (String path : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            classPath.add(new File(path).getAbsoluteFile());
        }
        try {
            Collections.list(loader.getResources("")).stream()
                    .map(SourceRoots::fileOf)
                    .filter(Objects::nonNull)
                    .forEach(classPath::add);
        } catch (IOException e) {
            throw new SeamlineException("The class path cannot be read: " + e.getMessage(), e);
        }
        return classPath.stream()
                .flatMap(classes -> roots.near(normalised(classes)).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static File normalised(File file) {
        return file.toPath().normalize().toFile();
    }
}
