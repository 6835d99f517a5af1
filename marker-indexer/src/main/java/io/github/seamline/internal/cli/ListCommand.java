package io.github.seamline.internal.cli;

import io.github.seamline.internal.jdk.Backports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows every label. */
@Command(name = "list", description = "Show every label with its file, line, method and the variables in scope.")
final class ListCommand implements Callable<Integer> {
    static final String PATHS =
            "Folders, source files or sources jars. Default: the current folder, without build output.";

    private final Terminal terminal;

    @Mixin
    CommonOptions options = new CommonOptions();

    @Parameters(paramLabel = "PATH", description = PATHS)
    List<Path> paths = new ArrayList<>();

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        LabelSearch search = LabelSearch.of(paths, options.encoding, terminal);
        if (options.json) {
            terminal.out.println(Json.text(Json.object(
                    "files",
                    search.files,
                    "labels",
                    Json.array(search.labels, FoundLabel::json),
                    "problems",
                    Json.array(search.problems, Problem::json))));
        } else {
            search.labels.forEach(this::print);
            terminal.out.println(search.summary() + ".");
            terminal.out.flush();
            search.problems.forEach(problem -> terminal.err.println(problem.text(UnaryOperator.identity())));
        }
        return search.problems.stream().anyMatch(problem -> problem.category.isError) ? Main.FAULT : Main.DONE;
    }

    private void print(FoundLabel label) {
        String variables = label.variables.entrySet().stream()
                .map(each -> Backports.strip(each.getValue() + " " + each.getKey()))
                .collect(Collectors.joining(", "));
        terminal.out.println(label.position() + ": " + terminal.bold("<" + label.name + ">") + " "
                + (label.problem != null
                        ? terminal.red(label.problem)
                        : "in " + label.method + ": " + (variables.isEmpty() ? "no variables" : variables)));
    }
}
