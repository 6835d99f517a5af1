package io.github.seamline.benchmarks.process;

import io.github.seamline.benchmarks.measure.Check;
import io.github.seamline.benchmarks.measure.Jars;
import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Trial;
import java.io.IOException;
import java.util.List;

/** A whole JVM that runs the command {@code list} with an empty cache, in a limited heap. */
public record Listing(Shop project, int heapMegabytes, int rounds) implements Trial {
    @Override
    public String name() {
        return "list";
    }

    @Override
    public void run(Readings readings) throws IOException, InterruptedException {
        Folders.delete(project.root().resolve("target/seamline"));
        Jvm jvm = Jvm.run(
                project.root(),
                List.of("-Xmx" + heapMegabytes + "m", "-jar", Jars.agent().toString(), "list", "src/main/java"));
        long listed =
                jvm.output().lines().filter(line -> line.contains("DISCOUNT")).count();
        Check.that(listed == project.labelled(), "every labelled file was listed:\n" + jvm.output());
        readings.add(Quantity.TIME, jvm.nanos());
    }
}
