package io.github.seamline.benchmarks.micro;

import io.github.seamline.benchmarks.measure.Rule;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.jboss.byteman.agent.Retransformer;

/** Loads and unloads rules in process. As the agent's {@code manager:} it takes the place of the socket listener. */
public final class BytemanRules {
    private static final PrintWriter SILENT = new PrintWriter(Writer.nullWriter());
    private static Retransformer agent;

    private BytemanRules() {}

    /** Called by Byteman's agent as it starts. */
    public static void initialize(Retransformer retransformer) {
        agent = retransformer;
    }

    static String inLoop(String condition, String action) {
        return Rule.at(Summing.class, "sum", "PASS", condition, action);
    }

    static void load(String rule) throws Exception {
        agent.installScript(List.of(rule), List.of("benchmark"), SILENT);
    }

    static void unload(String rule) throws Exception {
        agent.removeScripts(List.of(rule), SILENT);
    }
}
