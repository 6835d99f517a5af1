package io.github.seamline.internal.cli;

import io.github.seamline.internal.explain.Explanation;
import io.github.seamline.internal.explain.Finding;
import io.github.seamline.internal.explain.RegionEnd;
import io.github.seamline.internal.explain.TestRunner;
import io.github.seamline.internal.jdk.Backports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** Shows what a region does, and a test for it. */
@Command(
        name = "explain",
        description = "Show what the code between two points reads, writes and calls, and print a test for it.")
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    CommonOptions options = new CommonOptions();

    @Option(names = "--test", description = "Print only the test, to save it as a file.")
    boolean testOnly;

    @Option(
            names = "--runner",
            paramLabel = "NAME",
            converter = RunnerName.class,
            description =
                    "Write the test for testng, junit5 or junit4. Default: the one that the project uses, else testng.")
    @Nullable
    TestRunner runner;

    @Parameters(index = "0", paramLabel = "FILE", description = "A Java source file.")
    Path file = Paths.get("");

    @Parameters(
            index = "1",
            paramLabel = "FROM",
            description = "Where the region starts: a label, or the line of its first statement.")
    String from = "";

    @Parameters(
            index = "2",
            paramLabel = "TO",
            description =
                    "Where it ends: a label, the line of the first statement after it, or the line of the method's closing brace.")
    String to = "";

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!Files.isRegularFile(file)) {
            throw new UsageException(
                    file + (Files.exists(file) ? " is not a file. Name one Java source file." : " does not exist."));
        }
        if (testOnly && options.json) {
            throw new UsageException("--test and --json exclude each other. The JSON has the test as \"test\".");
        }
        Explanation region = Explanation.of(file, options.encoding, from, to, runner);
        if (options.json) {
            terminal.out.println(Json.text(json(region)));
        } else {
            if (!testOnly) {
                print(region);
            }
            Backports.lines(region.test).forEach(terminal.out::println);
        }
        return Main.DONE;
    }

    private void print(Explanation region) {
        terminal.out.println(terminal.bold(region.method) + " in " + file + ", from " + region.from.title() + " to "
                + region.to.title());
        section("Reads", region.reads);
        section("Writes, used later", region.writes);
        section("May change, used later", region.changes);
        section("Calls", region.calls);
        section("Exits", region.escapes);
        if (region.recordingFlag != null) {
            terminal.out.println();
            terminal.out.println(terminal.bold("Real data"));
            terminal.out.println(
                    "  Samples may not do here. To record the method, run the application with the agent and");
            terminal.out.println("  " + region.recordingFlag);
        }
        terminal.out.println();
        terminal.out.println(terminal.bold("Test") + " (" + region.testClass + ".java)");
        terminal.out.println();
    }

    private void section(String heading, List<Finding> findings) {
        terminal.out.println();
        terminal.out.println(terminal.bold(heading));
        int width = findings.stream()
                .mapToInt(finding -> finding.text().length())
                .max()
                .orElse(0);
        for (Finding finding : findings) {
            String lines = finding.lines.stream().map(String::valueOf).collect(Collectors.joining(", "));
            terminal.out.println("  " + finding.text()
                    + Backports.repeat(" ", width - finding.text().length() + 2) + finding.kind
                    + (finding.role == null || finding.role.equals("plain") ? "" : ", " + finding.role)
                    + (finding.lines.size() == 1 ? ", line " : ", lines ") + lines);
        }
        if (findings.isEmpty()) {
            terminal.out.println("  none");
        }
    }

    private Object json(Explanation region) {
        return Json.object(
                "file",
                file.toString(),
                "method",
                region.method,
                "from",
                json(region.from),
                "to",
                json(region.to),
                "reads",
                json(region.reads),
                "writes",
                json(region.writes),
                "changes",
                json(region.changes),
                "calls",
                json(region.calls),
                "exits",
                json(region.escapes),
                "notes",
                region.notes,
                "record",
                region.recordingFlag,
                "runner",
                region.runner.name().toLowerCase(Locale.ROOT),
                "testClass",
                region.testClass,
                "test",
                region.test);
    }

    private static Object json(RegionEnd end) {
        return Json.object("label", end.label, "line", end.line);
    }

    private static Object json(List<Finding> findings) {
        return Json.array(
                findings,
                finding -> Json.object(
                        "name",
                        finding.name,
                        "type",
                        finding.type,
                        "kind",
                        finding.kind,
                        "role",
                        finding.role,
                        "lines",
                        finding.lines));
    }

    /** Takes a runner's name in any case. */
    static final class RunnerName implements ITypeConverter<TestRunner> {
        @Override
        public TestRunner convert(String name) {
            return Arrays.stream(TestRunner.values())
                    .filter(each -> each.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() ->
                            new TypeConversionException("'" + name + "' is no runner. Use testng, junit5 or junit4."));
        }
    }
}
