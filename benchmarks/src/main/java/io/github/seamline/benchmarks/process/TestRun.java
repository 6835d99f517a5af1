package io.github.seamline.benchmarks.process;

import static java.util.stream.Collectors.joining;

import io.github.seamline.benchmarks.measure.Check;
import io.github.seamline.benchmarks.measure.Jars;
import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Trial;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A whole JVM that runs one test through TestNG's command line, with default settings. */
public final class TestRun implements Trial {
    /** What Seamline finds in its cache. */
    public enum Cache {
        UNUSED,
        EMPTY,
        FILLED
    }

    private final String name;
    private final Shop project;
    private final Tool tool;
    private final Cache cache;
    private final int rounds;
    private boolean rehearsed;

    public TestRun(String name, Shop project, Tool tool, Cache cache, int rounds) {
        this.name = name;
        this.project = project;
        this.tool = tool;
        this.cache = cache;
        this.rounds = rounds;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rounds() {
        return rounds;
    }

    @Override
    public void run(Readings readings) throws IOException, InterruptedException {
        if (!rehearsed) {
            rehearse();
            rehearsed = true;
        }
        if (cache == Cache.EMPTY) {
            Folders.delete(cacheFolder());
        }
        Map<Path, FileTime> before = Folders.stamps(cacheFolder());
        readings.add(Quantity.TIME, test(List.of()).nanos());
        Map<Path, FileTime> after = Folders.stamps(cacheFolder());
        Check.that(after.isEmpty() == (cache == Cache.UNUSED), "only a run with a label has a cache");
        Check.that(after.equals(before) == (cache != Cache.EMPTY), "only a first run writes to the cache");
    }

    /** An untimed run, which fills the caches of Seamline and of the file system, and shows which classes load. */
    private void rehearse() throws IOException, InterruptedException {
        test(List.of("-Xlog:class+load:file=classes.log"));
        String loaded = Files.readString(project.root().resolve("classes.log"));
        for (String evidence : tool.evidence) {
            Check.that(loaded.contains(evidence), "the run with " + tool + " loads " + evidence);
        }
    }

    private Jvm test(List<String> options) throws IOException, InterruptedException {
        List<Path> classPath = new ArrayList<>(List.of(Path.of("target/test-classes"), Path.of("target/classes")));
        classPath.addAll(Jars.all("testng", "slf4j-api", "jcommander", "jquery"));
        classPath.addAll(tool.libraries());
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(tool.options(project.root()));
        arguments.add("-Dseamline.cache=" + cacheFolder());
        arguments.addAll(List.of("-cp", classPath.stream().map(Path::toString).collect(joining(File.pathSeparator))));
        arguments.addAll(List.of("org.testng.TestNG", "-d", "target/reports", "-testclass", tool.test.getName()));
        Jvm jvm = Jvm.run(project.root(), arguments);
        Check.that(jvm.output().contains("Total tests run: 1, Passes: 1"), "the test passed:\n" + jvm.output());
        return jvm;
    }

    private Path cacheFolder() throws IOException {
        return project.root().resolve("target/cache-" + cache);
    }
}
