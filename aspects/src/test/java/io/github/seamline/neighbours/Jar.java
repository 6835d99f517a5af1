package io.github.seamline.neighbours;

import io.github.seamline.harness.Project;
import java.nio.file.Path;
import java.util.Locale;

/** The real agents and libraries that the build copies to {@code target/neighbours}, and Seamline's own agent. */
enum Jar {
    SEAMLINE,
    JACOCO,
    WEAVER,
    /** The aspectjweaver 1.9.7 that Spring Boot 2 manages. */
    OLD_WEAVER,
    AJC,
    MOCKITO,
    /** As an agent, this stands for the tracing advice in {@code neighbours/tracer}. */
    BYTE_BUDDY,
    BYTE_BUDDY_AGENT,
    OBJENESIS,
    LOMBOK,
    SLF4J,
    BYTEMAN,
    JMOCKIT,
    PITEST,
    POWERMOCK,
    POWERMOCK_REFLECT,
    JAVASSIST;

    Path path() {
        return this == SEAMLINE
                ? Project.agent()
                : Project.locationOf(Jar.class)
                        .resolveSibling("neighbours")
                        .resolve(name().toLowerCase(Locale.ROOT) + ".jar");
    }
}
