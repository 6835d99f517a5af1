package io.github.seamline.internal.state;

import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The general rules for how the objects of a class are frozen, applied once for each class. {@link Views} go before
 * them.
 *
 * <p>Snapshots of format 1 are checked by these rules alone, so the text that they give must not change.
 */
final class ObjectReaders {
    private static final ObjectReader IMMUTABLE = (live, freezer) -> live;

    /** Superclasses whose private fields are bookkeeping, so that a subclass's own fields are all of its data. */
    private static final Set<String> BOOKKEEPERS = new HashSet<>(Arrays.asList(
            "java.util.AbstractList",
            "java.util.AbstractSequentialList",
            "java.util.AbstractMap",
            "java.util.Observable",
            "java.util.TimerTask",
            "java.util.concurrent.RecursiveAction",
            "java.util.concurrent.RecursiveTask"));

    private static final ClassValue<ObjectReader> BY_CLASS = new ClassValue<ObjectReader>() {
        @Override
        protected ObjectReader computeValue(Class<?> type) {
            try {
                return choose(type);
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                // Its module is closed, or the type of a field is missing from the class path.
                return OpaqueShape.unreadable(type, e);
            }
        }
    };

    private ObjectReaders() {}

    static ObjectReader of(Class<?> type) {
        return BY_CLASS.get(type);
    }

    private static ObjectReader choose(Class<?> type) throws ReflectiveOperationException {
        if (type.isArray()) {
            return new ArrayShape(type);
        }
        if (Literals.isImmutable(type)) {
            return IMMUTABLE;
        }
        if (HolderShape.isCopiedWeakReference(type)) {
            return of(WeakReference.class);
        }
        Set<String> supertypes = TypeNames.supertypes(type);
        ObjectReader lazy = LazyShape.readerOf(type, supertypes);
        if (lazy != null) {
            return lazy;
        }
        String generated = Infrastructure.generated(type);
        String machinery = generated != null ? generated : Infrastructure.describe(type, supertypes);
        if (machinery != null) {
            return OpaqueShape.infrastructure(machinery);
        }
        if (supertypes.contains("io.github.seamline.Capture")
                || supertypes.contains("java.sql.Blob")
                || supertypes.contains("java.sql.Clob")) {
            return OpaqueShape.unreadable(type);
        }
        if (supertypes.contains("org.w3c.dom.Node")) {
            return new XmlShape();
        }
        return TypeNames.isJdk(type) ? ofJdk(type) : ofProgram(type, TypeNames.jdkBase(type), supertypes, false);
    }

    /** Returns the reader that a class outside the JDK would have if nothing marked it as infrastructure. */
    static ObjectReader ofData(Class<?> type) throws ReflectiveOperationException {
        return TypeNames.isJdk(type)
                ? of(type)
                : ofProgram(type, TypeNames.jdkBase(type), TypeNames.supertypes(type), true);
    }

    /** Returns whether a class of the JDK passes no data on to its subclasses. */
    static boolean holdsNoData(Class<?> base) {
        return BOOKKEEPERS.contains(base.getName()) || !(hasFields(base, true) || hasFields(base, false));
    }

    private static ObjectReader ofJdk(Class<?> type) throws ReflectiveOperationException {
        if (type == Object.class) {
            return OpaqueShape.infrastructure("java.lang.Object");
        }
        if (Throwable.class.isAssignableFrom(type)) {
            return new ThrowableShape(type, type);
        }
        if (isContainer(type)) {
            ContainerShape container = new ContainerShape(type, type);
            return WrapperReader.isWrapper(type) ? new WrapperReader(type, container) : container;
        }
        String machinery = Infrastructure.describeJdk(type);
        if (machinery != null) {
            return OpaqueShape.infrastructure(machinery);
        }
        if (MutableValueShape.covers(type)) {
            return new MutableValueShape();
        }
        HolderShape holder = HolderShape.of(type);
        if (holder != null) {
            return holder;
        }
        boolean open = hasFields(type, true) && !hasFields(type, false);
        return open ? new ObjectShape(type, Object.class) : OpaqueShape.unreadable(type);
    }

    private static ObjectReader ofProgram(Class<?> type, Class<?> base, Set<String> supertypes, boolean isData)
            throws ReflectiveOperationException {
        if (base.getName().equals("java.lang.Record")) {
            return new RecordShape(type, base);
        }
        if (Throwable.class.isAssignableFrom(base)) {
            return new ThrowableShape(type, base);
        }
        if (LibraryContainerShape.covers(supertypes)) {
            return new LibraryContainerShape(type, base);
        }
        if (BOOKKEEPERS.contains(base.getName())) {
            return new ObjectShape(type, base);
        }
        if (isContainer(base) && !Modifier.isAbstract(base.getModifiers())) {
            return new ContainerShape(type, base);
        }
        String machinery = Infrastructure.describeJdk(base);
        if (machinery != null && !isData) {
            return OpaqueShape.infrastructure(machinery);
        }
        if (machinery != null && machinery.contains(".locks.")) {
            // Whether a lock is held is not data, and a copy gets a free one.
            return new ObjectShape(type, base);
        }
        return hasFields(base, true) || hasFields(base, false)
                ? new SubclassShape(type, base)
                : new ObjectShape(type, base);
    }

    private static boolean isContainer(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }

    /** Returns whether a class has instance fields that are public, or ones that are not. */
    static boolean hasFields(Class<?> type, boolean arePublic) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                int modifiers = field.getModifiers();
                if (!Modifier.isStatic(modifiers) && Modifier.isPublic(modifiers) == arePublic) {
                    return true;
                }
            }
        }
        return false;
    }
}
