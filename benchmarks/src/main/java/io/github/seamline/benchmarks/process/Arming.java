package io.github.seamline.benchmarks.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.seamline.benchmarks.measure.Check;
import io.github.seamline.benchmarks.measure.Jars;
import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Trial;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.ToolProvider;

/**
 * A JVM with an empty cache that arms every gap of a generated class. It first does the same to some other classes, so
 * that the time is not that of starting Seamline.
 *
 * @param labelled whether each gap has a label; if not, each statement is named by its line
 */
public record Arming(int lines, boolean labelled, int rounds) implements Trial {
    private static final int REHEARSALS = 4;
    private static final int REHEARSAL_LINES = 500;

    /** Twenty lines, of which each with {@code @} has a gap. One call with 3 passes all of them. */
    private static final String METHOD = """
                static int step%d(int n) {
                    @int sum = n;
                    @for (int i = 0; i < n; i++) {
                        @if (i %% 2 == 0) {
                            @sum += i;
                        } else {
                            @sum -= 1;
                        }
                        @sum *= 3;
                    }
                    @String text = "sum " + sum;
                    @try {
                        @sum += text.length();
                    } finally {
                        @calls++;
                    }
                    @sum ^= n;
                    @return sum;
                }

            """;

    @Override
    public String name() {
        return String.format(Locale.ROOT, "%,d lines", lines);
    }

    @Override
    public void run(Readings readings) throws IOException, InterruptedException {
        Path root = Folders.WORK.resolve("arming-" + lines + "-" + labelled);
        List<String> classes = new ArrayList<>();
        for (int i = 0; i <= REHEARSALS; i++) {
            classes.add("Steps" + i);
            write(root, "Steps" + i, i < REHEARSALS ? REHEARSAL_LINES : lines);
        }
        Folders.delete(root.resolve("target/seamline"));
        String classPath = String.join(
                File.pathSeparator,
                "target/classes",
                Path.of("target/classes").toAbsolutePath().toString(),
                Jars.named("hamcrest").toString());
        List<String> arguments =
                new ArrayList<>(List.of("-javaagent:" + Jars.agent(), "-cp", classPath, ArmEveryGap.class.getName()));
        arguments.addAll(classes);
        List<String> times = Jvm.run(root, arguments).output().lines().toList();
        readings.add(Quantity.TIME, Long.parseLong(times.get(times.size() - 1)));
    }

    private void write(Path root, String name, int length) throws IOException {
        Path source = root.resolve("src/main/java/" + name + ".java");
        if (Files.exists(source)) {
            return;
        }
        StringBuilder text = new StringBuilder("public class " + name + " {\n    static int calls;\n");
        for (int i = 0; i < length / METHOD.lines().count(); i++) {
            text.append(METHOD.formatted(i));
        }
        List<String> written = new ArrayList<>();
        for (String line : text.append("}\n").toString().split("\n", -1)) {
            written.add(line.replace("@", labelled ? "/* <L" + (written.size() + 1) + "> */ " : "/* gap */ "));
        }
        Folders.write(source, String.join("\n", written).getBytes(UTF_8));
        Path output = Files.createDirectories(root.resolve("target/classes"));
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-g", "-proc:none", "-d", output.toString(), source.toString());
        Check.that(status == 0, source + " compiles");
    }
}
