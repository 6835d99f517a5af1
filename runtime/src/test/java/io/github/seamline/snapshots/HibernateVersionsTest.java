package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Entities of Hibernate 5 and 6, plain and enhanced, are shown alike as far as the same state is loaded. */
public class HibernateVersionsTest extends SnapshotFolder {
    @DataProvider
    Object[][] setUps() {
        // HibernateTest covers the plain entities of Hibernate 6.
        return new Object[][] {{5, "plain"}, {5, "enhanced"}, {6, "enhanced"}};
    }

    private Fork compiledFor(int version) throws IOException {
        List<String> libraries = new ArrayList<>(Fork.librariesAndRuntime());
        if (version == 5) {
            libraries.removeIf(entry -> Path.of(entry).getFileName().toString().startsWith("hibernate-"));
            try (Stream<Path> jars = Files.list(Path.of("target", "hibernate-5"))) {
                jars.forEach(jar -> libraries.add(jar.toAbsolutePath().toString()));
            }
        }
        List<Path> sources = new ArrayList<>();
        for (String name : List.of("Customer.java", "Main.java")) {
            String source = Files.readString(Path.of("src/test/resources/programs/hibernate", name));
            sources.add(Files.writeString(
                    root.resolve(name), version == 5 ? source : source.replace("javax.", "jakarta.")));
        }
        Fork fork = new Fork(root, libraries);
        fork.compile(sources);
        return fork;
    }

    private String snapshotNamed(String name) throws IOException {
        return Files.readString(root.resolve("shop.Main$Scenario").resolve(name + ".snap"));
    }

    @Test(dataProvider = "setUps")
    public void unloadedStateIsNeverShownAsNullAndAnAssignmentIsSaved(int version, String kind) throws Exception {
        boolean enhanced = kind.equals("enhanced");

        String output = compiledFor(version).run(Fork.THIS_JDK, "-Dseamline.snapshots=record", "shop.Main", kind);

        assertThat(
                snapshotNamed("reference"), containsString("x = unloaded\nx.of = \"shop.Customer\"\nx.id = 1L\n# end"));
        assertThat(
                snapshotNamed("found"),
                allOf(
                        containsString(enhanced ? "x.note = unloaded\n" : "x.note = \"vip\"\n"),
                        containsString("x.tags = unloaded\n")));
        assertThat(snapshotNamed("loaded"), containsString("""
                x = new shop.Customer
                x.id = 1L
                x.name = "Ada"
                x.note = "vip"
                x.points = 0
                x.tags = set
                x.tags[0] = "gold"
                x.tags[1] = "new"
                # end
                """));
        assertThat(
                output,
                allOf(
                        containsString(
                                "note of the copy: " + (enhanced ? "The lazy field 'note' was not loaded" : "vip")),
                        containsString("note by name: vip\n"),
                        containsString("saved: Ada 777\n")));
    }
}
