package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.SnapshotMatcher;
import io.github.seamline.internal.state.PortablePaths;
import io.github.seamline.snapshots.fixtures.Kinds;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** A snapshot that was recorded on one machine matches on another. */
public class PortabilityTest extends SnapshotFolder {
    private static final PortablePaths WINDOWS =
            new PortablePaths('\\', List.of("C:\\Users\\Zoë\\my shop", "\\\\server\\temp\\", "C:\\Users\\Zoë"));
    private static final PortablePaths LINUX =
            new PortablePaths('/', List.of("/home/zoë/my shop", "/tmp", "/home/zoë"));

    @Test
    public void pathsAreRelativeToTheMachinesFolders() {
        assertThat(WINDOWS.ofPath("c:\\users\\Zoë\\my shop\\target\\a.txt"), is("user.dir + \"/target/a.txt\""));
        assertThat(LINUX.ofPath("/home/zoë/my shop/target/a.txt"), is("user.dir + \"/target/a.txt\""));
        assertThat(WINDOWS.ofPath("\\\\server\\temp\\a"), is(LINUX.ofPath("/tmp/a")));
        assertThat(LINUX.ofPath("/home/zoë/my shopping"), is("user.home + \"/my shopping\""));
        assertThat(LINUX.ofPath("/TMP/a\\b"), is("\"/TMP/a\\\\b\""));
    }

    @Test
    public void soAreUrisHoweverTheyAreEncoded() {
        String expected = "\"file:\" + user.dir + \"/a%20b\"";

        assertThat(WINDOWS.ofUri("file:/C:/Users/Zoë/my%20shop/a%20b"), is(expected));
        assertThat(LINUX.ofUri("file:/home/zo%c3%ab/my%20shop/a%20b"), is(expected));
        assertThat(WINDOWS.ofUri("file:///C:/Users/Zo%C3%AB/a"), is(LINUX.ofUri("file:///home/zo%C3%AB/a")));
        assertThat(WINDOWS.ofUri("jar:file:/C:/Users/Zoë/a.jar!/b"), is("\"jar:file:\" + user.home + \"/a.jar!/b\""));
        assertThat(WINDOWS.ofUri("file:////server/temp/a"), is(LINUX.ofUri("file:/tmp/a")));
    }

    private static Calendar epochIn(TimeZone zone) {
        Calendar calendar = new GregorianCalendar(zone);
        calendar.setTimeInMillis(0);
        return calendar;
    }

    @Test
    public void aDefaultZoneMatchesAnyMachinesDefaultAndItselfButNoOther() {
        TimeZone original = TimeZone.getDefault();
        TimeZone vienna = TimeZone.getTimeZone("Europe/Vienna");
        TimeZone tokyo = TimeZone.getTimeZone("Asia/Tokyo");
        try {
            TimeZone.setDefault(vienna);
            SnapshotMatcher byDefault = pinned(epochIn(vienna));
            SnapshotMatcher chosen = pinned(epochIn(tokyo));
            TimeZone.setDefault(tokyo);

            assertThat(epochIn(tokyo), allOf(byDefault, chosen));
            assertThat(epochIn(vienna), allOf(byDefault, not(chosen)));
            assertThat(epochIn(TimeZone.getTimeZone("UTC")), not(byDefault));
        } finally {
            TimeZone.setDefault(original);
        }
    }

    /** Runs on this JDK, and on each of those whose home folders -Dforks.jdks lists, separated as in a class path. */
    @Test
    public void everyKindMatchesInAnotherJdkLocaleZoneAndFolder() throws Exception {
        Path fixtures = Path.of("src/test/java/io/github/seamline/snapshots/fixtures");
        Fork fork = new Fork(root, Fork.librariesAndRuntime());
        fork.compile(Stream.of("Kinds", "JdkKinds", "LibraryKinds")
                .map(name -> fixtures.resolve(name + ".java"))
                .toList());
        printed(() -> Kinds.main(new String[0]));
        try (Stream<Path> recorded = Files.list(root.resolve(Kinds.class.getName()))) {
            assertThat(recorded.count(), is((long) Kinds.all().size()));
        }

        for (String home :
                (Fork.THIS_JDK + File.pathSeparator + System.getProperty("forks.jdks", "")).split(File.pathSeparator)) {
            String output = fork.run(
                    home,
                    "-Dseamline.snapshots=verify",
                    "-Duser.language=th",
                    "-Duser.country=TH",
                    "-Duser.timezone=Asia/Tokyo",
                    "-Dfile.encoding=ISO-8859-1",
                    Kinds.class.getName());

            assertThat(home, output, allOf(not(containsString("FAILED")), not(containsString("Illegal reflective"))));
        }
    }
}
