package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import io.github.seamline.TypeRules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the project's {@link TypeRules} have declared. */
final class DeclaredTypes implements TypeRules.ProjectTypes {

    private static volatile @Nullable DeclaredTypes ofProject;

    private final Map<Class<?>, Declaration> declarations = new LinkedHashMap<>();

    private DeclaredTypes() {}

    /** Returns the declarations, and reads them on first use. Faulty ones are refused on every use. */
    static DeclaredTypes ofProject() {
        DeclaredTypes known = ofProject;
        if (known == null) {
            known = new DeclaredTypes();
            TypeRulesFiles.declareAll(known);
            ofProject = known;
        }
        return known;
    }

    @Override
    public <T> void show(Class<T> type, Function<? super T, ? extends @Nullable Object> view) {
        if (view == null) {
            throw new SeamlineException("TypeRules: show(...) was given null. Pass the function that makes the view.");
        }
        declare(type, new Declaration(false, live -> view.apply(type.cast(live))));
    }

    @Override
    public void collaborator(Class<?> type) {
        declare(type, new Declaration(true, null));
    }

    @Override
    public void data(Class<?> type) {
        declare(type, new Declaration(false, null));
    }

    private void declare(@Nullable Class<?> type, Declaration declaration) {
        if (type == null
                || type == Object.class
                || type.isPrimitive()
                || type.isArray()
                || type.isEnum()
                || Freezer.isPlain(type)) {
            throw new SeamlineException("TypeRules cannot declare " + (type == null ? null : type.getTypeName())
                    + ": Object, strings, primitives and their boxes, arrays and enums are always shown as they are."
                    + " Declare the class that holds it.");
        }
        if (declarations.put(type, declaration) != null) {
            throw new SeamlineException("TypeRules declare " + type.getName() + " twice. Remove one declaration.");
        }
    }

    /** Returns whether a class is declared a collaborator or declared to be none, or null if it is not declared. */
    @Nullable
    Boolean isCollaborator(Class<?> type) {
        Class<?> declared = nearest(type);
        return declared == null ? null : Objects.requireNonNull(declarations.get(declared)).isCollaborator;
    }

    /** Returns the reader for a declared class, else null. */
    @Nullable
    ObjectReader readerOf(Class<?> type) throws ReflectiveOperationException {
        Class<?> declared = nearest(type);
        if (declared == null) {
            return null;
        }
        Declaration declaration = Objects.requireNonNull(declarations.get(declared));
        Function<Object, @Nullable Object> view = declaration.view;
        if (declaration.isCollaborator) {
            return OpaqueShape.infrastructure(TypeNames.of(declared));
        } else if (view == null) {
            return ObjectReaders.ofData(type);
        }
        Viewer viewer = live -> shown(declared, view, live);
        ObjectReader general = ObjectReaders.of(type);
        if (Literals.isImmutable(type) || OpaqueShape.isInfrastructure(general)) {
            return ViewReader.original(viewer);
        }
        return general instanceof Shape && ((Shape) general).sharesMutableOriginal()
                ? ViewReader.uncopied(viewer)
                : ViewReader.copiedBy(general, viewer);
    }

    private @Nullable Class<?> nearest(Class<?> type) {
        List<Class<?>> covering = new ArrayList<>();
        for (Class<?> declared : declarations.keySet()) {
            if (declared.isAssignableFrom(type) && !isMockOfData(type, declared)) {
                covering.removeIf(wider -> wider.isAssignableFrom(declared));
                if (covering.stream().noneMatch(declared::isAssignableFrom)) {
                    covering.add(declared);
                }
            }
        }
        if (covering.size() > 1) {
            throw new SeamlineException("TypeRules declare both "
                    + covering.get(0).getName() + " and " + covering.get(1).getName() + ", and " + type.getName()
                    + " is both. Declare that class too.");
        }
        return covering.isEmpty() ? null : covering.get(0);
    }

    /** A function that made a view of a mock would add calls to it. */
    private boolean isMockOfData(Class<?> type, Class<?> declared) {
        return type.getName().contains("Mock")
                && TypeNames.isProxy(type)
                && !Objects.requireNonNull(declarations.get(declared)).isCollaborator;
    }

    private static View shown(Class<?> declared, Function<Object, @Nullable Object> view, Object live) {
        Object value;
        try {
            value = view.apply(live);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw new SeamlineException(
                    "The function that TypeRules give for " + declared.getName() + " threw " + e
                            + ". Make it work for every object of that type.",
                    e);
        }
        if (declared.isInstance(value)) {
            throw new SeamlineException("The function that TypeRules give for " + declared.getName()
                    + " returned that type again. Return a value of another type, such as a string or a map.");
        }
        String name = TypeNames.of(declared);
        return value == null || Freezer.isPlain(value.getClass())
                ? View.literal(name, value)
                : new View("new " + name).field("value", value);
    }

    private static final class Declaration {
        final boolean isCollaborator;
        final @Nullable Function<Object, @Nullable Object> view;

        Declaration(boolean isCollaborator, @Nullable Function<Object, @Nullable Object> view) {
            this.isCollaborator = isCollaborator;
            this.view = view;
        }
    }
}
