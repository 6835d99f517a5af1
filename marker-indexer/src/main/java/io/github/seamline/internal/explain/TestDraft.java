package io.github.seamline.internal.explain;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A test while it is written: its imports, the support methods that it needs, and the notes for its reader. */
final class TestDraft {
    /** The methods that a test may need to get round Java's access rules, each in a resource of its name. */
    enum Support {
        STUB,
        CREATE,
        FILL,
        INVOKE,
        FIELD,
        TIMED
    }

    final ExplainedFile source;
    final String packageName;
    final Set<String> notes = new LinkedHashSet<>();
    final SortedSet<String> imports = new TreeSet<>();
    final Set<Support> support = EnumSet.noneOf(Support.class);

    /** The classes that the test's code names, by the names that it uses. */
    final Map<String, KnownType> named = new HashMap<>();

    /** Whether the test has a null, or nothing, where it should have a value. */
    boolean lacksValues;

    /** For each simple name that the test uses, the package that it refers to. */
    private final Map<String, String> taken = new HashMap<>();

    TestDraft(ExplainedFile source) {
        this.source = source;
        this.packageName = TypeResolver.packageOf(source.syntax.unit);
    }

    static String literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            literal.append(
                    c == '"' || c == '\\'
                            ? "\\" + c
                            : c < ' ' ? "\\" + Integer.toOctalString(0x200 | c).substring(1) : String.valueOf(c));
        }
        return literal.append('"').toString();
    }

    String name(Class<?> type) {
        return name(KnownType.of(type));
    }

    /** Returns how the test writes a class's name: imported if its simple name is free, or else in full. */
    String name(KnownType type) {
        String name = chooseName(type);
        named.put(name, type);
        return name;
    }

    private String chooseName(KnownType type) {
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
        named.putIfAbsent(type.binaryName(), type);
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

    /** Returns the code that a choice gives an input, and adds a note if a part of it could not be made. */
    String supply(SampleInput input, Map<SampleInput, Integer> choice) {
        String code = input.codeIn(choice);
        Set<String> unmade = input.unmade.get(code);
        if (unmade != null) {
            lacksValues = true;
            notes.add("Supply " + input.title + ": no value could be made for "
                    + (unmade.isEmpty() ? "it." : "the " + String.join(" or ", unmade) + " in it."));
        }
        return code;
    }

    /** Returns the classes of a method's parameters, each after a comma. */
    String classesOf(MethodDeclaration method) {
        return method.getParameters().stream()
                .map(each -> ", " + classOf(each.getType(), each.isVarArgs()))
                .collect(Collectors.joining());
    }

    static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
