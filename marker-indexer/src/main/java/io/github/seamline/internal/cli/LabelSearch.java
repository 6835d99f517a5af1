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
final class LabelSearch {
    /** Each thread holds one file's syntax, so this bounds the heap. */
    private static final int MOST_THREADS = 4;

    final List<FoundLabel> labels = new ArrayList<>();

    /** The files that could not be read, or whose charset is in doubt. */
    final List<Problem> problems = new ArrayList<>();

    int files;

    private LabelSearch() {}

    static LabelSearch of(List<Path> paths, @Nullable String encoding, Terminal terminal)
            throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        try (Progress progress = new Progress(terminal)) {
            SourceTree tree = new SourceTree(paths, progress);
            LabelSearch all = new LabelSearch();
            all.problems.addAll(tree.problems);
            List<Future<LabelSearch>> parts = new ArrayList<>();
            tree.entries.forEach(entry -> parts.add(pool.submit(() -> of(entry, encoding))));
            for (Future<LabelSearch> pending : parts) {
                LabelSearch part = pending.get();
                all.labels.addAll(part.labels);
                all.problems.addAll(part.problems);
                progress.read(++all.files, parts.size());
            }
            return all;
        } finally {
            pool.shutdownNow();
        }
    }

    private static LabelSearch of(SourceTree.JavaFile entry, @Nullable String encoding) {
        LabelSearch search = new LabelSearch();
        try {
            byte[] bytes = entry.root.read(entry.name);
            if (bytes.length > SourceDecoder.MAX_BYTES || LabelScan.mayHoldLabel(bytes)) {
                search.add(
                        entry.path,
                        SourceDecoder.read(entry.name.substring(entry.name.lastIndexOf('/') + 1), bytes, encoding));
            }
        } catch (SourceException e) {
            search.problems.add(new Problem(Problem.Category.UNREADABLE, entry.path, 0, CommonOptions.messageOf(e)));
        }
        return search;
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
                        Problem.Category.ENCODING,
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
