package io.github.seamline.internal.spi;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the agent, if one is attached, makes itself known to the runtime. */
public final class AgentLink {
    private static volatile @Nullable Supplier<Locator> agent;

    private AgentLink() {}

    /** Called once by the agent as the JVM starts. The supplier starts the agent's engine on first use. */
    public static void attach(Supplier<Locator> locator) {
        agent = locator;
    }

    /** Returns whether an agent is attached, without starting its engine. */
    public static boolean isAttached() {
        return agent != null;
    }

    /** Returns the agent's locator, or null if the JVM runs without the agent. */
    public static @Nullable Locator locator() {
        Supplier<Locator> attached = agent;
        return attached == null ? null : attached.get();
    }
}
