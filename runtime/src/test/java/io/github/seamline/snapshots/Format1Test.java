package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import io.github.seamline.Capture;
import io.github.seamline.snapshots.fixtures.Kinds;
import io.github.seamline.snapshots.fixtures.Shop.Box;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Files that Seamline 0.1.0 wrote pass unchanged, go on catching what they caught, and say what they leave out. */
public class Format1Test extends SnapshotFolder {
    private static final Path OLD = FormatTest.SAMPLES.resolveSibling("format-1");

    private static final Map<String, Kinds.Kind> KINDS = Kinds.all();
    private static final String CLOCK = """
            # seamline snapshot, format 1
            # hit 1
            box = new io.github.seamline.snapshots.fixtures.Shop$Box
            box.content = <java.time.Clock>
            n = 1
            # end
            """;

    private static Capture clockAnd(int n) {
        return hit("box", new Box(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC)), "n", n);
    }

    private void storeText(String name, String text) throws IOException {
        store(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Each file is what {@code Kinds.main} wrote with Seamline 0.1.0. The other kinds it refused, or wrote otherwise on each machine or in thousands of lines. */
    @DataProvider
    Object[] kindsOfFormat1() throws IOException {
        try (Stream<Path> files = Files.list(OLD.resolve("kinds"))) {
            return files.map(file -> file.getFileName().toString().replace(".snap", ""))
                    .sorted()
                    .toArray();
        }
    }

    @Test(dataProvider = "kindsOfFormat1")
    public void aValueStillPassesAndAnotherFailsUnlessALineSaysThatDataIsLeftOut(String name) throws Exception {
        byte[] written = Files.readAllBytes(OLD.resolve("kinds").resolve(name + ".snap"));
        Kinds.Kind kind = KINDS.get(name);
        Object same = kind.make(1, false);
        store(name, written);

        String output = printed(() -> assertThat(same, snapshot(name)));

        assertThat(Files.readAllBytes(file(name)), is(written));
        if (output.isEmpty()) {
            for (int other : new int[] {0, 2, 3, 8}) {
                assertThat("value " + other, kind.make(other, false), not(snapshot(name)));
            }
        } else {
            assertThat(output.lines().toList(), contains(containsString("does not pin all the data of value")));
        }
    }

    @Test
    public void lookingAtAValueFillsNoCacheThatALaterHitWouldShow() throws IOException {
        store("twice", Files.readAllBytes(OLD.resolve("multimap-twice.snap")));
        Multimap<String, Integer> lines = ArrayListMultimap.create();
        lines.put("a", 1);

        Capture capture = hit(hit("lines", lines), "lines", lines);

        assertThat(printed(() -> assertThat(capture, snapshot("twice"))), is(""));
    }

    @Test
    public void whatIsLeftOutIsNamedOnceUnlessItIsIgnored() throws IOException {
        storeText("clock", CLOCK);

        assertThat(printed(() -> assertThat(clockAnd(1), snapshot("clock").ignoring("box"))), is(""));
        assertThat(
                printed(() -> {
                            assertThat(clockAnd(1), snapshot("clock"));
                            assertThat(clockAnd(1), snapshot("clock"));
                        })
                        .lines()
                        .toList(),
                contains("Seamline: the snapshot " + file("clock") + " has format 1, which does not pin all the data of"
                        + " box.content. To pin it, run once with -Dseamline.snapshots=update."));
        assertThat(failure(clockAnd(2), snapshot("clock")), containsString("1 value differs"));
    }

    @Test
    public void anUpdateMovesAFileToFormat2OnlyIfThatShowsMore() throws IOException {
        String plain = "# seamline snapshot, format 1\nvalue = 1\n# end\n";
        storeText("plain", plain);
        storeText("clock", CLOCK);
        mode("update");

        printed(() -> assertThat(clockAnd(1), snapshot("clock")));
        assertThat(1, snapshot("plain"));

        assertThat(Files.readString(file("plain")), is(plain));
        assertThat(Files.readString(file("clock")), allOf(containsString("format 2"), containsString("fixed at 1970")));
    }
}
