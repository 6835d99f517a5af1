package io.github.seamline.twin;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import io.github.seamline.harness.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** One reading of some sources by javac, which shares no logic with Seamline and so can judge it. */
final class Javac {
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final Map<String, CompilationUnitTree> units = new LinkedHashMap<>();
    private final JavacTask task;

    /** An error, by where it starts. */
    record Complaint(String file, int offset, String code, String text) {}

    Javac(Map<String, String> sources, List<Path> classPath) {
        List<String> options = List.of(
                "-proc:none",
                "-nowarn",
                "-Xmaxerrs",
                "10000000",
                "-XDshould-stop.ifError=FLOW",
                "-cp",
                Project.join(classPath));
        List<JavaFileObject> files = sources.entrySet().stream()
                .map(source -> inMemory(source.getKey(), source.getValue()))
                .toList();
        task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, options, null, files);
        try {
            task.parse().forEach(unit -> units.put(pathOf(unit.getSourceFile()), unit));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Map<String, CompilationUnitTree> units() {
        return units;
    }

    Trees trees() {
        return Trees.instance(task);
    }

    Types types() {
        return task.getTypes();
    }

    Elements elements() {
        return task.getElements();
    }

    /** Returns whether a value of one type is an instance of the other's class, whatever the type arguments. */
    boolean isSubclass(TypeMirror type, TypeMirror of) {
        return types().isSubtype(type, types().erasure(of));
    }

    /** Returns the signature of a functional interface's method, with the interface's type arguments. */
    ExecutableType functionOf(TypeMirror functional) {
        List<? extends TypeMirror> bounds =
                functional instanceof IntersectionType all ? all.getBounds() : List.of(functional);
        for (TypeMirror bound : bounds) {
            TypeElement type = (TypeElement) types().asElement(bound);
            for (ExecutableElement method : ElementFilter.methodsIn(elements().getAllMembers(type))) {
                if (method.getModifiers().contains(Modifier.ABSTRACT)
                        && !method.toString().equals("equals(java.lang.Object)")) {
                    return (ExecutableType) types().asMemberOf((DeclaredType) bound, method);
                }
            }
        }
        throw new AssertionError(functional + " is not a functional interface");
    }

    /** Returns whether source code can name a type. */
    static boolean canBeWritten(TypeMirror type) {
        return !type.toString().matches(".*(capture#|<anonymous|&).*");
    }

    /** Resolves names and checks flow. */
    List<Complaint> analyse() {
        try {
            task.analyze();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return diagnostics.getDiagnostics().stream()
                .filter(d -> d.getKind() == Diagnostic.Kind.ERROR)
                .map(d -> new Complaint(pathOf(d.getSource()), (int) d.getStartPosition(), d.getCode(), d.toString()))
                .toList();
    }

    private static String pathOf(JavaFileObject file) {
        return file.toUri().getPath().substring(1);
    }

    private static JavaFileObject inMemory(String path, String text) {
        return new SimpleJavaFileObject(URI.create("source:///" + path), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }
}
