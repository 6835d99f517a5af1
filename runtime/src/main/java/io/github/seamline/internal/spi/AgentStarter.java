package io.github.seamline.internal.spi;

import io.github.seamline.SeamlineException;
import java.io.File;
import java.net.URISyntaxException;
import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/** Has the agent attach itself from the class path, or says how to give the JVM the flag instead. */
final class AgentStarter {
    private static final String SELF_ATTACH = "io.github.seamline.internal.agent.SelfAttach";

    /** Why attaching failed. It may have taken the JVM seconds to say so, and is not tried again. */
    private static @Nullable String failure;

    private AgentStarter() {}

    /** Returns once the agent is attached, or refuses. {@code need} is printed as the start of the refusal. */
    static synchronized void start(Object need) {
        if (AgentLink.isAttached()) {
            return;
        }
        Class<?> selfAttach;
        try {
            selfAttach = Class.forName(SELF_ATTACH);
        } catch (ClassNotFoundException e) {
            throw new SeamlineException(
                    need
                            + " needs the Seamline agent, which is not on the class path. Depend on seamline-testng-listener"
                            + " or seamline-junit, which bring it as seamline-aspects, and do not exclude that.",
                    e);
        }
        if (isInstalledElsewhere(selfAttach)) {
            throw secondCopy(need);
        }
        if ("false".equalsIgnoreCase(System.getProperty("seamline.attach"))) {
            throw refusal(need, "-Dseamline.attach=false forbids that", selfAttach);
        }
        if (failure == null) {
            failure = attach(selfAttach);
        }
        if (failure != null) {
            throw refusal(need, failure, selfAttach);
        }
    }

    private static boolean isInstalledElsewhere(Class<?> selfAttach) {
        try {
            return Boolean.TRUE.equals(selfAttach.getMethod("isInstalled").invoke(null));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static SeamlineException secondCopy(Object need) {
        String loader = AgentStarter.class.getClassLoader().getClass().getName();
        return new SeamlineException(
                need + " was called in a second copy of Seamline, which " + loader
                        + " has loaded. The agent is attached, but serves only the first copy. "
                        + (loader.startsWith("org.powermock.")
                                ? "Have PowerMock leave Seamline alone: add @PowerMockIgnore(\"io.github.seamline.*\") to the test class."
                                : "Have that class loader pass the package io.github.seamline on to its parent, or give these tests a JVM of their own."));
    }

    private static @Nullable String attach(Class<?> selfAttach) {
        try {
            return (String) selfAttach.getMethod("attach").invoke(null);
        } catch (ReflectiveOperationException e) {
            return String.valueOf(e.getCause() == null ? e : e.getCause());
        }
    }

    private static SeamlineException refusal(Object need, String reason, Class<?> selfAttach) {
        return new SeamlineException(need + " needs the Seamline agent. This JVM was started without it, and it cannot"
                + " attach itself: " + reason + (reason.endsWith(".") ? "" : ".")
                + "\nPass this flag to the JVM that runs the tests, in Surefire's argLine, Gradle's jvmArgs or an IDE's"
                + " VM options:\n\n\"-javaagent:" + jarOf(selfAttach) + "\"\n");
    }

    private static String jarOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return "<the jar of seamline-aspects>";
        }
        try {
            return new File(source.getLocation().toURI()).getPath();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return source.getLocation().getPath();
        }
    }
}
