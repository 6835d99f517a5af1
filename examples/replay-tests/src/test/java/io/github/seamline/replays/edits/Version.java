package io.github.seamline.replays.edits;

import static io.github.seamline.Seamline.region;
import static org.hamcrest.MatcherAssert.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/**
 * The source of an example's service after some edits. It keeps the name of the class, as a real edit does, so it is
 * compiled to a folder of its own and loaded apart from the original.
 */
record Version(Example example, String source) {
    static Version original(Example example) throws IOException {
        return new Version(example, Files.readString(example.source()).replace("\r\n", "\n"));
    }

    /** Replaces a piece of the source that occurs exactly once. */
    Version replace(String piece, String replacement) {
        int start = indexOf(piece);
        return splice(start, start + piece.length(), replacement);
    }

    /** Replaces everything from the start of one piece to the end of the next occurrence of another. */
    Version replace(String first, String last, String replacement) {
        int start = indexOf(first);
        int lastStart = source.indexOf(last, start);
        assertThat("the source goes on to " + last, lastStart >= 0);
        return splice(start, lastStart + last.length(), replacement);
    }

    Version rename(String name, String newName) {
        String renamed = source.replaceAll("(?<![\\w.\"])" + name + "(?![\\w\"(])", newName);
        assertThat("the source has the name " + name, !renamed.equals(source));
        return new Version(example, renamed);
    }

    /** Adds members at the end of the service. */
    Version addMembers(String members) {
        int end = source.indexOf("\n}\n");
        return splice(end, end, "\n\n" + members.indent(4).stripTrailing());
    }

    /** Adds a top-level class after the service. */
    Version addClass(String declaration) {
        return new Version(example, source + "\n" + declaration);
    }

    /** Returns the place of a piece of the source as a failure shows it, such as {@code OrderService.java:42}. */
    String placeOf(String piece) {
        long line = source.substring(0, indexOf(piece) + 1).lines().count();
        return example.source().getFileName() + ":" + line;
    }

    /** Replays all of the example's recordings against this version. */
    void replay() throws IOException, ClassNotFoundException {
        URL[] folders = {compile().toUri().toURL(), example.classes().toUri().toURL()};
        System.setProperty("seamline.recordingDir", example.recordings().toString());
        try (URLClassLoader loader = new ExampleFirstLoader(folders)) {
            Class<?> service = loader.loadClass(example.service);
            for (String method : example.methods) {
                region(service, method).replay();
            }
        } finally {
            System.clearProperty("seamline.recordingDir");
        }
    }

    private Path compile() throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target/versions")), "version");
        Path file = Files.writeString(folder.resolve(example.source().getFileName()), source);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exitCode = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-g", "-proc:none", "-d", folder.toString(), file.toString());
        if (exitCode != 0) {
            throw new IllegalStateException("The edited source does not compile:\n" + errors);
        }
        return folder;
    }

    private int indexOf(String piece) {
        int index = source.indexOf(piece);
        if (index < 0 || index != source.lastIndexOf(piece)) {
            throw new IllegalArgumentException("Not exactly once in the source: " + piece);
        }
        return index;
    }

    private Version splice(int start, int end, String replacement) {
        return new Version(example, source.substring(0, start) + replacement + source.substring(end));
    }

    /** Loads the example's classes from its own folders, though the tests' class path has them too. */
    private static final class ExampleFirstLoader extends URLClassLoader {
        ExampleFirstLoader(URL[] folders) {
            super(folders, Version.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("com.example.")) {
                return super.loadClass(name, resolve);
            }
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : findClass(name);
            }
        }

        @Override
        public URL getResource(String name) {
            return name.startsWith("com/example/") ? findResource(name) : super.getResource(name);
        }
    }
}
