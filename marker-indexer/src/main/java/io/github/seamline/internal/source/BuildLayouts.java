package io.github.seamline.internal.source;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where build tools keep the sources of a folder or jar of classes. */
public final class BuildLayouts {
    /** As deep as Gradle's {@code build/classes/java/main}. */
    private static final int DEEPEST = 4;

    private BuildLayouts() {}

    /** Returns the source folders of the project that has built some classes; none for a dependency's jar. */
    public static List<File> foldersFor(File classes) {
        List<File> folders = new ArrayList<>();
        File output = classes.getParentFile();
        boolean jar = classes.getName().endsWith(".jar");
        if (output == null
                || (jar
                        && !output.getName().equals("target")
                        && !output.getName().equals("libs"))) {
            return folders;
        }
        File project = output;
        boolean tests = classes.getName().startsWith("test")
                || classes.getName().endsWith("-tests.jar")
                || output.getName().equals("test");
        for (int up = 1; project != null && up < DEEPEST && !new File(project, "src").isDirectory(); up++) {
            project = project.getParentFile();
        }
        if (project == null) {
            return folders;
        }
        for (String set : new String[] {classes.getName(), tests ? "test" : "main", tests ? "main" : "test"}) {
            add(new File(project, "src/" + set + "/java"), folders);
        }
        add(new File(project, "src/main/aspect"), folders);
        if (folders.isEmpty()) {
            add(new File(project, "src/java"), folders);
            add(new File(project, tests ? "test" : "src"), folders);
            add(new File(project, "src"), folders);
        }
        return folders;
    }

    /**
     * Returns further places where sources may be: sources jars, sibling modules and generated sources. Searching them
     * takes too long to do it for every class that is loaded.
     */
    public static List<File> furtherFor(File classes) {
        List<File> places = new ArrayList<>();
        File output = classes.getParentFile();
        if (output == null) {
            return places;
        }
        String name = classes.getName();
        if (name.endsWith(".jar")) {
            String sources = name.replaceFirst("(-test)s\\.jar$|\\.jar$", "$1-sources.jar");
            add(new File(output, sources), places);
            // Gradle's cache keeps each file of a version in a folder of its own.
            for (File sibling :
                    output.getName().matches("[0-9a-f]{30,40}") ? children(output.getParentFile()) : new File[0]) {
                add(new File(sibling, sources), places);
            }
            // The jar may be a module of the running build, which Maven has taken from the local repository.
            File module = new File("").getAbsoluteFile().getParentFile();
            for (File sibling :
                    module != null && new File(module, "pom.xml").isFile() ? children(module) : new File[0]) {
                add(new File(sibling, "src/main/java"), places);
            }
        }
        if (classes.isDirectory()) {
            // Plain javac leaves classes beside their sources.
            add(classes, places);
        }
        for (String generated : new String[] {"generated-sources", "generated-test-sources"}) {
            places.addAll(Arrays.asList(children(new File(output, generated))));
        }
        return places;
    }

    private static File[] children(@Nullable File folder) {
        File[] children = folder == null ? null : folder.listFiles(File::isDirectory);
        File[] sorted = children == null ? new File[0] : children;
        Arrays.sort(sorted);
        return sorted;
    }

    private static void add(File place, List<File> places) {
        if (!places.contains(place) && place.exists()) {
            places.add(place);
        }
    }
}
