package io.github.seamline.internal.command;

import io.github.seamline.internal.WorkFolder;
import io.github.seamline.internal.batch.ReplayJvm;
import io.github.seamline.internal.cli.Progress;
import io.github.seamline.internal.cli.Terminal;
import io.github.seamline.internal.cli.UsageException;
import io.github.seamline.internal.coverage.ProjectFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Replays regions project by project, each project in a JVM with its own class path, and measures what they reach. */
final class ProjectReplays {
    private final ReplaySettings settings;
    private final @Nullable String encoding;
    private final Terminal terminal;
    private int total;
    private int done;

    ProjectReplays(ReplaySettings settings, @Nullable String encoding, Terminal terminal) {
        this.settings = settings;
        this.encoding = encoding;
        this.terminal = terminal;
    }

    /** Enters the outcome in each recording that could be read, and the coverage in its region. */
    void run(List<RegionRun> regions) throws IOException, InterruptedException {
        Map<Path, List<RegionRun>> byProject = new LinkedHashMap<>();
        for (RegionRun region : regions) {
            if (region.method != null) {
                byProject
                        .computeIfAbsent(folderOf(region), key -> new ArrayList<>())
                        .add(region);
                total += region.recordings.size();
            }
        }
        for (Map.Entry<Path, List<RegionRun>> project : byProject.entrySet()) {
            replay(project.getKey(), project.getValue());
        }
    }

    private Path folderOf(RegionRun region) {
        if (settings.classPath != null) {
            return Paths.get("").toAbsolutePath();
        } else if (region.project == null) {
            throw new UsageException(
                    "There is no pom.xml or build.gradle here or above the recordings, so the class path is unknown. Pass it with --class-path.");
        }
        return region.project;
    }

    private void replay(Path folder, List<RegionRun> regions) throws IOException, InterruptedException {
        List<File> sources = settings.sources();
        List<File> classPath = settings.givenClassPath();
        Path logs = Files.createDirectories(
                folder.resolve(WorkFolder.of(folder.toFile()).toPath()));
        if (classPath == null) {
            BuildTool tool = BuildTool.of(folder);
            terminal.err.println("Compiling " + folder.toFile().getName() + " with " + tool.title + "...");
            terminal.err.flush();
            CompiledProject build = tool.compile(folder, settings.buildArguments, logs.resolve("build.log"));
            classPath = build.classPath.stream().filter(File::exists).collect(Collectors.toList());
            sources.addAll(build.sources);
        }

        List<RecordingRun> runs =
                regions.stream().flatMap(region -> region.recordings.stream()).collect(Collectors.toList());
        Path log = Files.write(logs.resolve("replay.log"), new byte[0]);
        ProjectFiles files = new ProjectFiles(classPath, sources, encoding);
        // Only a stretch needs source to be replayed, since its ends are places in the source.
        boolean needsSource = regions.stream().anyMatch(region -> !region.stretch.isEmpty());
        List<String> options =
                settings.jvmOptions(needsSource ? files.sourcePlaces() : Collections.emptyList(), encoding);
        ReplayJvm jvm = new ReplayJvm(folder.toFile(), classPath, options, settings.timeout, log);
        Iterator<RecordingRun> waiting = runs.iterator();
        try (Progress progress = new Progress(terminal)) {
            jvm.replay(settings.requestFor(runs), outcome -> {
                waiting.next().outcome = outcome;
                progress.replayed(++done, total);
            });
        }

        for (RegionRun region : regions) {
            region.measure(files);
        }
    }
}
