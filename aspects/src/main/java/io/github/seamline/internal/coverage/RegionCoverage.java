package io.github.seamline.internal.coverage;

import io.github.seamline.internal.coverage.ReachedFile.ReachedLine;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.source.SourceRoot;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.analysis.ISourceFileCoverage;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.OfflineInstrumentationAccessGenerator;
import org.jacoco.core.tools.ExecFileLoader;
import org.objectweb.asm.Type;

/** What the replays of one region reach: in its own method, and in every other method of the project that they enter. */
public final class RegionCoverage {
    /** The file with the region comes first. There is none if the classes have no line numbers or took no probes. */
    public final List<ReachedFile> files = new ArrayList<>();

    private final MethodName region;
    private final List<String> stretch;

    /** Takes what {@link ProbeTransformer#takeProbes} gave after each replay. */
    public RegionCoverage(MethodName region, List<String> stretch, List<byte[]> probes, ProjectFiles project)
            throws IOException {
        this.region = region;
        this.stretch = stretch;
        CoverageBuilder coverage = analyse(probes, project);
        for (ISourceFileCoverage file : coverage.getSourceFiles()) {
            List<IClassCoverage> classes = coverage.getClasses().stream()
                    .filter(type -> type.getPackageName().equals(file.getPackageName())
                            && file.getName().equals(type.getSourceFileName()))
                    .collect(Collectors.toList());
            String entry = (file.getPackageName().isEmpty() ? "" : file.getPackageName() + "/") + file.getName();
            ReachedFile reached =
                    new ReachedFile(entry, project.sourceOf(classes.get(0).getName(), entry), file);
            classes.forEach(type -> type.getMethods().forEach(method -> add(reached, type, method)));
            if (!reached.lines.isEmpty()) {
                files.add(reached);
            }
        }
        files.sort(
                Comparator.comparing((ReachedFile file) -> file.regionLine == 0).thenComparing(file -> file.entry));
    }

    public int lines() {
        return sum(line -> 1);
    }

    public int linesReached() {
        return sum(line -> line.isReached ? 1 : 0);
    }

    public int branches() {
        return sum(line -> line.branches);
    }

    public int branchesTaken() {
        return sum(line -> line.branchesTaken);
    }

    /** Returns each line that the replays do not reach in full, as {@code com/acme/File.java:12}. */
    public List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        for (ReachedFile file : files) {
            file.lines.forEach((number, line) -> {
                if (!line.isWhole) {
                    gaps.add(file.entry + ":" + number);
                }
            });
        }
        return gaps;
    }

    private int sum(ToIntFunction<ReachedLine> count) {
        return files.stream()
                .flatMap(file -> file.lines.values().stream())
                .mapToInt(count)
                .sum();
    }

    private CoverageBuilder analyse(List<byte[]> probes, ProjectFiles project) throws IOException {
        ExecFileLoader merged = new ExecFileLoader();
        for (byte[] replay : probes) {
            merged.load(new ByteArrayInputStream(replay));
        }
        ExecutionDataStore store = merged.getExecutionDataStore();
        CoverageBuilder coverage = new CoverageBuilder();
        Analyzer analyzer = new Analyzer(store, coverage);
        for (ExecutionData type : store.getContents()) {
            SourceRoot root = project.rootOf(type.getName());
            if (root != null) {
                analyzer.analyzeClass(root.read(type.getName() + ".class"), type.getName());
            }
        }
        // A replay that leaves the region at its first call has passed no probe, yet the region's source is to be
        // shown.
        String subject = region.owner.replace('.', '/');
        SourceRoot root = project.rootOf(subject);
        if (root != null && !store.contains(subject) && probes.stream().anyMatch(replay -> replay.length > 0)) {
            byte[] bytes = root.read(subject + ".class");
            if (takesProbes(bytes, subject)) {
                analyzer.analyzeClass(bytes, subject);
            }
        }
        return coverage;
    }

    private static boolean takesProbes(byte[] bytes, String name) {
        try {
            new Instrumenter(new OfflineInstrumentationAccessGenerator()).instrument(bytes, name);
            return true;
        } catch (IOException tooLargeOrProbedAlready) {
            return false;
        }
    }

    private void add(ReachedFile file, IClassCoverage type, IMethodCoverage method) {
        boolean isConstructor = method.getName().equals("<init>");
        boolean isRegion = type.getName().replace('/', '.').equals(region.owner)
                && (isConstructor ? MethodName.NEW : method.getName()).equals(region.name)
                && Stream.of(Type.getArgumentTypes(method.getDesc()))
                        .map(Type::getClassName)
                        .collect(Collectors.toList())
                        .equals(region.parameters);
        boolean isEntered = method.getMethodCounter().getCoveredCount() > 0;
        if (method.getFirstLine() < 0 || method.getName().equals("<clinit>") || !(isRegion || isEntered)) {
            return;
        }
        int from = isRegion && !stretch.isEmpty() && file.source != null ? file.source.lineOf(stretch.get(0)) : 0;
        if (from > 0) {
            int to = Objects.requireNonNull(file.source).lineOf(stretch.get(1));
            file.addStretch(from, to >= from ? to : method.getLastLine());
            file.regionLine = from;
        } else {
            int line = file.addMethod(
                    method, isConstructor ? type.getName().replaceFirst(".*[/$]", "") : method.getName());
            file.regionLine = isRegion ? line : file.regionLine;
        }
    }
}
