package io.github.seamline.internal.names;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.Nearest;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Variable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The search for one name: the locals, then each enclosing class and the locals around it, then static imports. */
final class Lookup {
    private static final String THIS = "this";

    private final JoinPoint joinPoint;
    private final Class<?> type;
    private final String name;
    private final Place place;

    Lookup(JoinPoint joinPoint, Class<?> type, String name, Place place) {
        this.joinPoint = joinPoint;
        this.type = type;
        this.name = name;
        this.place = place;
    }

    NamedValue resolve() {
        try {
            NamedValue slot = name.equals(THIS) || name.indexOf('.') >= 0 ? qualified() : simple();
            if (slot == null) {
                throw noSuchVariable();
            }
            return slot;
        } catch (LinkageError missing) {
            throw new SeamlineException(
                    "Cannot look for '" + name + "' at " + Wording.of(place) + ": the fields in scope need a class that"
                            + " cannot be loaded (" + missing + "). Put that class on the test's class path.",
                    missing);
        }
    }

    private @Nullable NamedValue simple() {
        List<Variable> variables = joinPoint.variables();
        for (int i = variables.size() - 1; i >= 0; i--) {
            if (variables.get(i).name.equals(name)) {
                return new LocalValue(i, variables.get(i), type);
            }
        }
        List<Set<String>> locals = joinPoint.enclosingLocals();
        List<Class<?>> classes = enclosingClasses();
        for (int depth = 0; depth < classes.size(); depth++) {
            Field field = only(Fields.members(classes.get(depth), name));
            if (field != null) {
                return slot(classes.get(depth), field);
            }
            if (depth < locals.size() && locals.get(depth).contains(name)) {
                return captured(classes.subList(0, depth + 1));
            }
        }
        Field imported = imported("." + name);
        if (imported == null) {
            imported = imported(".*");
        }
        return imported == null ? null : slot(type, imported);
    }

    /** Resolves {@code this} and {@code Outer.this}, alone or followed by a field's name. */
    private @Nullable NamedValue qualified() {
        for (Class<?> holder : enclosingClasses()) {
            String own = holder.getSimpleName() + "." + THIS;
            String self = holder == type && !name.startsWith(own) ? THIS : own;
            if (name.equals(self)) {
                return new FieldValue(name, pathTo(holder), null);
            }
            if (name.startsWith(self + ".")) {
                Field field = only(Fields.members(holder, name.substring(self.length() + 1)));
                return field == null ? null : slot(holder, field);
            }
        }
        return null;
    }

    private NamedValue captured(List<Class<?>> classes) {
        for (Class<?> holder : classes) {
            Field field = Fields.captured(holder, name);
            if (field != null) {
                return slot(holder, field);
            }
        }
        throw unusable(
                "it is a local of the enclosing method, and the compiler kept no copy of it in this class",
                "Use a point in the enclosing method.");
    }

    private @Nullable Field imported(String ending) {
        Set<Field> found = new LinkedHashSet<>();
        for (String line : joinPoint.staticImports()) {
            Class<?> source = line.endsWith(ending)
                    ? Fields.imported(line.substring(0, line.length() - ending.length()), type)
                    : null;
            if (source != null) {
                for (Field field : Fields.members(source, name)) {
                    if (Fields.isImportable(field, type)) {
                        found.add(field);
                    }
                }
            }
        }
        return only(found);
    }

    private NamedValue slot(Class<?> holder, Field field) {
        List<Field> path = Modifier.isStatic(field.getModifiers()) ? Collections.emptyList() : pathTo(holder);
        if (!Jdk.tryMakeAccessible(field)) {
            Class<?> owner = field.getDeclaringClass();
            throw unusable(
                    "it is a field of " + owner.getName() + ", whose module does not open it",
                    "Run with --add-opens " + Jdk.moduleName(owner) + "/" + Jdk.packageName(owner) + "=ALL-UNNAMED.");
        }
        return new FieldValue(name, path, field);
    }

    private List<Field> pathTo(Class<?> holder) {
        String whyNoThis = joinPoint.whyNoThis();
        if (whyNoThis != null) {
            throw unusable("it needs an instance, and " + whyNoThis, "Use a point where there is a 'this'.");
        }
        List<Field> path = Fields.pathOutwards(type, holder);
        if (path == null) {
            throw unusable(
                    "it needs the instance of " + holder.getName() + ", and " + type.getName()
                            + " keeps no reference to one",
                    "Use a point in the outer class.");
        }
        return path;
    }

    private @Nullable Field only(Set<Field> fields) {
        if (fields.size() > 1) {
            throw unusable("it is ambiguous between " + fields, "Read the field in the test instead.");
        }
        return fields.isEmpty() ? null : fields.iterator().next();
    }

    private List<Class<?>> enclosingClasses() {
        List<Class<?>> classes = new ArrayList<>();
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            classes.add(outer);
        }
        return classes;
    }

    private SeamlineException unusable(String reason, String remedy) {
        return new SeamlineException(
                "Cannot use '" + name + "' at " + Wording.of(place) + ": " + reason + ". " + remedy);
    }

    private SeamlineException noSuchVariable() {
        List<String> nearest = Nearest.to(name, candidates());
        boolean path = name.indexOf('.', name.startsWith("this.") ? "this.".length() : 0) >= 0;
        return new SeamlineException("There is no variable '" + name + "' at " + Wording.of(place) + ". "
                + (nearest.isEmpty()
                        ? "Nothing is in scope there. "
                        : "Nearest names: " + String.join(", ", nearest) + ". ")
                + (path
                        ? "A name cannot lead into an object; capture the object, or reach into it with evalAt."
                        : "Correct the name, or use a point where it is in scope."));
    }

    private Set<String> candidates() {
        Set<String> names = new LinkedHashSet<>();
        if (name.startsWith("this.")) {
            for (String field : Fields.memberNames(type)) {
                names.add("this." + field);
            }
            return names;
        }
        for (Variable variable : joinPoint.variables()) {
            names.add(variable.name);
        }
        for (Class<?> holder : enclosingClasses()) {
            names.addAll(Fields.memberNames(holder));
            names.addAll(Fields.capturedNames(holder));
        }
        return names;
    }
}
