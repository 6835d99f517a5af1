package io.github.seamline.benchmarks.process;

import io.github.seamline.Region;
import io.github.seamline.benchmarks.measure.Check;
import io.github.seamline.benchmarks.measure.Jars;
import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Trial;
import io.github.seamline.benchmarks.micro.Stocktaking;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A new JVM that replays one recording of 20 calls, and is then timed over 200 others, with no other warm-up. */
public final class FurtherReplays implements Trial {
    private static final int CALLS = 20;
    private static final int FURTHER = 200;

    @Override
    public String name() {
        return "Seamline";
    }

    @Override
    public int rounds() {
        return 9;
    }

    @Override
    public void run(Readings readings) throws IOException, InterruptedException {
        Path folder = Folders.WORK.resolve("further");
        if (!Files.exists(folder)) {
            fork(Files.createDirectories(folder), "record");
        }
        readings.add(
                Quantity.TIME,
                Double.parseDouble(fork(folder, "verify").output().strip()));
    }

    private static Jvm fork(Path folder, String mode) throws IOException, InterruptedException {
        return Jvm.run(
                folder,
                List.of(
                        "-javaagent:" + Jars.agent(),
                        "-Dseamline.snapshots=" + mode,
                        "-cp",
                        System.getProperty("java.class.path"),
                        FurtherReplays.class.getName()));
    }

    /** Makes the recordings, or in the mode {@code verify} prints the nanoseconds that each further one takes. */
    public static void main(String[] arguments) {
        Region region = Stocktaking.REGION;
        if (System.getProperty("seamline.snapshots").equals("record")) {
            for (int pass = 0; pass <= FURTHER; pass++) {
                Stocktaking.record("pass" + pass, CALLS, 1);
            }
            return;
        }
        List<String> names = region.recordings();
        Check.that(names.size() == FURTHER + 1, "all passes were recorded");
        region.replay(names.get(0));
        long start = System.nanoTime();
        names.subList(1, names.size()).forEach(region::replay);
        System.out.println((System.nanoTime() - start) / FURTHER);
    }
}
