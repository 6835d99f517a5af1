package io.github.seamline.internal.state;

import org.jspecify.annotations.Nullable;

/** An object that is not looked into: infrastructure, or an object whose data cannot be read. */
final class OpaqueShape extends Shape {
    final String title;
    private final boolean unreadable;

    private OpaqueShape(String title, boolean unreadable) {
        super(FieldLayout.EMPTY);
        this.title = title;
        this.unreadable = unreadable;
    }

    static OpaqueShape infrastructure(String description) {
        return new OpaqueShape("<" + description + ">", false);
    }

    static boolean isInfrastructure(ObjectReader reader) {
        return reader instanceof OpaqueShape && !((OpaqueShape) reader).unreadable;
    }

    static OpaqueShape unreadable(Class<?> type) {
        return unreadable(type, null);
    }

    /** Returns the shape for an object that could not be read. Its title gives the reason, if the failure has one. */
    static OpaqueShape unreadable(Class<?> type, @Nullable Throwable failure) {
        Class<?> named = TypeNames.isJdk(type) ? TypeNames.publicBase(type) : type;
        String reason = failure instanceof UnreadableException ? ": " + failure.getMessage() : "";
        return new OpaqueShape(
                "<unreadable " + TypeNames.of(named == Object.class ? type : named) + reason + ">", true);
    }

    @Override
    boolean isOpaque() {
        return true;
    }

    @Override
    public Object read(Object live, Freezer freezer) {
        return freezer.node(this, FrozenObject.NO_PARTS, live);
    }

    @Override
    public boolean isUnreadable() {
        return unreadable;
    }

    @Override
    String title(FrozenObject node) {
        return title;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) {
        return node.state();
    }
}
