package io.github.seamline.snapshots;

import static io.github.seamline.SeamlineMatchers.matchesSnapshot;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import io.github.seamline.SnapshotMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hamcrest.Description;
import org.hamcrest.StringDescription;
import org.testng.annotations.Test;

/** When snapshot files are written, and where. */
public class ModesTest extends SnapshotFolder {
    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    public void recordWritesAMissingSnapshotOnceAndSaysSo() throws IOException {
        assertThat(
                printed(() -> assertThat(1, snapshot("a"))), containsString("recorded the new snapshot " + file("a")));
        assertThat(printed(() -> assertThat(1, snapshot("a"))), is(""));
        assertThat(files(), contains(file("a")));
    }

    @Test
    public void verifyFailsOnAMissingSnapshotAndWritesNothing() throws IOException {
        mode("verify");
        assertThat(failure(1, snapshot("a")), allOf(containsString("there is no snapshot"), containsString("=record")));
        assertThat(files(), is(empty()));
    }

    @Test
    public void updateRewritesWhatDiffersAndLeavesWhatMatches() throws IOException {
        String changed = record(1);
        String drifted = record(1.0);
        mode("update");

        assertThat(printed(() -> assertThat(2, snapshot(changed))), containsString("updated the snapshot"));
        assertThat(1.01, snapshot(drifted).within(0.1));

        assertThat(Files.readString(file(changed)), containsString("value = 2\n"));
        assertThat(Files.readString(file(drifted)), containsString("value = 1.0d\n"));
    }

    @Test
    public void aSecondValueForOneNameFailsInEveryMode() throws IOException {
        assertThat(failure(2, pinned(1)), containsString("give each its own name"));

        mode("update");
        String name = record(1);
        assertThat(refusal(() -> snapshot(name).matches(2)), startsWith("Two different values were given"));
        assertThat(Files.readString(file(name)), containsString("value = 1\n"));
    }

    @Test
    public void ofParallelValuesForOneNameExactlyOneIsStored() throws IOException {
        List<Integer> matched = new CopyOnWriteArrayList<>();
        SnapshotMatcher matcher = snapshot("a");
        printed(() -> IntStream.range(0, 16).parallel().filter(matcher::matches).forEach(matched::add));

        assertThat(matched, hasSize(1));
        assertThat(files(), contains(file("a")));
        assertThat(Files.readString(file("a")), containsString("value = " + matched.get(0) + "\n"));
    }

    @Test
    public void notNeverStoresItsValue() throws IOException {
        assertThat(refusal(() -> not(snapshot("a")).matches(1)), containsString("not(...) never records"));
        String name = record(1);
        mode("update");

        assertThat(2, not(snapshot(name)));

        assertThat(files(), contains(file(name)));
        assertThat(Files.readString(file(name)), containsString("value = 1\n"));
    }

    @Test
    public void theDescriptionIsOfTheValueAsItWasMatched() {
        SnapshotMatcher matcher = pinned(new int[] {1});
        int[] value = {2};
        assertThat(matcher.matches(value), is(false));
        value[0] = 1;

        Description description = new StringDescription();
        matcher.describeMismatch(value, description);
        assertThat(description.toString(), containsString("stored 1, now 2"));
    }

    @Test
    public void everyNameGetsItsOwnFileInsideTheFolder() throws IOException {
        List<String> names = List.of(
                "../up",
                "..",
                "/abs",
                "a/b",
                "a\\b",
                "a%2Fb",
                "a_b",
                "C:x",
                "NUL",
                "a\nb",
                "a\\nb",
                "größe",
                "\ud83d",
                "\ud83e",
                "x".repeat(500),
                "x".repeat(501));
        printed(() -> names.forEach(name -> assertThat(name, snapshot(name))));

        assertThat(files(), hasSize(names.size()));
        assertThat(
                files().stream().map(Path::getParent).distinct().toList(),
                contains(file("a").getParent()));
    }

    @Test
    public void theFolderIsNamedAfterTheCallingClass() {
        printed(() -> assertThat(1, matchesSnapshot("a")));
        assertThat(Files.exists(root.resolve(ModesTest.class.getName()).resolve("a.snap")), is(true));
    }

    @Test
    public void badSettingsAreNamed() throws IOException {
        System.setProperty(
                "seamline.snapshotDir", Files.createFile(root.resolve("file")).toString());
        assertThat(refusal(() -> snapshot("a").matches(1)), containsString("-Dseamline.snapshotDir"));
        mode("updat");
        assertThat(
                refusal(() -> snapshot("a").matches(1)), endsWith("updat is no mode. Use record, verify or update."));
    }
}
