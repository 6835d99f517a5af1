package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds, once for each class, a reader that goes before the general rules of {@link ObjectReaders}. Format 1 had only
 * the general rules, so an object that has a reader here is shown differently in format 1.
 */
final class Views {
    private static final ClassValue<Optional<ObjectReader>> BY_CLASS = new ClassValue<Optional<ObjectReader>>() {
        @Override
        protected Optional<ObjectReader> computeValue(Class<?> type) {
            try {
                return Optional.ofNullable(choose(type));
            } catch (SeamlineException e) {
                throw e;
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                return Optional.of(OpaqueShape.unreadable(type, e));
            }
        }
    };

    private Views() {}

    /** Returns the reader for a class, or null if the general rules apply. */
    static @Nullable ObjectReader of(Class<?> type) {
        return BY_CLASS.get(type).orElse(null);
    }

    private static @Nullable ObjectReader choose(Class<?> type) throws ReflectiveOperationException {
        Set<String> supertypes = TypeNames.supertypes(type);
        if (type.isArray() || LazyShape.readerOf(type, supertypes) != null) {
            return null;
        }
        ObjectReader reader = DeclaredTypes.ofProject().readerOf(type);
        if (reader != null || TypeNames.isLambda(type)) {
            return reader;
        }
        if (TypeNames.isProxy(type)) {
            return InfrastructureViews.ofProxy(type, supertypes);
        }
        if (EnhancedEntities.isEnhanced(type)) {
            return EnhancedEntities.readerOf(type);
        }
        reader = XmlViews.of(type, supertypes);
        if (reader == null) {
            reader = TypeNames.isJdk(type) ? JdkViews.of(type, supertypes) : LibraryViews.of(type, supertypes);
        }
        return reader != null || TypeNames.isJdk(type) ? reader : InfrastructureViews.of(type, supertypes);
    }
}
