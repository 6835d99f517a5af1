package io.github.seamline.internal.agent;

import java.lang.instrument.Instrumentation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the JVM that the {@code replay} command starts needs to find on its class path. */
public final class ReplayLauncher {
    /** JaCoCo's runtime data, which a class with probes asks for its array by calling {@code equals}. */
    public static volatile @Nullable Object probes;

    private ReplayLauncher() {}

    /** Runs the replaying program within the agent's private loader. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Objects.requireNonNull(SeamlineAgent.installedLoader)
                .loadClass("io.github.seamline.internal.batch.ReplayProgram")
                .getMethod("run", Instrumentation.class, String[].class)
                .invoke(null, SeamlineAgent.installedInstrumentation, arguments);
    }
}
