package io.github.seamline.internal.graph;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Knows the anonymous classes that are written only to name a generic type, such as Jackson's {@code new
 * TypeReference<List<Order>>() {}}. They have no code to call back, and the type is all that there is to compare.
 */
public final class TypeTokens {
    private static final Pattern BASE_NAME = Pattern.compile(".*(TypeReference|TypeToken|TypeLiteral|GenericType)");

    private static final ClassValue<Boolean> TOKENS = new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.isAnonymousClass()
                    && BASE_NAME.matcher(type.getSuperclass().getName()).matches()
                    && type.getGenericSuperclass() instanceof ParameterizedType
                    && Arrays.stream(type.getDeclaredMethods()).allMatch(Method::isSynthetic);
        }
    };

    private TypeTokens() {}

    public static boolean isToken(Class<?> type) {
        return TOKENS.get(type);
    }

    /** Returns the type that a token names, such as {@code java.util.List<com.acme.Order>}. */
    static String typeNamedBy(Class<?> token) {
        return ((ParameterizedType) token.getGenericSuperclass()).getActualTypeArguments()[0].getTypeName();
    }
}
