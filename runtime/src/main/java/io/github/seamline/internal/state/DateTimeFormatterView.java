package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DecimalStyle;
import java.time.temporal.TemporalField;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Shows a DateTimeFormatter. Its toString will not do: it has an identity hash for each default value, leaves out the
 * texts that the program gave for a field, and differs between JDKs for some of the predefined formatters.
 */
final class DateTimeFormatterView {
    /** The names of the predefined formatters, by the object that prints and parses for each. */
    private static final IdentityHashMap<Object, String> PREDEFINED = predefined();

    private DateTimeFormatterView() {}

    private static IdentityHashMap<Object, String> predefined() {
        IdentityHashMap<Object, String> names = new IdentityHashMap<>();
        try {
            for (Field constant : DateTimeFormatter.class.getFields()) {
                if (constant.getType() == DateTimeFormatter.class) {
                    names.put(Reflection.requireField(constant.get(null), "printerParser"), constant.getName());
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("DateTimeFormatter cannot be read", e);
        }
        return names;
    }

    static View of(DateTimeFormatter formatter) throws ReflectiveOperationException {
        String layout = describe(Reflection.requireField(formatter, "printerParser"));
        View view = FormatViews.withLocale(View.literal("DateTimeFormatter", layout), formatter.getLocale())
                .field("resolverStyle", formatter.getResolverStyle())
                .with(
                        "chronology",
                        formatter.getChronology() == null
                                ? null
                                : formatter.getChronology().getId())
                .unless(DecimalStyle.STANDARD, "decimalStyle", formatter.getDecimalStyle());
        Set<TemporalField> fields = formatter.getResolverFields();
        if (fields != null) {
            view.field("resolverFields", fields.stream().map(String::valueOf).collect(Collectors.toSet()));
        }
        ZoneId zone = formatter.getZone();
        return zone == null
                ? view
                : view.setting("zone", zone.getId(), ZoneId.systemDefault().getId());
    }

    private static String describe(Object part) throws ReflectiveOperationException {
        String name = PREDEFINED.get(part);
        if (name != null) {
            return name;
        }
        switch (part.getClass().getSimpleName()) {
            case "CompositePrinterParser":
                StringBuilder parts = new StringBuilder();
                for (Object inner : (Object[]) Reflection.requireField(part, "printerParsers")) {
                    parts.append(describe(inner));
                }
                return (Boolean) Reflection.requireField(part, "optional") ? "[" + parts + "]" : "(" + parts + ")";
            case "PadPrinterParserDecorator":
                return "Pad(" + describe(Reflection.requireField(part, "printerParser")) + ","
                        + Reflection.get(part, "padWidth") + ",'" + Reflection.get(part, "padChar") + "')";
            case "DefaultValueParser":
                return "Default(" + Reflection.get(part, "field") + "," + Reflection.get(part, "value") + ")";
            case "TextPrinterParser":
                return part + ownTexts(Reflection.requireField(part, "provider"));
            default:
                return part.toString();
        }
    }

    /** Texts that the program has given are kept by an anonymous provider. */
    private static String ownTexts(Object provider) throws ReflectiveOperationException {
        if (!provider.getClass().isAnonymousClass()) {
            return "";
        }
        Map<?, ?> byStyle =
                (Map<?, ?>) Reflection.requireField(Reflection.requireField(provider, "val$store"), "valueTextMap");
        return new TreeMap<>((Map<?, ?>) byStyle.values().iterator().next()).toString();
    }
}
