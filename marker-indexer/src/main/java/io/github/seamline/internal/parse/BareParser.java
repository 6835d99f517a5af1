package io.github.seamline.internal.parse;

import com.github.javaparser.ast.CompilationUnit;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls JavaParser's generated parser directly. Its public entry point first builds a validator for every version of
 * Java, which Seamline never runs, and that takes half as long again as loading the parser and parsing a file.
 */
final class BareParser {
    private BareParser() {}

    /** Returns the tree of a file, or null if the file has any problem. The public entry point can then describe that. */
    static @Nullable CompilationUnit parse(String text) {
        try {
            Class<?> type = Class.forName("com.github.javaparser.GeneratedJavaParser");
            Constructor<?> constructor = type.getConstructor(String.class);
            constructor.setAccessible(true);
            Object parser = constructor.newInstance(text);
            method(type, "setTabSize", int.class).invoke(parser, 1);
            method(type.getSuperclass(), "setStoreTokens", boolean.class).invoke(parser, true);
            method(type.getSuperclass(), "setYieldSupported").invoke(parser);
            Field problems = type.getSuperclass().getDeclaredField("problems");
            problems.setAccessible(true);
            Object unit = method(type, "CompilationUnit").invoke(parser);
            return ((List<?>) problems.get(parser)).isEmpty() ? (CompilationUnit) unit : null;
        } catch (InvocationTargetException syntaxError) {
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The embedded JavaParser is not the one that Seamline was written for", e);
        }
    }

    private static Method method(Class<?> type, String name, Class<?>... parameters) throws NoSuchMethodException {
        Method method = type.getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
    }
}
