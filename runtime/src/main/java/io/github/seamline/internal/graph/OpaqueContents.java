package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.snapshot.Likeness;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * What can be compared of an object that a replay could not build, such as a DOM, a buffer or a type token. Where inside code
 * makes such an object, today's code makes it again, so comparing is all that is needed.
 */
final class OpaqueContents {
    /** The name of the one field of a stored object that has a content. */
    static final String FIELD = "content";

    private OpaqueContents() {}

    /** Returns the content as the one element of an array, or an empty array if none can be read. */
    static @Nullable Object[] of(Object live) {
        if (live.getClass() == CompletableFuture.class) {
            CompletableFuture<?> future = (CompletableFuture<?>) live;
            return future.isDone() ? new @Nullable Object[] {outcomeOf(future)} : StoredObject.NOTHING;
        } else if (TypeTokens.isToken(live.getClass())) {
            return new @Nullable Object[] {TypeTokens.typeNamedBy(live.getClass())};
        }
        // A container is opaque only if listing its items would run the program's code.
        boolean readable = Jdk.isJdkClass(live.getClass()) && !ObjectForms.isContainer(live.getClass());
        String text = readable ? Likeness.textOfPlainValue(live) : null;
        return text == null ? StoredObject.NOTHING : new @Nullable Object[] {text};
    }

    private static @Nullable Object outcomeOf(CompletableFuture<?> done) {
        try {
            return done.join();
        } catch (CompletionException | CancellationException e) {
            return e.getCause() != null ? e.getCause() : e;
        }
    }
}
