package io.github.seamline.internal.state;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads what is behind an unmodifiable, synchronized or checked view. Iterating the view would load a lazy collection
 * behind it, and would not tell whether that has an order.
 */
final class WrapperReader implements ObjectReader {
    private final ContainerShape direct;

    WrapperReader(ContainerShape direct) {
        this.direct = direct;
    }

    static boolean isWrapper(Class<?> type) {
        String name = type.getName();
        return name.startsWith("java.util.Collections$Unmodifiable")
                || name.startsWith("java.util.Collections$Synchronized")
                || name.startsWith("java.util.Collections$Checked")
                || name.equals("java.util.Collections$SetFromMap");
    }

    @Override
    public @Nullable Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        Object backing = behind(live);
        if (backing instanceof Map && live instanceof Set) {
            backing = TypeNames.isJdk(backing.getClass()) ? ((Map<?, ?>) backing).keySet() : null;
        }
        if (!(backing instanceof Collection || backing instanceof Map)) {
            return direct.read(live, freezer);
        }
        if (!live.getClass().getName().contains("Synchronized")) {
            return freezer.visit(backing);
        }
        synchronized (live) {
            return freezer.visit(backing);
        }
    }

    /** Serialization is the one public way to the private field. It is stopped at the first object that it meets. */
    private static @Nullable Object behind(Object wrapper) {
        try (Peek peek = new Peek()) {
            peek.writeObject(wrapper);
            return peek.found;
        } catch (IOException e) {
            return null;
        }
    }

    private static final class Peek extends ObjectOutputStream {
        private boolean entered;
        private boolean done;
        private @Nullable Object found;

        Peek() throws IOException {
            super(new ByteArrayOutputStream());
            enableReplaceObject(true);
        }

        @Override
        protected @Nullable Object replaceObject(Object object) {
            if (!entered) {
                entered = true;
                return object;
            }
            if (!done) {
                done = true;
                found = object;
            }
            return null;
        }
    }
}
