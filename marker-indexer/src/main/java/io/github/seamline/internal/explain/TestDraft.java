package io.github.seamline.internal.explain;

import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.jdk.Backports;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A test while it is written: its imports, the support methods that it needs, and the notes for its reader. */
final class TestDraft {
    /** The methods that a test may need to get round Java's access rules, each in a resource of its name. */
    enum Support {
        STUB,
        CREATE,
        CALL,
        FIELD
    }

    final ExplainedFile source;
    final String packageName;
    final Set<String> notes = new LinkedHashSet<>();
    final SortedSet<String> imports = new TreeSet<>();
    final Set<Support> support = EnumSet.noneOf(Support.class);

    /** For each simple name that the test uses, the package that it refers to. */
    private final Map<String, String> taken = new HashMap<>();

    TestDraft(ExplainedFile source) {
        this.source = source;
        this.packageName = TypeResolver.packageOf(source.syntax.unit);
    }

    static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    String name(Class<?> type) {
        return name(KnownType.of(type));
    }

    /** Returns how the test writes a class's name: imported if its simple name is free, or else in full. */
    String name(KnownType type) {
        String top = type.name.replaceFirst("\\..*", "");
        if (type.packageName == null) {
            source.syntax.unit.getImports().stream()
                    .filter(each -> each.isAsterisk() && !each.isStatic())
                    .forEach(each -> imports.add(each.getNameAsString() + ".*"));
            taken.putIfAbsent(top, packageName);
            return type.name;
        }
        String home = type.packageName;
        boolean hidesNeighbour = !home.equals(packageName)
                && packageName.isEmpty()
                && source.types.isKnown(top, source.syntax.unit)
                && !home.startsWith("java.");
        if (!home.isEmpty()
                && (hidesNeighbour || !taken.computeIfAbsent(top, key -> home).equals(home))) {
            return home + "." + type.name;
        }
        if (!home.equals(packageName) && !home.equals("java.lang")) {
            imports.add(home + "." + top);
        }
        return type.name;
    }

    /** Returns how the test writes a type's erasure, or null if it cannot. */
    @Nullable
    String erasure(Type type, boolean isVarArgs) {
        Type element = type.getElementType();
        String brackets = Backports.repeat("[]", type.getArrayLevel() + (isVarArgs ? 1 : 0));
        if (!element.isClassOrInterfaceType()) {
            return element.asString() + brackets;
        }
        KnownType known = source.types.of(element.asClassOrInterfaceType());
        return known.isVisibleFrom(packageName) ? name(known) + brackets : null;
    }

    String classOf(KnownType type) {
        return type.isVisibleFrom(packageName)
                ? name(type) + ".class"
                : "Class.forName(" + literal(type.binaryName()) + ")";
    }

    String classOf(Type type, boolean isVarArgs) {
        String erasure = erasure(type, isVarArgs);
        if (erasure != null) {
            return erasure + ".class";
        }
        String name =
                source.types.of(type.getElementType().asClassOrInterfaceType()).binaryName();
        int dimensions = type.getArrayLevel() + (isVarArgs ? 1 : 0);
        return "Class.forName(" + literal(dimensions == 0 ? name : Backports.repeat("[", dimensions) + "L" + name + ";")
                + ")";
    }

    /** Returns a call of a support method, and sees to it that the test has that method. */
    String use(Support method, String... arguments) {
        support.add(method);
        return method.name().toLowerCase(Locale.ROOT) + "(" + String.join(", ", arguments) + ")";
    }
}
