package io.github.seamline.places;

import io.github.seamline.Point;
import io.github.seamline.Scope;
import io.github.seamline.Seamline;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;

/** Tests of one class in the {@code subjects} folder, under each compiler. Its methods write to a log. */
abstract class EachCompiler {
    private static final Map<Compiler, Project> PROJECTS = new EnumMap<>(Compiler.class);

    private final String className;

    EachCompiler(String className) {
        this.className = className;
    }

    /** A fresh copy of the class, compiled on first use so that a missing compiler skips just its own rows. */
    final class Copy {
        final List<String> log = new ArrayList<>();
        private final Compiler compiler;
        private Class<?> type;

        private Copy(Compiler compiler) {
            this.compiler = compiler;
        }

        Class<?> type() {
            if (type == null) {
                type = PROJECTS.computeIfAbsent(compiler, EachCompiler::compile).load(className);
            }
            return type;
        }

        Point at(String label) {
            return Seamline.label(type(), label);
        }

        /** Calls a method with the log and further arguments. */
        Object call(String method, Object... arguments) {
            List<Object> all = new ArrayList<>(List.of(arguments));
            all.add(0, log);
            return Subject.call(type(), method, all.toArray());
        }

        /** Makes injections in a scope of their own, and calls a method in it. */
        Object with(Runnable injections, String method, Object... arguments) {
            log.clear();
            try (Scope scope = Seamline.open()) {
                injections.run();
                return call(method, arguments);
            }
        }

        @Override
        public String toString() {
            return compiler.toString();
        }
    }

    @DataProvider
    public Object[] copies() {
        return Compiler.distinct().stream().map(Copy::new).toArray();
    }

    private static Project compile(Compiler compiler) {
        Project project = Project.create("subjects");
        try (var files = Files.list(Project.locationOf(EachCompiler.class).resolve("subjects"))) {
            for (Path file : files.toList()) {
                project.source(file.getFileName().toString(), Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return project.compile(compiler);
    }
}
