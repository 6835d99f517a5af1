package io.github.seamline.internal.state;

import java.io.File;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a resource of Spring as its bytes if it holds them, else as where it points. Nothing is opened. */
final class ResourceViews {
    private static final String PACKAGE = "org.springframework.core.io.";

    private ResourceViews() {}

    /** Returns the reader for one of Spring's own resource classes, or null for any other class. */
    static @Nullable ObjectReader of(Class<?> type) {
        Viewer viewer = type.getName().startsWith(PACKAGE) ? ofSuperclass(type) : null;
        return viewer == null ? null : ViewReader.original(viewer);
    }

    /** Returns a viewer of what a class inherits from one of Spring's resources, or null if it extends none of them. */
    static @Nullable Viewer ofSuperclass(Class<?> type) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            Viewer viewer = owner.getName().startsWith(PACKAGE) ? viewer(owner) : null;
            if (viewer != null) {
                return viewer;
            }
        }
        return null;
    }

    private static @Nullable Viewer viewer(Class<?> owner) {
        String kind = owner.getSimpleName();
        switch (kind) {
            case "ByteArrayResource":
                return live -> {
                    byte[] bytes = (byte[]) Objects.requireNonNull(get(owner, live, "byteArray"));
                    return View.bytes(kind, bytes, 0, bytes.length);
                };
            case "FileSystemResource":
            case "PathResource":
                return live -> View.literal(kind, new File(String.valueOf(get(owner, live, "path"))));
            case "ClassPathResource":
                return live -> View.literal(kind, get(owner, live, "path"));
            case "UrlResource":
            case "FileUrlResource":
                return live -> View.literal(kind, get(owner, live, "url"));
            case "InputStreamResource":
                return live -> new View(kind).field("stream", streamOf(owner, live));
            default:
                return null;
        }
    }

    private static @Nullable Object streamOf(Class<?> owner, Object live) throws ReflectiveOperationException {
        try {
            return get(owner, live, "inputStream");
        } catch (NoSuchFieldException sinceSpring6) {
            return get(owner, live, "equality");
        }
    }

    /** Looks for the field from Spring's class upwards, since a subclass may have one of the same name. */
    private static @Nullable Object get(Class<?> owner, Object live, String field) throws ReflectiveOperationException {
        return Reflection.field(owner, field).get(live);
    }
}
