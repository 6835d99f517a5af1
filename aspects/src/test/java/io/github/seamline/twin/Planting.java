package io.github.seamline.twin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import io.github.seamline.harness.Project;
import io.github.seamline.twin.Javac.Complaint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Some sources with something planted in each gap: a label, or in their twin a real statement. Javac decides where a
 * statement may stand and what it may read.
 */
public final class Planting {
    private static final String LISTENER = Probe.class.getName() + ".listener";
    private static final int CONTEXT_LINES = 5;

    private final Map<String, String> sources;
    private final List<Path> classPath;
    private final Map<String, List<Gap>> gapsByFile = new TreeMap<>();

    /** Which gaps are planted. What is planted always has a line of its own. */
    public enum Layout {
        /** All of them, which breaks up lines that hold several statements. */
        EVERY_GAP,
        /** Those where a line ends already, so that what was on one line stays there. */
        BETWEEN_LINES
    }

    private record Position(String file, int offset) {}

    private record Rendering(Map<String, String> texts, Map<Gap, Integer> offsets) {}

    public Planting(Map<String, String> sources, List<Path> libraries, Layout layout) {
        this.sources = sources;
        this.classPath = new ArrayList<>(libraries);
        classPath.add(Project.locationOf(Probe.class));
        findGaps(layout);
        keepReachableGaps();
        boolean done;
        do {
            done = keepReadableVariables();
        } while (!done);
    }

    public List<Gap> gaps() {
        return gapsByFile.values().stream().flatMap(List::stream).toList();
    }

    /** Writes the sources with a label in each gap. */
    public Project labelled(Project project) {
        render(Planting::comment).texts().forEach(project::source);
        return project;
    }

    /** Writes the sources with a probe in each gap, on the same lines as the labels. */
    public Project twin(Project project) {
        render(Planting::probe).texts().forEach(project::source);
        return project;
    }

    /** Returns the last line of the original text before a gap. */
    public String lineAbove(Gap gap) {
        String before = sources.get(gap.file()).substring(0, gap.offset()).stripTrailing();
        return before.substring(before.lastIndexOf('\n') + 1).strip();
    }

    /** Returns a gap's label, what is read there, and the lines around it. */
    public String describe(Gap gap) {
        return "<" + gap.label() + "> in " + gap.file() + ", reading " + gap.variables() + "\n" + context(gap);
    }

    /** Returns the numbered lines around a gap's label. */
    public String context(Gap gap) {
        List<String> lines =
                render(gap.file(), Planting::comment, new HashMap<>()).lines().toList();
        int at = lines.indexOf(comment(gap));
        StringBuilder text = new StringBuilder();
        for (int i = Math.max(0, at - 2 * CONTEXT_LINES); i < Math.min(lines.size(), at + 2 * CONTEXT_LINES); i++) {
            if (!lines.get(i).isBlank()) {
                text.append(String.format("%s%6d  %s%n", i == at ? ">" : " ", i + 1, lines.get(i)));
            }
        }
        return text.toString();
    }

    private void findGaps(Layout layout) {
        Javac javac = new Javac(sources, classPath);
        int id = 0;
        for (String file : javac.units().keySet()) {
            CompilationUnitTree unit = javac.units().get(file);
            List<Gap> gaps = new ArrayList<>();
            for (int offset : GapScanner.scan(unit, javac.trees().getSourcePositions())) {
                if (layout == Layout.EVERY_GAP || isBetweenLines(sources.get(file), offset)) {
                    gaps.add(new Gap(id++, file, firstClassOf(unit), offset, List.of()));
                }
            }
            gapsByFile.put(file, gaps);
        }
    }

    /** Plants empty statements, which javac reports where they are unreachable, yet which change no flow. */
    private void keepReachableGaps() {
        Rendering rendering = render(gap -> ";");
        Javac javac = new Javac(rendering.texts(), classPath);
        Set<Position> unreachable = new HashSet<>();
        for (Complaint complaint : javac.analyse()) {
            if (!complaint.code().equals("compiler.err.unreachable.stmt")) {
                throw new AssertionError("The sources do not compile: " + complaint.text());
            }
            unreachable.add(new Position(complaint.file(), complaint.offset()));
        }
        gapsByFile.forEach((file, gaps) -> {
            Locals locals = new Locals(javac.units().get(file), javac.trees());
            gaps.removeIf(gap ->
                    unreachable.contains(new Position(file, rendering.offsets().get(gap))));
            gaps.replaceAll(gap -> gap.with(locals.at(rendering.offsets().get(gap))));
        });
    }

    /** Drops each variable that javac refuses to read. Returns false if an unknown name kept it from checking flow. */
    private boolean keepReadableVariables() {
        Rendering rendering = render(Planting::probe);
        Map<Position, Complaint> complaints = new HashMap<>();
        for (Complaint complaint : new Javac(rendering.texts(), classPath).analyse()) {
            complaints.put(new Position(complaint.file(), complaint.offset()), complaint);
        }
        boolean done = complaints.values().stream().noneMatch(c -> c.code().contains("cant.resolve"));
        gapsByFile.forEach((file, gaps) -> gaps.replaceAll(gap -> {
            List<String> readable = new ArrayList<>();
            int offset = rendering.offsets().get(gap) + probeStart(gap).length();
            for (String name : gap.variables()) {
                if (complaints.remove(new Position(file, offset)) == null) {
                    readable.add(name);
                }
                offset += name.length() + 1;
            }
            return gap.with(readable);
        }));
        if (!complaints.isEmpty()) {
            throw new AssertionError("The twin does not compile: " + complaints.values());
        }
        return done;
    }

    private Rendering render(Function<Gap, String> line) {
        Rendering rendering = new Rendering(new TreeMap<>(), new HashMap<>());
        gapsByFile.keySet().forEach(file -> rendering.texts().put(file, render(file, line, rendering.offsets())));
        return rendering;
    }

    private String render(String file, Function<Gap, String> line, Map<Gap, Integer> offsets) {
        String source = sources.get(file);
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Gap gap : gapsByFile.get(file)) {
            text.append(source, copied, gap.offset()).append('\n');
            offsets.put(gap, text.length());
            text.append(line.apply(gap)).append('\n').append(indentAt(source, gap.offset()));
            copied = gap.offset();
        }
        return text.append(source, copied, source.length()).toString();
    }

    private static String comment(Gap gap) {
        return "// <" + gap.label() + ">";
    }

    private static String probe(Gap gap) {
        return probeStart(gap) + String.join(",", gap.variables()) + "});";
    }

    private static String probeStart(Gap gap) {
        return "if (" + LISTENER + " != null) " + LISTENER + ".hit(" + gap.id() + ", new java.lang.Object[] {";
    }

    private static String indentAt(String source, int offset) {
        return " ".repeat(offset - source.lastIndexOf('\n', offset - 1) - 1);
    }

    private static boolean isBetweenLines(String source, int offset) {
        int end = source.indexOf('\n', offset);
        return source.substring(source.lastIndexOf('\n', offset - 1) + 1, offset)
                        .isBlank()
                || (end >= 0 && source.substring(offset, end).isBlank());
    }

    private static String firstClassOf(CompilationUnitTree unit) {
        String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        return prefix + ((ClassTree) unit.getTypeDecls().get(0)).getSimpleName();
    }
}
