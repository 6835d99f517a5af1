package io.github.seamline.neighbours;

import static io.github.seamline.neighbours.Jar.BYTE_BUDDY_AGENT;
import static io.github.seamline.neighbours.Jar.JACOCO;
import static io.github.seamline.neighbours.Jar.SEAMLINE;
import static io.github.seamline.neighbours.Jar.WEAVER;

import java.util.Collections;
import java.util.List;

/** How a project is built, which of its own aspects it has, and its agents in the order of the command line. */
enum Setup {
    JACOCO_FIRST_ON_8(Tool.JAVAC, 8, List.of(), JACOCO, SEAMLINE),
    JACOCO_LAST_ON_17(Tool.JAVAC, 17, List.of(), SEAMLINE, JACOCO),
    WEAVER_FIRST_ON_8(Tool.JAVAC, 8, List.of("Tracing"), WEAVER, SEAMLINE),
    WEAVER_LAST_ON_17(Tool.JAVAC, 17, List.of("Wrapping"), SEAMLINE, WEAVER),
    BOTH_FIRST_ON_17(Tool.JAVAC, 17, List.of("Tracing"), JACOCO, WEAVER, SEAMLINE),
    BOTH_LAST_ON_8(Tool.JAVAC, 8, List.of("Tracing", "Wrapping"), SEAMLINE, JACOCO, WEAVER),
    JACOCO_THEN_AROUND_ADVICE(Tool.JAVAC, 17, List.of("Wrapping"), JACOCO, WEAVER, SEAMLINE),
    BYTEMAN_FIRST(Tool.JAVAC, 17, List.of(), Jar.BYTEMAN, SEAMLINE),
    BYTE_BUDDY_FIRST(Tool.JAVAC, 17, List.of(), JACOCO, Jar.BYTE_BUDDY, SEAMLINE),
    WEAVER_ON_OLD_JAVAC(Tool.OLD_JAVAC, 8, List.of("Timing"), WEAVER, SEAMLINE),
    AJC(Tool.AJC, 17, List.of("Inlined"), SEAMLINE),
    /** It also has an aop.xml and an old weaver on its class path, neither of which anybody has asked to run. */
    MOCKITO(Tool.JAVAC, 17, List.of("Tracing"), SEAMLINE, BYTE_BUDDY_AGENT),
    LOMBOK(Tool.LOMBOK, 17, List.of(), SEAMLINE),
    LOMBOK_AND_JACOCO_ON_8(Tool.LOMBOK, 8, List.of(), JACOCO, SEAMLINE);

    /** What turns the sources into classes. */
    enum Tool {
        JAVAC,
        OLD_JAVAC,
        AJC,
        LOMBOK
    }

    final Tool tool;
    final int release;
    final List<String> aspects;
    final List<Jar> agents;

    Setup(Tool tool, int release, List<String> aspects, Jar... agents) {
        this.tool = tool;
        this.release = release;
        this.aspects = aspects;
        this.agents = List.of(agents);
    }

    boolean isAdvised() {
        return tool == Tool.AJC || !Collections.disjoint(agents, List.of(WEAVER, Jar.BYTEMAN, Jar.BYTE_BUDDY));
    }

    boolean hasInlineAdvice() {
        return aspects.contains("Tracing") || aspects.contains("Timing");
    }

    boolean isMocked() {
        return agents.contains(BYTE_BUDDY_AGENT);
    }

    boolean isCovered() {
        return agents.contains(JACOCO);
    }

    List<Jar> libraries() {
        if (isMocked()) {
            return List.of(Jar.OLD_WEAVER, Jar.MOCKITO, Jar.BYTE_BUDDY, BYTE_BUDDY_AGENT, Jar.OBJENESIS);
        }
        if (tool == Tool.LOMBOK) {
            return List.of(Jar.LOMBOK, Jar.SLF4J);
        }
        return tool == Tool.AJC || agents.contains(WEAVER) ? List.of(WEAVER) : List.of();
    }

    /** Returns the test resources whose files get a label in every gap. */
    List<String> constructs() {
        if (tool == Tool.LOMBOK) {
            return List.of("neighbours/lombok-constructs");
        }
        return release == 8 ? List.of("constructs/java8") : List.of("constructs/java8", "constructs/java17");
    }

    /** Returns the folders in {@code neighbours} that hold code under test and the checks on it. */
    List<String> programs() {
        if (tool == Tool.LOMBOK) {
            return List.of("lombok");
        }
        return isMocked() ? List.of("till", "mockito") : List.of("till");
    }
}
