package io.github.seamline.harness;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The javac of JDK 8, from Maven Central. It reads no newer class file, so it is given copies that claim to be old. */
final class OldJavac {
    private static final int VERSION_BYTE = 7;
    private static final byte JAVA_8 = 52;

    private static final Map<Path, Path> COPIES = new HashMap<>();
    private static ClassLoader loader;
    private static Path platform;

    private OldJavac() {}

    static synchronized int compile(PrintWriter output, String[] arguments) {
        try {
            if (loader == null) {
                URL jar = Path.of(System.getProperty("old.javac")).toUri().toURL();
                platform = copyPlatform();
                loader = new URLClassLoader(new URL[] {jar}, null);
            }
            List<String> all = new ArrayList<>(List.of("-bootclasspath", platform.toString()));
            for (int i = 0; i < arguments.length; i++) {
                all.add(i > 0 && arguments[i - 1].equals("-cp") ? copyClassPath(arguments[i]) : arguments[i]);
            }
            return (Integer) loader.loadClass("com.sun.tools.javac.Main")
                    .getMethod("compile", String[].class, PrintWriter.class)
                    .invoke(null, all.toArray(String[]::new), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** A JDK keeps the signatures of Java 8, for {@code --release}, in the folders of ct.sym whose names have an 8. */
    private static Path copyPlatform() throws IOException {
        Path copy = Project.create("java8").classes();
        try (FileSystem symbols = FileSystems.newFileSystem(Jdk.current().home().resolve("lib/ct.sym"));
                Stream<Path> modules = Files.find(
                        symbols.getPath("/"),
                        2,
                        (path, attributes) -> path.getNameCount() == 2
                                && path.getName(0).toString().contains("8"))) {
            for (Path module : modules.toList()) {
                copy(module, ".sig", copy);
            }
        }
        return copy;
    }

    private static String copyClassPath(String classPath) throws IOException {
        List<Path> copies = new ArrayList<>();
        for (String name : classPath.isEmpty() ? new String[0] : classPath.split(File.pathSeparator)) {
            Path entry = Path.of(name);
            if (!COPIES.containsKey(entry)) {
                COPIES.put(entry, Project.create("java8").classes());
                try (FileSystem jar = Files.isDirectory(entry) ? null : FileSystems.newFileSystem(entry)) {
                    copy(jar == null ? entry : jar.getPath("/"), ".class", COPIES.get(entry));
                }
            }
            copies.add(COPIES.get(entry));
        }
        return Project.join(copies);
    }

    private static void copy(Path from, String suffix, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(suffix)).toList()) {
                String name = from.relativize(file).toString();
                Path target = to.resolve(name.substring(0, name.length() - suffix.length()) + ".class");
                byte[] bytes = Files.readAllBytes(file);
                bytes[VERSION_BYTE] = JAVA_8;
                Files.createDirectories(target.getParent());
                Files.write(target, bytes);
            }
        }
    }
}
