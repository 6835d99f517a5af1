package io.github.seamline.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Project;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.testng.SkipException;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/**
 * Runs the tests that explain writes for random regions of a real library, unedited. A test passes if it records its
 * snapshots in one JVM and matches them in another. It runs only with {@code -Dexplain.regions=N}.
 */
public class ExplainedCorpusIT {
    private final Map<String, RandomRegions.Drawn> regions = new LinkedHashMap<>();
    private final Map<String, String> failures = new LinkedHashMap<>();
    private final Map<String, String> deletions = new LinkedHashMap<>();
    private Path sources;
    private Project project;

    @BeforeClass
    public void writeAndRunTheTests() throws IOException {
        int count = Integer.getInteger("explain.regions", 0);
        if (count == 0) {
            throw new SkipException("Set -Dexplain.regions to run explain on the corpus.");
        }
        Path corpus = Path.of(System.getProperty("differential.corpus"));
        project = Project.create("explained-corpus")
                .libraries(List.of(
                        corpus.resolve("library.jar"),
                        Project.locationOf(Test.class),
                        Project.locationOf(Matcher.class)));
        sources = unpack(corpus.resolve("sources.jar"), project.root().resolve("corpus"));
        for (RandomRegions.Drawn region : RandomRegions.draw(sources, count, Long.getLong("explain.seed", 1))) {
            String simpleName = "Test" + regions.size();
            String name = region.owner().replaceFirst("\\w+$", simpleName);
            regions.put(name, region);
            // All snapshots go to the folder of Printout, which opens the scopes, so their names must differ.
            project.source(
                    name.replace('.', '/') + ".java",
                    region.explanation()
                            .test
                            .replace(region.explanation().testClass, simpleName)
                            .replace("matchesSnapshot(\"", "matchesSnapshot(\"" + simpleName + "-"));
        }
        project.compile(Compiler.JAVAC);

        List<String> passing = new ArrayList<>(regions.keySet());
        for (String mode : List.of("record", "verify")) {
            run(mode, passing).forEach((test, verdict) -> {
                if (!verdict.equals("passed")) {
                    failures.put(test, verdict);
                }
            });
            passing.removeAll(failures.keySet());
        }
        deletions.putAll(run(
                "verify",
                passing.stream()
                        .flatMap(test -> regions.get(test).callLines().stream()
                                .map(line -> test + "/" + regions.get(test).owner() + "/" + line))
                        .toList()));
        failures.forEach((test, verdict) ->
                System.out.println(test + " " + regions.get(test).place() + " " + verdict));
        System.out.printf(
                "%d of %d tests pass. Deleted calls: %d caught, %d missed, %d not reached by the sample inputs.%n",
                passing.size(),
                regions.size(),
                deletionsThat("failed").size(),
                deletionsThat("passed").size(),
                deletionsThat("unreached").size());
    }

    @Test
    public void mostPassUnedited() {
        assertThat(100.0 * (regions.size() - failures.size()) / regions.size(), greaterThanOrEqualTo(85.0));
    }

    @Test
    public void theRestSayWhatToSupply() {
        assertThat(failures.values(), everyItem(containsStringIgnoringCase("supply")));
    }

    @Test
    public void oneThatPassesFailsWhenACallThatItRunsIsDeleted() {
        assertThat(deletionsThat("passed"), is(empty()));
    }

    private List<String> deletionsThat(String verdict) {
        return deletions.keySet().stream()
                .filter(deletion -> deletions.get(deletion).startsWith(verdict))
                .toList();
    }

    private Map<String, String> run(String mode, Collection<String> tests) {
        List<String> arguments = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx512m",
                "-Dseamline.sources=" + sources,
                "-Dseamline.snapshots=" + mode,
                Printout.class.getName()));
        arguments.addAll(tests);
        List<String> lines = project.fork(Jdk.current(), arguments.toArray(String[]::new))
                .output()
                .lines()
                .toList();
        Map<String, String> verdicts = new LinkedHashMap<>();
        for (String test : tests) {
            verdicts.put(
                    test,
                    lines.stream()
                            .filter(line -> line.startsWith(test + " "))
                            .map(line -> line.substring(test.length() + 1))
                            .min(Comparator.comparing(ExplainedCorpusIT::rankOf))
                            .orElseThrow(() -> new AssertionError(test + " has no verdict; see " + project.root())));
        }
        return verdicts;
    }

    /** A class fails if one of its test methods does, and reaches a call if one of them does. */
    private static int rankOf(String verdict) {
        return verdict.startsWith("failed") ? 0 : verdict.equals("passed") ? 1 : 2;
    }

    private static Path unpack(Path jar, Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(each -> each.toString().matches("[^-]*\\.java"))
                    .toList()) {
                Path file = folder.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
        return folder;
    }
}
