package io.github.seamline.internal.spi;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the agent, if one is attached, makes itself known to the runtime. */
public final class AgentLink {
    private static volatile @Nullable Supplier<Locator> agent;

    private AgentLink() {}

    /** Called once by the agent as it is attached. The supplier starts the agent's engine on first use. */
    public static void attach(Supplier<Locator> locator) {
        agent = locator;
    }

    /** Returns whether an agent is attached, without starting its engine. */
    public static boolean isAttached() {
        return agent != null;
    }

    /**
     * Returns the agent's locator. If the JVM was started without the agent, this attaches it first.
     *
     * @param need what needs the agent, such as a verb; its text begins the refusal if the agent cannot be attached
     */
    public static Locator require(Object need) {
        if (agent == null) {
            AgentStarter.start(need);
        }
        return Objects.requireNonNull(locator());
    }

    /** Returns the agent's locator, or null if the JVM runs without the agent. */
    public static @Nullable Locator locator() {
        Supplier<Locator> attached = agent;
        return attached == null ? null : attached.get();
    }
}
