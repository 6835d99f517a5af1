package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a snapshot shows for an object whose fields would not do: a title, some named parts and some items. A view may
 * itself be a part or an item of another. For example, a multimap is shown as a map whose values are views of lists.
 */
final class View {
    final String title;
    final List<String> names = new ArrayList<>();
    final List<@Nullable Object> values = new ArrayList<>();
    Shape.Items itemKind = Shape.Items.ORDERED;

    @Nullable
    Object[] items = FrozenObject.NO_PARTS;

    View(String title) {
        this.title = title;
    }

    /** Returns the view of a container. Its title begins with one of the words of {@link Contents#word}. */
    static View container(String title, @Nullable Object[] items) {
        View view = new View(title);
        view.itemKind = Contents.items(title.split(" ", -1)[0]);
        view.items = items;
        return view;
    }

    /** Returns a view on one line, such as {@code CRC32(7L)}. The value must be immutable. */
    static View literal(String type, @Nullable Object value) {
        return new View(type + "(" + Literals.of(value) + ")");
    }

    /** Returns a view on one line, such as {@code ByteString(0x01ff)}. */
    static View bytes(String type, byte[] bytes, int from, int to) {
        StringBuilder text = new StringBuilder(type).append("(0x");
        for (int i = from; i < to; i++) {
            text.append(Character.forDigit((bytes[i] >> 4) & 15, 16)).append(Character.forDigit(bytes[i] & 15, 16));
        }
        return new View(text.append(')').toString());
    }

    /** Adds a part, also if it is null. */
    View field(String name, @Nullable Object value) {
        String unique = name;
        while (names.contains(unique)) {
            unique = "super:" + unique;
        }
        names.add(unique);
        values.add(value);
        return this;
    }

    /** Adds a part, unless it is null. */
    View with(String name, @Nullable Object value) {
        return value == null ? this : field(name, value);
    }

    /** Adds a part, unless it has its usual value. Both must be immutable values of the JDK. */
    View unless(Object usual, String name, @Nullable Object value) {
        return usual.equals(value) ? this : field(name, value);
    }

    /** Adds a setting that objects take from the machine unless the program chooses one, such as a time zone. */
    View setting(String name, String value, String ofThisMachine) {
        String prefix = value.equals(ofThisMachine) ? Literals.DEFAULT : "";
        return field(name, new Verbatim(prefix + Quoting.string(value)));
    }

    /** Adds the fields of an object that a layout shows, except those that fail a test. */
    View fields(FieldLayout layout, Object live, BiPredicate<Field, @Nullable Object> isShown)
            throws IllegalAccessException {
        @Nullable Object[] parts = layout.read(live, 0);
        for (int part = layout.hidden; part < layout.fieldCount(); part++) {
            if (isShown.test(layout.field(part), parts[part])) {
                field(Objects.requireNonNull(layout.name(part, parts[part])), parts[part]);
            }
        }
        return this;
    }
}
