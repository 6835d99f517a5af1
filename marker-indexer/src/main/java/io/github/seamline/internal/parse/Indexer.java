package io.github.seamline.internal.parse;

import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceText;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the markers and the flow of a source file. */
public final class Indexer {
    /** How deep brackets of any kind may be nested. */
    public static final int MAX_NESTING = 500;

    /**
     * Enough for some tens of thousands of chained {@code else if}s or operators, each of which is one level deeper.
     */
    private static final long STACK_BYTES = 256L << 20;

    private Indexer() {}

    /**
     * Indexes a file.
     *
     * @throws SourceException if it does not parse, or is past a limit
     */
    public static SourceModel index(SourceText text) {
        return onDeepStack(text, () -> index(new SyntaxTree(text), null));
    }

    /**
     * Indexes a parsed file. Call this through {@link #onDeepStack}.
     *
     * @param names is filled with the scopes of the file, for a caller that needs to resolve names
     */
    public static SourceModel index(SyntaxTree syntax, @Nullable LocalNames names) {
        FileFlow file = new FileFlow(syntax, names);
        new TypeFlow(file).compilationUnit();
        file.finish();
        return file.model;
    }

    /** Runs work that recurses over a file's syntax, on a thread whose stack is large enough. */
    public static <T> T onDeepStack(SourceText text, Supplier<T> work) {
        if (text.deepestNesting() > MAX_NESTING) {
            throw new SourceException(text.fileName() + " nests brackets " + text.deepestNesting()
                    + " deep, past the limit of " + MAX_NESTING + ". Split the expression or method.");
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        Backports.newDaemonThread(task, "seamline-indexer", STACK_BYTES).start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            throw failure(text, e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static RuntimeException failure(SourceText text, ExecutionException failed) {
        Throwable cause = failed.getCause();
        if (cause instanceof SourceException) {
            return (SourceException) cause;
        }
        if (cause instanceof StackOverflowError) {
            return new SourceException(
                    text.fileName() + " has a chain of statements or operators past the limit of nesting. Split it.");
        }
        return new SourceException(text.fileName() + " could not be indexed: " + cause, cause);
    }
}
