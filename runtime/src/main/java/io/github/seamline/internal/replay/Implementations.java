package io.github.seamline.internal.replay;

import io.github.seamline.internal.graph.ClassLookup;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the class that implements an interface of the project, for a bean that has been extracted behind one. */
final class Implementations {
    private Implementations() {}

    /** Returns the one concrete subtype in the type's own class folder or jar, or null. */
    static @Nullable Class<?> onlyOneOf(Class<?> type, ClassLookup classes) {
        List<Class<?>> found = new ArrayList<>();
        for (String name : namesBeside(type)) {
            Class<?> candidate = classes.find(name);
            if (candidate != null
                    && type.isAssignableFrom(candidate)
                    && !Modifier.isAbstract(candidate.getModifiers())
                    && !candidate.isAnonymousClass()) {
                found.add(candidate);
            }
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    /** Returns the classes that mention a type's name, which is quicker to see than to load them all. */
    private static List<String> namesBeside(Class<?> type) {
        String mention = new String(
                type.getName().replace('.', '/').getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        try {
            Path location = Paths.get(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (Files.isDirectory(location)) {
                return mentioning(location, mention);
            }
            try (java.nio.file.FileSystem jar = java.nio.file.FileSystems.newFileSystem(location, (ClassLoader) null)) {
                return mentioning(jar.getPath("/"), mention);
            }
        } catch (IOException | java.net.URISyntaxException | RuntimeException e) {
            return Collections.emptyList();
        }
    }

    private static List<String> mentioning(Path root, String mention) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).collect(Collectors.toList())) {
                if (new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains(mention)) {
                    String entry = root.relativize(file).toString();
                    names.add(entry.substring(0, entry.length() - ".class".length())
                            .replace('/', '.')
                            .replace('\\', '.'));
                }
            }
        }
        return names;
    }
}
