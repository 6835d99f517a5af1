package io.github.seamline.replay;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.Matchers.containsString;

import io.github.seamline.Region;
import io.github.seamline.Seamline;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A class {@code app.Subject}, compiled from its members and loaded by a loader of its own. It has a field {@code dao}.
 * Its region is the method {@code run}, which its method {@code use} calls if it has one.
 */
final class Program {
    /** It takes one line, so the members start on line 2. */
    private static final String START = "package app; import io.github.seamline.replay.fixtures.*;"
            + " import java.io.*; import java.math.*; import java.nio.file.*; import java.time.*; import java.util.*;"
            + " import java.util.concurrent.*; import java.util.concurrent.atomic.*; import java.util.function.*;"
            + " import java.util.stream.*; import org.springframework.stereotype.Service;"
            + " public class Subject { Dao dao = new Dao();\n";

    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

    /** Sharing it saves reading the jars of the class path for each program. */
    private static final StandardJavaFileManager FILES =
            JAVAC.getStandardFileManager(null, null, StandardCharsets.UTF_8);

    private final String members;
    private final Path classes;
    private final ClassLoader loader;

    Program(String members) throws IOException {
        this(members, compile(START + members + "\n}\n", "app/Subject.java"));
    }

    private Program(String members, Path classes) throws IOException {
        this.members = members;
        this.classes = classes;
        this.loader = loaderOf(classes);
    }

    /** Lays one source file out as a Maven project, compiles it, and returns the folder of its classes. */
    static synchronized Path compile(String source, String name, String... moreOptions) throws IOException {
        Path root = Files.createTempDirectory(Files.createDirectories(Path.of("target/programs")), "program")
                .toAbsolutePath();
        Path file = root.resolve("src/main/java").resolve(name);
        Path classes = Files.createDirectories(root.resolve("target/classes"));
        Files.createDirectories(file.getParent());
        Files.writeString(file, source);
        StringWriter errors = new StringWriter();
        List<String> options = new ArrayList<>(List.of("-g", "-proc:none", "-d", classes.toString()));
        options.addAll(List.of(moreOptions));
        // A file manager keeps the class path that it was last given.
        StandardJavaFileManager files =
                moreOptions.length == 0 ? FILES : JAVAC.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        boolean compiled = JAVAC.getTask(errors, files, null, options, null, files.getJavaFileObjects(file))
                .call();
        assertThat(errors.toString(), compiled);
        return classes;
    }

    static ClassLoader loaderOf(Path classes) throws IOException {
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Program.class.getClassLoader());
    }

    /** Returns the same classes with their static fields as they are in a new JVM. */
    Program reloaded() throws IOException {
        return new Program(members, classes);
    }

    /** Returns another version. The edits are pairs of a text and its replacement. */
    Program edited(String... edits) throws IOException {
        String edited = members;
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(edited, containsString(edits[i]));
            edited = edited.replace(edits[i], edits[i + 1]);
        }
        return new Program(edited);
    }

    /** Finds a class by its full name, or a nested class of the subject by its simple one. */
    Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass(name.contains(".") ? name : "app.Subject$" + name);
    }

    Class<?> subject() throws ClassNotFoundException {
        return type("app.Subject");
    }

    Region region() throws ClassNotFoundException {
        return Seamline.region(subject(), "run");
    }

    /** Runs it on a new subject, and returns what it returned or threw. */
    Object use(Object... arguments) throws ReflectiveOperationException {
        Method use = Stream.of(subject().getDeclaredMethods())
                .filter(method -> method.getName().matches("use|run"))
                .max(Comparator.comparing(Method::getName))
                .orElseThrow();
        use.setAccessible(true);
        try {
            return use.invoke(subject().getConstructor().newInstance(), arguments);
        } catch (InvocationTargetException e) {
            return e.getCause();
        }
    }

    Object staticField(String name) throws ReflectiveOperationException {
        Field field = subject().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(null);
    }
}
