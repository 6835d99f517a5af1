package io.github.seamline.replays.fidelity;

import static io.github.seamline.replays.ReplayAll.GREEN;
import static io.github.seamline.replays.ReplayAll.RED;
import static io.github.seamline.replays.ReplayAll.linesThatStart;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.github.seamline.replays.Fork;
import io.github.seamline.replays.ReplayAll;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Records code from other projects by the flag, against H2, and replays it in new JVMs that have no driver. A pass
 * counts as green only if it is so in each of {@code fidelity.repeats} JVMs.
 */
public class FidelityIT {
    private static final int REPEATS = Integer.getInteger("fidelity.repeats", 1);
    private static final double LEAST_GREEN_SHARE = 0.95;

    /** Each library, and the fewest passes with outside calls that its workload is known to give. */
    @DataProvider
    public Object[][] libraries() {
        return new Object[][] {{new BatchWorkload(), 50}, {new SecurityWorkload(), 40}, {new QuartzWorkload(), 50}};
    }

    @Test(dataProvider = "libraries")
    public void nearlyAllPassesReplayAndTheRestWereNamed(Workload workload, int fewestPasses) throws Exception {
        String library = workload.getClass().getSimpleName().replace("Workload", "");
        Path folder = Fork.newFolder(library);

        String printed = record(workload, folder);
        long recorded = ReplayAll.recordingsIn(folder.resolve("recordings")).size();
        Set<String> red = new TreeSet<>();
        for (int repeat = 1; repeat <= REPEATS; repeat++) {
            String output = replay(workload, folder, repeat);
            List<String> failed = linesThatStart(RED, output);
            assertThat("replays", (long) linesThatStart(GREEN, output).size() + failed.size(), is(recorded));
            red.addAll(failed);
        }

        long withCalls = countWithCalls(folder.resolve("recordings"));
        System.out.printf(
                "%s: %d of %d passes are green in each of %d JVMs. %d passes make outside calls.%n",
                library, recorded - red.size(), recorded, REPEATS, withCalls);
        String see = "see the logs in " + folder;
        assertThat(see, printed, not(containsString(" is not recorded: ")));
        assertThat(see, withCalls, greaterThanOrEqualTo((long) fewestPasses));
        assertThat(see, 1 - (double) red.size() / withCalls, greaterThanOrEqualTo(LEAST_GREEN_SHARE));
        for (String line : red) {
            assertThat("the recorder warned of " + line + "; " + see, warnedOf(line, printed));
        }
    }

    /** A getter replays whatever else goes wrong, so such passes must not make the share look better. */
    private static long countWithCalls(Path recordings) throws IOException {
        long count = 0;
        for (Path file : ReplayAll.recordingsIn(recordings)) {
            count += Files.readString(file).contains("\ncall ") ? 1 : 0;
        }
        return count;
    }

    /** The line is one of {@link ReplayAll}'s, such as {@code RED JobStoreSupport.pauseAll pass-1f}. */
    private static boolean warnedOf(String line, String printed) {
        String[] words = line.split("[ .]");
        String file = words[1] + "." + words[2] + "\\b\\S*" + words[3] + "\\.rec";
        return Pattern.compile(file + " may not replay in full: ")
                .matcher(printed)
                .find();
    }

    private static String record(Workload workload, Path folder) throws IOException, InterruptedException {
        List<String> options = List.of(
                "-Dseamline.record=" + String.join(",", workload.recorded()),
                "-Dseamline.record.outside=" + String.join(",", workload.outside()),
                "-Dseamline.record.limit=1000",
                "-Dseamline.recordingDir=" + folder.resolve("recordings"),
                "-Dseamline.snapshots=record",
                "-cp",
                Fork.classPath());
        List<String> program =
                List.of(Workload.class.getName(), workload.getClass().getName());
        return new Fork(folder.resolve("record.log"), options, program).finish();
    }

    private static String replay(Workload workload, Path folder, int repeat) throws IOException, InterruptedException {
        List<String> options = List.of(
                "-Dseamline.recordingDir=" + folder.resolve("recordings"),
                "-Dseamline.snapshots=verify",
                "-cp",
                Fork.classPathWithoutDriver());
        List<String> program = new ArrayList<>(workload.recorded());
        program.add(0, ReplayAll.class.getName());
        return new Fork(folder.resolve("replay-" + repeat + ".log"), options, program).finish();
    }
}
