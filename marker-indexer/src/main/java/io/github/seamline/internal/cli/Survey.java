package io.github.seamline.internal.cli;

import io.github.seamline.internal.parse.Indexer;
import io.github.seamline.internal.source.LabelScan;
import io.github.seamline.internal.source.SourceDecoder;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The labels under some paths. Only a file that has a label is parsed. */
final class Survey {
    /** Each thread holds one file's syntax, so this bounds the heap. */
    private static final int MOST_THREADS = 4;

    final List<FoundLabel> labels = new ArrayList<>();

    /** What kept files from being read, or puts their reading in doubt. */
    final List<Problem> problems = new ArrayList<>();

    int files;

    private Survey() {}

    static Survey of(List<Path> paths, @Nullable String encoding, Terminal terminal)
            throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        try (Progress progress = new Progress(terminal)) {
            SourceTree tree = new SourceTree(paths, progress);
            Survey all = new Survey();
            all.problems.addAll(tree.problems);
            List<Future<Survey>> parts = new ArrayList<>();
            tree.entries.forEach(entry -> parts.add(pool.submit(() -> of(entry, encoding))));
            for (Future<Survey> pending : parts) {
                Survey part = pending.get();
                all.labels.addAll(part.labels);
                all.problems.addAll(part.problems);
                progress.read(++all.files, parts.size());
            }
            return all;
        } finally {
            pool.shutdownNow();
        }
    }

    private static Survey of(SourceTree.Entry entry, @Nullable String encoding) {
        Survey survey = new Survey();
        try {
            byte[] bytes = entry.root.read(entry.name);
            if (bytes.length > SourceDecoder.MAX_BYTES || LabelScan.mayHoldLabel(bytes)) {
                survey.add(
                        entry.path,
                        SourceDecoder.read(entry.name.substring(entry.name.lastIndexOf('/') + 1), bytes, encoding));
            }
        } catch (SourceException e) {
            survey.problems.add(new Problem(Problem.Kind.UNREADABLE, entry.path, 0, CommonOptions.messageOf(e)));
        }
        return survey;
    }

    private void add(String path, SourceText text) {
        if (text.labels().isEmpty()) {
            return;
        }
        labels.addAll(FoundLabel.allIn(path, Indexer.index(text)));
        for (FoundLabel label : labels) {
            if (text.guessedCharset() != null
                    && !(label.name + label.method + label.variables).chars().allMatch(c -> c < 0x80)) {
                problems.add(new Problem(
                        Problem.Kind.ENCODING,
                        path,
                        label.line,
                        "The file is not valid UTF-8, so the names at <" + label.name + "> were read as "
                                + text.guessedCharset()
                                + ". If its encoding is another, name that with --encoding=<charset>."));
            }
        }
    }

    /** Returns a line such as "3 labels in 2 of 40 files". */
    String summary() {
        return count(labels.size(), "label") + " in "
                + labels.stream().map(label -> label.file).distinct().count() + " of " + count(files, "file");
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
