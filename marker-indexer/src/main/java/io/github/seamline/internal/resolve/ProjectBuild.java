package io.github.seamline.internal.resolve;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The Maven or Gradle build that a source folder belongs to, as far as its folders show it. */
public final class ProjectBuild {
    private static final List<String> BUILD_FILES =
            Arrays.asList("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");

    /** How many folders deep modules are sought below the build's root. */
    private static final int DEEPEST_MODULE = 4;

    /** The module's folder, then those of the builds around it. Empty if the sources are not in {@code src/x/java}. */
    public final List<File> folders = new ArrayList<>();

    public ProjectBuild(Path sourceRoot) {
        Path sourceSet = sourceRoot.getParent();
        Path src = sourceSet == null ? null : sourceSet.getParent();
        if (src == null || !src.endsWith("src")) {
            return;
        }
        File module = src.toFile().getParentFile();
        folders.add(module);
        // A folder that only groups modules has no build file, so the search goes on past one such folder.
        int withoutBuildFile = 0;
        for (File at = module;
                at.getParentFile() != null && withoutBuildFile < 2 && !new File(at, ".git").exists();
                at = at.getParentFile()) {
            boolean isBuild = !buildFilesIn(at.getParentFile()).isEmpty();
            withoutBuildFile = isBuild ? 0 : withoutBuildFile + 1;
            if (isBuild) {
                folders.add(at.getParentFile());
            }
        }
    }

    public static List<File> buildFilesIn(File folder) {
        return BUILD_FILES.stream()
                .map(name -> new File(folder, name))
                .filter(File::isFile)
                .collect(Collectors.toList());
    }

    /** Returns the {@code src/main/java} of each module of the build, those near this module first. */
    List<Path> siblingSources() {
        Set<Path> sources = new LinkedHashSet<>();
        folders.stream().skip(1).forEach(folder -> sources.addAll(foldersInModules(folder, "src/main/java")));
        return new ArrayList<>(sources);
    }

    /** Returns the folder with some relative path in a build's own folder and in each that may be a module of it. */
    public static List<Path> foldersInModules(File build, String path) {
        List<Path> found = new ArrayList<>();
        addFolders(build, path, 0, found);
        return found;
    }

    private static void addFolders(File folder, String path, int depth, List<Path> found) {
        File sought = new File(folder, path);
        if (sought.isDirectory()) {
            try {
                found.add(sought.toPath());
            } catch (InvalidPathException ignored) {
                // The locale cannot spell this folder's name, so its files cannot be read.
            }
        }
        File[] children = depth == DEEPEST_MODULE
                ? null
                : folder.listFiles(child ->
                        child.isDirectory() && !child.getName().matches("\\..*|src|target|build|node_modules"));
        if (children != null) {
            Arrays.sort(children);
            for (File child : children) {
                addFolders(child, path, depth + 1, found);
            }
        }
    }
}
