package io.github.seamline.internal.state;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object that is shown as a {@link View}. Its parts are the hidden fields, then the view's parts and items. */
final class ViewShape extends Shape {
    private final ViewReader reader;
    private final String title;
    private final List<String> names;
    private final Items items;

    ViewShape(ViewReader reader, FieldLayout hidden, View view) {
        super(hidden.showing(view.names));
        this.reader = reader;
        title = view.title;
        names = view.names;
        items = view.itemKind;
    }

    boolean fits(View view) {
        return title.equals(view.title) && names.equals(view.names) && items == view.itemKind;
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        return reader.read(live, freezer);
    }

    @Override
    public Items items() {
        return items;
    }

    @Override
    String title(FrozenObject node) {
        return title;
    }

    @Override
    boolean isOpaque() {
        return reader.copying == ViewReader.Copying.INFRASTRUCTURE;
    }

    @Override
    boolean sharesMutableOriginal() {
        return reader.copying == ViewReader.Copying.REFUSED;
    }

    @Override
    int copiedParts(FrozenObject node) {
        return reader.copying == ViewReader.Copying.ENTRIES ? node.parts.length : hidden();
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        return isBuiltFromParts() ? Objects.requireNonNull(parts[0]) : reader.copier.from(node.state());
    }

    @Override
    boolean isBuiltFromParts() {
        return reader.copying == ViewReader.Copying.GENERAL;
    }

    @Override
    void fill(Object copy, FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        super.fill(copy, node, parts);
        if (reader.copying == ViewReader.Copying.FIELDS && EnhancedEntities.isEnhanced(copy.getClass())) {
            EnhancedEntities.detach(copy, Arrays.asList(node.parts).subList(hidden(), firstItem()), names);
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    void addItems(Object copy, @Nullable Object[] parts) throws ReflectiveOperationException {
        if (reader.copying == ViewReader.Copying.ENTRIES) {
            Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>)
                    (copy instanceof Map ? copy : Reflection.require(copy, "asMap"));
            map.clear();
            for (int part = firstItem(); part < parts.length; part += 2) {
                map.put(parts[part], parts[part + 1]);
            }
        }
    }
}
