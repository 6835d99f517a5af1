package io.github.seamline.internal.graph;

import io.github.seamline.internal.state.TypeNames;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a replay the loggers that recorded objects held. They are real ones, since logging is not pinned. */
final class LoggerStandIns {
    /** A logger's type, the class that makes one for a name, and the method that does. */
    private static final String[][] FACTORIES = {
        {"org.slf4j.Logger", "org.slf4j.LoggerFactory", "getLogger"},
        {"org.apache.commons.logging.Log", "org.apache.commons.logging.LogFactory", "getLog"},
        {"org.apache.logging.log4j.Logger", "org.apache.logging.log4j.LogManager", "getLogger"},
        {"org.apache.log4j.Category", "org.apache.log4j.Logger", "getLogger"},
        {"org.jboss.logging.Logger", "org.jboss.logging.Logger", "getLogger"},
        {"java.util.logging.Logger", "java.util.logging.Logger", "getLogger"},
        {"java.lang.System$Logger", "java.lang.System", "getLogger"},
    };

    private LoggerStandIns() {}

    /** Returns the name by which the logging library knows a class of loggers. */
    static String interfaceOf(Class<?> type) {
        Set<String> supertypes = TypeNames.supertypes(type);
        for (String[] factory : FACTORIES) {
            if (supertypes.contains(factory[0])) {
                return factory[0];
            }
        }
        return CollaboratorTypes.of(type, Object.class);
    }

    /** Returns a logger, or null if its library is none of the common ones. */
    static @Nullable Object make(String type, ClassLookup classes) throws ReflectiveOperationException {
        for (String[] factory : FACTORIES) {
            if (factory[0].equals(type)) {
                return classes.require(factory[1])
                        .getMethod(factory[2], String.class)
                        .invoke(null, "replay");
            }
        }
        return null;
    }
}
