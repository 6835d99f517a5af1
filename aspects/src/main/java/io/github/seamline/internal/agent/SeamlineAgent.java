package io.github.seamline.internal.agent;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.spi.AgentLink;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** What the JVM calls in the agent jar, for {@code -javaagent:} and for {@code java -jar}. */
public final class SeamlineAgent {
    /** What the agent was installed with, for {@link ReplayLauncher}. */
    static volatile @Nullable ClassLoader installedLoader;

    static volatile @Nullable Instrumentation installedInstrumentation;

    private SeamlineAgent() {}

    /** Attaches the agent; a second time changes nothing. */
    public static void premain(@Nullable String arguments, Instrumentation instrumentation)
            throws IOException, ReflectiveOperationException {
        if (!AgentLink.isAttached()) {
            AttachProgram.noteInstalled();
            install(new PrivateLoader(), "install", instrumentation);
        }
    }

    /** Runs the command line. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        PrivateLoader loader = new PrivateLoader();
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("io.github.seamline.internal.command.AgentCommands")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }

    /** Calls one of the transformer's methods that start the agent. */
    static void install(PrivateLoader loader, String method, Instrumentation instrumentation)
            throws ReflectiveOperationException {
        installedLoader = loader;
        installedInstrumentation = instrumentation;
        Jdk.useInstrumentation(instrumentation);
        loader.loadClass("io.github.seamline.internal.engine.Transformer")
                .getMethod(method, Instrumentation.class, File.class)
                .invoke(null, instrumentation, loader.file());
    }
}
