package checks;

import org.mockito.Mockito;

class Mocks {
    /** Mockito's code stays in a class once it has been mocked, and lets calls on other instances through. */
    static void instrument(Class<?> type) {
        if (!type.isEnum() && !type.isSealed()) {
            Mockito.mock(type);
            Mockito.mockStatic(type).close();
        }
        for (Class<?> nested : type.getDeclaredClasses()) {
            instrument(nested);
        }
    }
}
