package io.github.seamline.internal.coverage;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jacoco.core.analysis.ILine;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.analysis.ISourceNode;
import org.jspecify.annotations.Nullable;

/** The methods of one source file that a region's replays enter, and how much of each they reach. */
public final class ReachedFile {
    /** The path below the source folder. */
    public final String entry;

    public final @Nullable ShownSource source;

    /** The first and the last line of each entered method, by its first line. */
    public final SortedMap<Integer, Integer> excerpts = new TreeMap<>();

    /** Each line with code in the entered methods and their lambdas, by its number. */
    public final SortedMap<Integer, ReachedLine> lines = new TreeMap<>();

    /** The line that declares the region's own method, or 0 if that is in another file. */
    public int regionLine;

    private final ISourceNode coverage;

    ReachedFile(String entry, @Nullable ShownSource source, ISourceNode coverage) {
        this.entry = entry;
        this.source = source;
        this.coverage = coverage;
    }

    /** Adds a method, and returns the line that declares it. */
    int addMethod(IMethodCoverage method, String name) {
        int first = method.getFirstLine();
        int last = method.getLastLine();
        // A constructor's lines include those of the fields' initialisers, and so may span other methods.
        addLines(name.equals(method.getName()) ? coverage : method, first, last);
        int declaration = source == null ? first : source.declarationLine(name, first);
        excerpts.merge(declaration, source == null ? last : source.closingLine(declaration, last), Math::max);
        return declaration;
    }

    /** Adds the lines between the two points of a stretch. */
    void addStretch(int from, int to) {
        addLines(coverage, from, to);
        excerpts.merge(from, to, Math::max);
    }

    private void addLines(ISourceNode node, int first, int last) {
        for (int number = first; number <= last; number++) {
            if (node.getLine(number).getInstructionCounter().getTotalCount() > 0) {
                lines.put(number, new ReachedLine(coverage.getLine(number)));
            }
        }
    }

    /** One line with code. */
    public static final class ReachedLine {
        /** Whether any of its code ran, and whether all of it did. */
        public final boolean isReached;

        public final boolean isWhole;
        public final int branches;
        public final int branchesTaken;

        ReachedLine(ILine line) {
            isReached = line.getInstructionCounter().getCoveredCount() > 0;
            isWhole = line.getInstructionCounter().getMissedCount() == 0
                    && line.getBranchCounter().getMissedCount() == 0;
            branches = line.getBranchCounter().getTotalCount();
            branchesTaken = line.getBranchCounter().getCoveredCount();
        }
    }
}
