package io.github.seamline.internal.command;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.cli.UsageException;
import io.github.seamline.internal.recording.RecordingFolder;
import io.github.seamline.internal.resolve.ProjectBuild;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the recordings that the command's arguments name, and groups them by project and region. */
final class RecordingSearch {
    private RecordingSearch() {}

    /** With no path, it searches the recording folder of the current project and of each of its modules. */
    static List<RegionRun> find(List<Path> paths) throws IOException {
        Path here = Paths.get("").toAbsolutePath();
        List<Path> places = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new UsageException(path + " does not exist. Name a recording, or a folder that holds some.");
            }
            places.add(path);
        }
        if (paths.isEmpty()) {
            places.add(RecordingFolder.root());
            new MavenProject(here).withModules().forEach(module -> places.add(module.resolve(RecordingFolder.root())));
            if (here.equals(BuildTool.projectAround(here))) {
                // Only the build tool knows all modules, and one that is passed over would let its slips pass.
                places.addAll(ProjectBuild.foldersInModules(
                        here.toFile(), RecordingFolder.root().toString()));
            }
        }
        Map<List<Object>, RegionRun> regions = new LinkedHashMap<>();
        for (Path file : filesIn(places)) {
            RecordingRun run = new RecordingRun(file);
            Path own = BuildTool.projectAround(file);
            Path project = own != null ? own : BuildTool.projectAround(here);
            List<Object> key = Arrays.asList(
                    String.valueOf(project), run.region == null ? file.getParent() : run.region, run.stretch);
            regions.computeIfAbsent(key, unused -> new RegionRun(project, run))
                    .recordings
                    .add(run);
        }
        if (regions.isEmpty()) {
            throw new SeamlineException(
                    "There is no recording in "
                            + (paths.isEmpty()
                                    ? RecordingFolder.root()
                                    : paths.stream().map(Path::toString).collect(Collectors.joining(", ")))
                            + ". To make some, run the application or its tests with the agent and -Dseamline.record=com.acme.OrderService#checkout.");
        }
        List<RegionRun> found = new ArrayList<>(regions.values());
        RegionRun.nameApart(found);
        found.sort(Comparator.comparing(region -> region.name));
        return found;
    }

    /** Sorts {@code a-2} before {@code a-10}. */
    private static Set<Path> filesIn(List<Path> places) throws IOException {
        Set<Path> files = new TreeSet<>(Comparator.comparing((Path file) -> String.valueOf(file.getParent()))
                .thenComparing(file -> RecordingFolder.nameOf(file).replaceFirst("-?[0-9]+$", ""))
                .thenComparingInt(file -> file.toString().length())
                .thenComparing(Comparator.naturalOrder()));
        for (Path place : places) {
            Path start = place.toAbsolutePath().normalize();
            if (Files.isRegularFile(start)) {
                files.add(start);
            } else if (Files.exists(start)) {
                try (Stream<Path> all = Files.walk(start, FileVisitOption.FOLLOW_LINKS)) {
                    all.filter(RecordingSearch::isRecording).forEach(files::add);
                }
            }
        }
        return files;
    }

    private static boolean isRecording(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(RecordingFolder.EXTENSION) && !name.startsWith(".") && !Files.isDirectory(file);
    }
}
