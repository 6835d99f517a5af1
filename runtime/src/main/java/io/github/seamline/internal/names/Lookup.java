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
            int lastDot = name.lastIndexOf('.');
            if (lastDot > 0 && !isOwnField(name.substring(0, lastDot)) && !name.endsWith("." + THIS)) {
                NamedValue base = new Lookup(joinPoint, type, name.substring(0, lastDot), place).resolve();
                return new PathValue(base, name.substring(lastDot + 1), place);
            }
            NamedValue value = name.equals(THIS) || name.indexOf('.') >= 0 ? qualified() : simple();
            if (value == null) {
                throw noSuchVariable();
            }
            return value;
        } catch (LinkageError missing) {
            throw new SeamlineException(
                    "Cannot look for '" + name + "' at " + Wording.of(place) + ": the fields in scope need a class that"
                            + " cannot be loaded (" + missing + "). Put that class on the test's class path.",
                    missing);
        }
    }

    /** Returns whether what precedes a name's last dot is {@code this} or {@code Outer.this}. */
    private static boolean isOwnField(String qualifier) {
        return qualifier.equals(THIS) || qualifier.endsWith("." + THIS);
    }

    private @Nullable NamedValue simple() {
        List<Variable> variables = joinPoint.variables();
        int found = -1;
        for (int i = 0; i < variables.size(); i++) {
            // A local that happens to have a $ name hides Seamline's own.
            if (variables.get(i).name.equals(name) && (found < 0 || variables.get(i).isLocal)) {
                found = i;
            }
        }
        if (found >= 0) {
            return new LocalValue(found, variables.get(found), type);
        }
        if (name.equals(Variable.CALLEE) && joinPoint.answerDescriptor() != null) {
            return new CalleeValue(joinPoint);
        }
        List<Set<String>> locals = joinPoint.enclosingLocals();
        List<Class<?>> classes = enclosingClasses();
        for (int depth = 0; depth < classes.size(); depth++) {
            Field field = only(Fields.members(classes.get(depth), name));
            if (field != null) {
                return fieldValue(classes.get(depth), field);
            }
            if (depth < locals.size() && locals.get(depth).contains(name)) {
                return captured(classes.subList(0, depth + 1));
            }
        }
        Field imported = imported("." + name);
        if (imported == null) {
            imported = imported(".*");
        }
        return imported == null ? null : fieldValue(type, imported);
    }

    /** Resolves {@code this} and {@code Outer.this}, alone or followed by a field's name. */
    private @Nullable NamedValue qualified() {
        for (Class<?> holder : enclosingClasses()) {
            String own = holder.getSimpleName() + "." + THIS;
            String self = holder == type && !name.startsWith(own) ? THIS : own;
            if (name.equals(self)) {
                return new FieldValue(name, pathTo(holder), holder);
            }
            if (name.startsWith(self + ".")) {
                Field field = only(Fields.members(holder, name.substring(self.length() + 1)));
                return field == null ? null : fieldValue(holder, field);
            }
        }
        return null;
    }

    private NamedValue captured(List<Class<?>> classes) {
        for (Class<?> holder : classes) {
            Field field = Fields.captured(holder, name);
            if (field != null) {
                return fieldValue(holder, field);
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

    private NamedValue fieldValue(Class<?> holder, Field field) {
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

        return new SeamlineException("There is no variable '" + name + "' at " + Wording.of(place) + ". "
                + (nearest.isEmpty()
                        ? "Nothing is in scope there. "
                        : "Nearest names: " + String.join(", ", nearest) + ". ")
                + remedy());
    }

    private String remedy() {
        boolean isOperation = joinPoint.answerDescriptor() != null;
        if (name.startsWith("$")) {
            return isOperation
                    ? "A call has $callee, $1, $2 and so on, $target unless it is static or new, and afterwards $result or $thrown. A field has $value."
                    : "Names that start with $ exist at calls and fields, and $result also at an exit.";
        }
        boolean hasLocals = joinPoint.variables().stream().anyMatch(variable -> variable.isLocal);
        return "Correct the name, or use a point where it is in scope."
                + (isOperation && !hasLocals ? " Locals have names only in a class that was compiled with -g." : "");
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
