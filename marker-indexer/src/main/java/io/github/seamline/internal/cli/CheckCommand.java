package io.github.seamline.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fails on labels that no test could use. */
@Command(
        name = "check",
        description = "Fail on duplicate, misplaced or dead labels, and labelled files that do not parse.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    CommonOptions options = new CommonOptions();

    @Parameters(paramLabel = "PATH", description = ListCommand.PATHS)
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "NAME",
            split = ",",
            description = "Pass over comments that only look like labels, such as editor-fold or commented-out XML.")
    List<String> ignored = new ArrayList<>();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        LabelSearch search = LabelSearch.of(paths, options.encoding, terminal);
        search.labels.removeIf(label -> ignored.contains(label.name));
        List<Problem> problems = problemsOf(search);
        long errors =
                problems.stream().filter(problem -> problem.category.isError).count();
        long warnings = problems.size() - errors;
        if (options.json) {
            terminal.out.println(Json.text(Json.object(
                    "files",
                    search.files,
                    "labels",
                    search.labels.size(),
                    "errors",
                    errors,
                    "warnings",
                    warnings,
                    "problems",
                    Json.array(problems, Problem::json))));
        } else {
            problems.forEach(problem ->
                    terminal.out.println(problem.text(problem.category.isError ? terminal::red : terminal::yellow)));
            terminal.out.println(search.summary() + ": " + LabelSearch.count(errors, "error") + ", "
                    + LabelSearch.count(warnings, "warning") + ".");
        }
        return errors > 0 ? Main.FAULT : Main.DONE;
    }

    private static List<Problem> problemsOf(LabelSearch search) {
        List<Problem> problems = new ArrayList<>(search.problems);
        Map<String, FoundLabel> firstAnywhere = new HashMap<>();
        Map<List<String>, FoundLabel> firstInFile = new HashMap<>();
        for (FoundLabel label : search.labels) {
            String subject = "The label <" + label.name + "> ";
            FoundLabel sameName = firstAnywhere.putIfAbsent(label.name, label);
            FoundLabel duplicate = firstInFile.putIfAbsent(Arrays.asList(label.file, label.name), label);
            if (label.problem != null) {
                problems.add(new Problem(Problem.Category.MISPLACED, label.file, label.line, subject + label.problem));
            }
            if (duplicate != null) {
                problems.add(new Problem(
                        Problem.Category.DUPLICATE,
                        label.file,
                        label.line,
                        subject + "is a duplicate of the one on line " + duplicate.line
                                + ". Give each a name of its own."));
            } else if (sameName != null) {
                problems.add(new Problem(
                        Problem.Category.SHARED,
                        label.file,
                        label.line,
                        subject + "is also at " + sameName.position()
                                + ". Tests must name its class, as in label(Class, name)."));
            }
        }
        problems.sort(Comparator.<Problem, String>comparing(problem -> problem.file)
                .thenComparingInt(problem -> problem.line));
        return problems;
    }
}
