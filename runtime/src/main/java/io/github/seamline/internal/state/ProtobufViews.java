package io.github.seamline.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Shows a protobuf message as the fields that are set in it, under the names that its .proto file gives them. */
final class ProtobufViews {
    private static final String PROTOBUF = "com.google.protobuf.";

    private ProtobufViews() {}

    static @Nullable ObjectReader of(Class<?> type, Set<String> supertypes) {
        if (supertypes.contains(PROTOBUF + "Message")) {
            return ViewReader.original(live -> message(scratchCopy(live)));
        } else if (supertypes.contains(PROTOBUF + "Message$Builder")) {
            return ViewReader.cloned(live -> Reflection.require(live, "clone"), ProtobufViews::message);
        } else if (supertypes.contains(PROTOBUF + "MessageLite") || supertypes.contains(PROTOBUF + "UnknownFieldSet")) {
            // Without descriptors, the serialized form is all that a message tells about itself.
            return ViewReader.original(live -> bytes(TypeNames.of(type), scratchCopy(live)));
        } else if (supertypes.contains(PROTOBUF + "ByteString")) {
            return ViewReader.original(live -> bytes("ByteString", live));
        } else if (supertypes.contains(PROTOBUF + "Descriptors$GenericDescriptor")) {
            return ViewReader.original(live -> View.literal("Descriptor", Reflection.call(live, "getFullName")));
        }
        return null;
    }

    /** Reading a message fills caches in its fields. Reading a shallow copy leaves the original as it was. */
    private static Object scratchCopy(Object message) throws ReflectiveOperationException {
        return Reflection.shallowCopy(
                message,
                value -> value.getClass().getName().equals(PROTOBUF + "MapField")
                        ? Reflection.require(value, "copy")
                        : value);
    }

    private static View message(Object message) throws ReflectiveOperationException {
        Map<String, Object> fields = new TreeMap<>();
        for (Map.Entry<?, ?> set : ((Map<?, ?>) Reflection.require(message, "getAllFields")).entrySet()) {
            Object field = set.getKey();
            boolean extension = (Boolean) Reflection.require(field, "isExtension");
            String name = (String) Reflection.require(field, extension ? "getFullName" : "getName");
            fields.put(Quoting.name(name).replace('.', ':'), valueOf(field, set.getValue()));
        }
        View view = new View("new " + TypeNames.of(message.getClass()));
        if (message.getClass().getName().startsWith(PROTOBUF + "DynamicMessage")) {
            view.field("proto:type", Reflection.call(message, "getDescriptorForType"));
        }
        fields.forEach(view::field);
        Object unknown = Reflection.require(message, "getUnknownFields");
        return ((Map<?, ?>) Reflection.require(unknown, "asMap")).isEmpty()
                ? view
                : view.field("proto:unknown", bytes("fields", unknown));
    }

    private static Object valueOf(Object field, Object value) throws ReflectiveOperationException {
        if (!(value instanceof List)) {
            return single(value);
        }
        boolean map = (Boolean) Reflection.require(field, "isMapField");
        List<Object> items = new ArrayList<>();
        for (Object item : (List<?>) value) {
            if (map) {
                Object entryType = Reflection.require(item, "getDescriptorForType");
                for (Object keyThenValue : (List<?>) Reflection.require(entryType, "getFields")) {
                    items.add(single(Reflection.require(item, "getField", keyThenValue)));
                }
            } else {
                items.add(single(item));
            }
        }
        return View.container(map ? "map" : "list", items.toArray());
    }

    private static Object single(Object value) throws ReflectiveOperationException {
        boolean constant = value.getClass().getName().startsWith(PROTOBUF + "Descriptors$EnumValueDescriptor");
        return constant ? new Verbatim(Quoting.name((String) Reflection.require(value, "getFullName"))) : value;
    }

    private static View bytes(String title, Object source) throws ReflectiveOperationException {
        byte[] bytes = (byte[]) Reflection.require(source, "toByteArray");
        return View.bytes(title, bytes, 0, bytes.length);
    }
}
