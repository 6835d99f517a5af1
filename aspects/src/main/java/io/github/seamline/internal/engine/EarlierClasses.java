package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;

/**
 * Catches up with the classes that were loaded before the agent attached itself.
 *
 * <p>Most need nothing now, since a class is woven when a test names it. The exception is a label that is named without
 * its class. It is sought in the sources of the classes that the tests' own loader finds, and of those that the
 * transformer has seen. So the project's classes in other loaders are retransformed once, for the transformer to see
 * them.
 */
final class EarlierClasses {
    private EarlierClasses() {}

    static void showToTransformer(Instrumentation instrumentation, SourceRoots roots) {
        ClassLoader ofTests = SeamlineException.class.getClassLoader();
        for (Class<?> type : instrumentation.getAllLoadedClasses()) {
            ClassLoader loader = type.getClassLoader();
            if (loader == null || loader == ofTests || !instrumentation.isModifiableClass(type)) {
                continue;
            }
            String source = SourceRoots.conventionalEntry(type.getName().replace('.', '/'));
            if (SourceRoots.holding(roots.near(type.getProtectionDomain()), source) != null) {
                try {
                    instrumentation.retransformClasses(type);
                } catch (UnmodifiableClassException | LinkageError | InternalError ignored) {
                    // A test that names the class will run into this again, and be told.
                }
            }
        }
    }
}
