package io.github.seamline.internal.state;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a library's value by its fields, without those that only hold what it has derived from the others. */
final class CachingValues {
    private static final String BEAN_PARAMETERS =
            "org.springframework.jdbc.core.namedparam.BeanPropertySqlParameterSource";

    /** A class, then such fields of it, in any of its versions. */
    private static final String[] DERIVED = {
        "com.fasterxml.jackson.core.JsonLocation _sourceDescription",
        "com.google.common.graph.MapIteratorCache cacheEntry entrySetCache",
        "com.google.common.graph.MapRetrievalCache cacheEntry1 cacheEntry2",
        "com.google.common.reflect.TypeToken typeResolver covariantTypeResolver invariantTypeResolver",
        "com.google.gson.reflect.TypeToken hashCode",
        "org.apache.commons.lang.math.DoubleRange hashCode toString minObject maxObject",
        "org.apache.commons.lang.math.FloatRange hashCode toString minObject maxObject",
        "org.apache.commons.lang.math.Fraction hashCode toString toProperString",
        "org.apache.commons.lang.math.IntRange hashCode toString minObject maxObject",
        "org.apache.commons.lang.math.LongRange hashCode toString minObject maxObject",
        "org.apache.commons.lang.math.NumberRange hashCode toString",
        "org.apache.commons.lang3.Range hashCode toString",
        "org.apache.commons.lang3.math.Fraction hashCode toString toProperString",
        "org.joda.time.format.PeriodFormatterBuilder$IgnorableAffix iOtherAffixes",
        "org.springframework.jdbc.core.BeanPropertyRowMapper mappedFields mappedProperties mappedPropertyNames",
        "org.springframework.jdbc.core.DataClassRowMapper constructorParameterTypes",
        BEAN_PARAMETERS + " beanWrapper propertyNames",
        "org.springframework.util.MimeType toStringValue resolvedCharset",
        "org.springframework.validation.BeanPropertyBindingResult beanWrapper",
        "org.springframework.validation.DirectFieldBindingResult directFieldAccessor"
    };

    private CachingValues() {}

    /** Returns the reader for a class that is or extends one of these, else null. */
    static @Nullable ObjectReader of(Class<?> type, Set<String> supertypes) {
        Set<String> derived = new HashSet<>();
        for (String row : DERIVED) {
            String[] words = row.split(" ", -1);
            for (int i = 1; i < words.length && supertypes.contains(words[0]); i++) {
                derived.add(words[0] + "." + words[i]);
            }
        }
        if (derived.isEmpty() || !(ObjectReaders.of(type) instanceof ObjectShape)) {
            return null;
        }
        String title = "new " + TypeNames.of(type);
        FieldLayout fields = FieldLayout.of(type, TypeNames.jdkBase(type));
        boolean wrapsBean = supertypes.contains(BEAN_PARAMETERS);
        return ViewReader.byFields(
                type,
                live -> new View(title)
                        .with(
                                "bean",
                                wrapsBean
                                        ? Reflection.call(
                                                Reflection.requireField(live, "beanWrapper"), "getWrappedInstance")
                                        : null)
                        .fields(
                                fields,
                                live,
                                (field, value) -> !derived.contains(
                                        field.getDeclaringClass().getName() + "." + field.getName())));
    }
}
