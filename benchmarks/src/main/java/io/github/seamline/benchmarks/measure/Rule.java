package io.github.seamline.benchmarks.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the compiled Byteman rule that acts where a label stands, or at a call. */
public final class Rule {
    private Rule() {}

    public static String at(Class<?> type, String method, String label, String condition, String action) {
        return rule(label, type, method, "AT LINE " + lineBelow(type, label), condition, action);
    }

    /** The action can replace the call's result, which it knows as {@code $!}. */
    public static String afterCall(Class<?> type, String method, String callee, String action) {
        return rule(callee, type, method, "AFTER INVOKE " + callee, "true", action);
    }

    private static String rule(
            String name, Class<?> type, String method, String location, String condition, String action) {
        return """
                RULE %s
                CLASS %s
                METHOD %s
                COMPILE
                %s
                IF %s
                DO %s
                ENDRULE
                """.formatted(name, type.getName(), method, location, condition, action);
    }

    private static int lineBelow(Class<?> type, String label) {
        try {
            Path source = Path.of("src/main/java", type.getName().replace('.', '/') + ".java");
            List<String> lines =
                    Files.readAllLines(source).stream().map(String::strip).toList();
            int index = lines.indexOf("// <" + label + ">");
            Check.that(index >= 0, source + " has the label " + label);
            return index + 2;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
