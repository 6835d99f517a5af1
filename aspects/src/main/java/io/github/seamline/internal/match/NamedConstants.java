package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.SourceModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Finds the value of a constant field from its name as the source writes it, such as {@code Codes.OK}. */
final class NamedConstants implements Function<String, @Nullable Object> {
    private final ClassFiles classes;
    private final String owner;
    private final SourceModel source;

    NamedConstants(ClassFiles classes, String owner, SourceModel source) {
        this.classes = classes;
        this.owner = owner;
        this.source = source;
    }

    @Override
    public @Nullable Object apply(String written) {
        int dot = written.lastIndexOf('.');
        String name = written.substring(dot + 1);
        for (String holder : dot < 0 ? holdersOf(name) : typesNamed(written.substring(0, dot))) {
            FieldNode field = find(holder, name, new HashSet<>());
            if (field != null) {
                return field.value;
            }
        }
        return null;
    }

    private List<String> holdersOf(String field) {
        List<String> holders = enclosingClasses();
        imported(source.staticImports, field)
                .forEach(name -> holders.addAll(spellings(name.substring(0, name.lastIndexOf('.')))));
        return holders;
    }

    private List<String> typesNamed(String written) {
        List<String> types = new ArrayList<>();
        String nested = written.replace('.', '$');
        Set<String> scopes = new LinkedHashSet<>();
        enclosingClasses().forEach(outer -> addWithParents(outer, scopes));
        scopes.forEach(scope -> types.add(scope + "$" + nested));
        String first = written.split("\\.", 2)[0];
        imported(source.imports, first)
                .forEach(name -> types.addAll(spellings(name + written.substring(first.length()))));
        types.add(ClassFiles.packageOf(owner) + nested);
        types.add("java/lang/" + nested);
        types.addAll(spellings(written));
        return types;
    }

    /** A class inherits the nested types of its parents. */
    private void addWithParents(String name, Set<String> types) {
        ClassNode type = types.add(name) ? classes.read(name) : null;
        if (type != null) {
            parentsOf(type).forEach(parent -> addWithParents(parent, types));
        }
    }

    private static List<String> parentsOf(ClassNode type) {
        List<String> parents = new ArrayList<>(type.interfaces);
        if (type.superName != null && !type.superName.equals("java/lang/Object")) {
            parents.add(0, type.superName);
        }
        return parents;
    }

    private List<String> enclosingClasses() {
        List<String> names = new ArrayList<>(Collections.singletonList(owner));
        for (int at = owner.lastIndexOf('$'); at > 0; at = owner.lastIndexOf('$', at - 1)) {
            names.add(owner.substring(0, at));
        }
        return names;
    }

    /** Returns the qualified names that imports can give a simple one, those that name it ahead of the wildcards. */
    private static List<String> imported(List<String> imports, String simple) {
        List<String> names = new ArrayList<>();
        imports.stream().filter(name -> name.endsWith("." + simple)).forEach(names::add);
        imports.stream().filter(name -> name.endsWith("*")).forEach(name -> names.add(name.replace("*", simple)));
        return names;
    }

    /** Returns the internal names that a qualified name can stand for, as any of its last dots may mark nesting. */
    private static List<String> spellings(String qualified) {
        List<String> names = new ArrayList<>();
        StringBuilder name = new StringBuilder(qualified.replace('.', '/'));
        names.add(name.toString());
        for (int at = name.lastIndexOf("/"); at > 0; at = name.lastIndexOf("/")) {
            name.setCharAt(at, '$');
            names.add(name.toString());
        }
        return names;
    }

    private @Nullable FieldNode find(String holder, String name, Set<String> seen) {
        ClassNode type = seen.add(holder) ? classes.read(holder) : null;
        if (type == null) {
            return null;
        }
        FieldNode found = type.fields.stream()
                .filter(field -> field.name.equals(name))
                .findFirst()
                .orElse(null);
        for (String parent : parentsOf(type)) {
            found = found != null ? found : find(parent, name, seen);
        }
        return found;
    }
}
