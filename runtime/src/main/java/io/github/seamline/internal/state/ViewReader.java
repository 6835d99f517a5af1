package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import org.jspecify.annotations.Nullable;

/** Freezes the objects of one class as their views. Each factory method stands for one way of copying them. */
final class ViewReader implements ObjectReader {
    /** How {@code Capture.get} makes its result. */
    enum Copying {
        /** The object is immutable, or is a helper that no copy could replace, so the original is returned. */
        ORIGINAL,
        /** The same, and the object is infrastructure: where values are compared, only the same object matches. */
        INFRASTRUCTURE,
        /** There is no way to copy it, and the original may have changed. */
        REFUSED,
        /** Its fields are frozen too, as hidden parts, and are copied like those of any object. */
        FIELDS,
        /** A copy is made at the hit, and that is copied again for each caller. */
        CLONE,
        /** It is frozen by the general rules too, as one hidden part, and the copy of that part is returned. */
        GENERAL,
        /** It is a map or a cache: an empty one is made, and the entries of the view are put into it. */
        ENTRIES
    }

    /** Makes one object from another: a clone, or an empty container of the same kind. */
    interface Copier {
        Object from(Object original) throws ReflectiveOperationException;
    }

    /** Reads a view that is a part of another view. */
    static final ViewReader NESTED = original(view -> (View) view);

    final Copying copying;
    final Copier copier;
    private final FieldLayout hidden;
    private final Viewer viewer;
    private @Nullable ObjectReader general;

    /** Most views of one class have the same title and names, so they can share a shape. */
    private volatile @Nullable ViewShape lastShape;

    private ViewReader(Copying copying, Copier copier, FieldLayout hidden, Viewer viewer) {
        this.copying = copying;
        this.copier = copier;
        this.hidden = hidden;
        this.viewer = viewer;
    }

    static ViewReader original(Viewer viewer) {
        return new ViewReader(Copying.ORIGINAL, live -> live, FieldLayout.EMPTY, viewer);
    }

    static ViewReader infrastructure(Viewer viewer) {
        return new ViewReader(Copying.INFRASTRUCTURE, live -> live, FieldLayout.EMPTY, viewer);
    }

    static ViewReader uncopied(Viewer viewer) {
        return new ViewReader(Copying.REFUSED, live -> live, FieldLayout.EMPTY, viewer);
    }

    static ViewReader cloned(Copier clone, Viewer viewer) {
        return new ViewReader(Copying.CLONE, clone, FieldLayout.EMPTY, viewer);
    }

    static ViewReader refilled(Copier empty, Viewer viewer) {
        return new ViewReader(Copying.ENTRIES, empty, FieldLayout.EMPTY, viewer);
    }

    static ViewReader copiedBy(ObjectReader general, Viewer viewer) {
        ViewReader reader = new ViewReader(Copying.GENERAL, live -> live, FieldLayout.ONE_HIDDEN_PART, viewer);
        reader.general = general;
        return reader;
    }

    /** Copies by fields, or not at all if the class inherits data that is private to the JDK. */
    static ViewReader byFields(Class<?> type, Viewer viewer) {
        Class<?> base = TypeNames.jdkBase(type);
        if (type.equals(base) || !ObjectReaders.holdsNoData(base)) {
            return uncopied(viewer);
        }
        FieldLayout fields = FieldLayout.of(type, base).allHidden();
        return new ViewReader(Copying.FIELDS, live -> Jdk.allocate(live.getClass()), fields, viewer);
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        Object kept = copying == Copying.CLONE ? copier.from(live) : live;
        View view = viewer.of(kept);
        ViewShape shape = lastShape;
        if (shape == null || !shape.fits(view)) {
            shape = new ViewShape(this, hidden, view);
            // A long title holds data, which must not outlive its capture.
            lastShape = view.title.length() < 200 ? shape : null;
            freezer.reserve(128 + 2L * view.title.length());
        }
        freezer.reserve(4L * view.items.length + (copying == Copying.CLONE ? 256 : 0));
        @Nullable Object[] parts = Contents.after(shape.layout(), live, view.items);
        for (int i = 0; i < view.values.size(); i++) {
            parts[shape.hidden() + i] = view.values.get(i);
        }
        if (general != null) {
            parts[0] = general.read(live, freezer);
        }
        return freezer.node(shape, parts, live instanceof View ? null : kept);
    }
}
