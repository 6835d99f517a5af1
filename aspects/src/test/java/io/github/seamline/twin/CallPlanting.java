package io.github.seamline.twin;

import com.sun.source.util.TreePathScanner;
import io.github.seamline.harness.Project;
import io.github.seamline.twin.CallMatching.Verdict;
import io.github.seamline.twin.CallScanner.Found;
import io.github.seamline.twin.Javac.Complaint;
import io.github.seamline.twin.WrittenCall.Match;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/**
 * Some sources, and a twin of them that reports every call that they write. Javac decides what each call calls, and so
 * which points a test can name and which of them the call must hit.
 */
public final class CallPlanting {
    private final Map<String, String> sources;
    private final List<Path> classPath;
    private final Map<String, String> twin;
    private final List<Callee> callees = new ArrayList<>();
    private final List<Found> found = new ArrayList<>();
    private final CallMatching matching;
    private Javac javac;

    public CallPlanting(Map<String, String> sources, List<Path> libraries) {
        this.sources = sources;
        this.classPath = new ArrayList<>(libraries);
        classPath.add(Project.locationOf(Probe.class));
        twin = rewrite(
                rewrite(sources, MethodReferences::new), (each, splices) -> new CallScanner(each, splices, found));
        matching = new CallMatching(javac);

        Map<TypeElement, List<Found>> byClass = new LinkedHashMap<>();
        found.forEach(call ->
                byClass.computeIfAbsent(call.in(), in -> new ArrayList<>()).add(call));
        byClass.forEach((in, calls) -> {
            // Each point that covers new calls has its class woven again, which takes longest once most are woven.
            addEach(ElementKind.CONSTRUCTOR, nameOf(in.asType()), calls);
            addAnyMethod(nameOf(in.asType()), calls);
            addEach(ElementKind.METHOD, nameOf(in.asType()), calls);
        });
    }

    public List<Callee> callees() {
        return callees;
    }

    /** Counts the points of all callees. */
    public int points() {
        return callees.stream().mapToInt(callee -> callee.isAny() ? 1 : 2).sum();
    }

    /** Returns what {@link Invocation#calls} must hold while the twin runs. */
    public List<WrittenCall> calls() {
        return found.stream().map(Found::call).toList();
    }

    /** Writes the sources as they were given. */
    public Project original(Project project) {
        sources.forEach(project::source);
        return project;
    }

    /** Writes the twin, whose calls are on the lines of the original's. It needs Java 17. */
    public Project twin(Project project) {
        twin.forEach(project::source);
        return project;
    }

    /** Returns the point that has an ID, and where the source makes the calls that must hit it. */
    public String describe(int hitId) {
        Callee callee = callees.get(hitId / 2);
        List<String> places = calls().stream()
                .filter(call -> !callee.isAny() && call.matches().stream().anyMatch(match -> match.callee() == callee))
                .map(WrittenCall::place)
                .toList();
        return callee.describe(hitId) + (places.isEmpty() ? "" : " at " + places);
    }

    private Map<String, String> rewrite(
            Map<String, String> texts, BiFunction<Javac, Splices, TreePathScanner<Void, Void>> scanner) {
        javac = new Javac(texts, classPath);
        List<Complaint> complaints = javac.analyse();
        if (!complaints.isEmpty()) {
            throw new AssertionError("The sources do not compile: " + complaints);
        }
        Map<String, String> rewritten = new TreeMap<>();
        javac.units().forEach((file, unit) -> {
            Splices splices = new Splices(texts.get(file), unit, javac.trees().getSourcePositions());
            scanner.apply(javac, splices).scan(unit, null);
            rewritten.put(file, splices.apply());
        });
        return rewritten;
    }

    private void addAnyMethod(String in, List<Found> calls) {
        List<Found> ofMethods = calls.stream()
                .filter(call -> call.method().getKind() == ElementKind.METHOD)
                .toList();
        List<String> owners = ofMethods.stream()
                .filter(call -> call.method().getModifiers().contains(Modifier.STATIC))
                .map(call -> nameOf(call.method().getEnclosingElement().asType()))
                .distinct()
                .toList();
        if (!ofMethods.isEmpty()) {
            Callee any = new Callee(2 * callees.size(), in, Object.class.getName(), Callee.ANY, owners);
            callees.add(any);
            ofMethods.forEach(call -> call.call().matches().add(new Match(any, false)));
        }
    }

    private void addEach(ElementKind kind, String in, List<Found> calls) {
        calls.stream()
                .map(matching::calledBy)
                .filter(method -> method.getKind() == kind)
                .distinct()
                .forEach(method -> add(in, method, calls));
    }

    private void add(String in, ExecutableElement method, List<Found> calls) {
        Callee callee = new Callee(
                2 * callees.size(),
                in,
                nameOf(method.getEnclosingElement().asType()),
                method.getKind() == ElementKind.CONSTRUCTOR
                        ? "new"
                        : method.getSimpleName().toString(),
                method.getParameters().stream().map(p -> nameOf(p.asType())).toList());
        callees.add(callee);
        for (Found call : calls) {
            Verdict verdict = matching.of(call, method);
            if (verdict != Verdict.NEVER) {
                call.call().matches().add(new Match(callee, verdict == Verdict.BY_TARGET));
            }
        }
    }

    /** Returns the binary name of a type's erasure, with brackets for an array. */
    private String nameOf(TypeMirror type) {
        TypeMirror erased = javac.types().erasure(type);
        if (erased instanceof ArrayType array) {
            return nameOf(array.getComponentType()) + "[]";
        }
        return erased.getKind().isPrimitive()
                ? erased.toString()
                : javac.elements()
                        .getBinaryName((TypeElement) javac.types().asElement(erased))
                        .toString();
    }
}
