package io.github.seamline.internal.state;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Recognises Mockito's inline mocks. Their class is the mocked class itself, so only Mockito can tell. */
final class InlineMocks {
    private static final String DISPATCHER_PACKAGE = "org.mockito.internal.creation.bytebuddy.inject";
    private static final @Nullable Class<?> MOCK_UTIL = Reflection.find("org.mockito.internal.util.MockUtil");
    private static volatile @Nullable Method isMock;

    private InlineMocks() {}

    /**
     * Returns whether Mockito's inline mock maker runs. Asking Mockito would start it and attach its agent, so this
     * looks for the package that it adds to the bootstrap loader when it starts.
     */
    @SuppressWarnings("deprecation") // No other method shows the packages of the bootstrap loader.
    static boolean exist() {
        if (isMock == null && MOCK_UTIL != null && Package.getPackage(DISPATCHER_PACKAGE) != null) {
            try {
                isMock = MOCK_UTIL.getMethod("isMock", Object.class);
            } catch (NoSuchMethodException e) {
                return false;
            }
        }
        return isMock != null;
    }

    /** Returns whether an object is a mock. It is false for all until {@link #exist} has returned true. */
    static boolean isMock(Object live) {
        Method test = isMock;
        try {
            return test != null && !(live instanceof Class) && (Boolean) test.invoke(null, live);
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
