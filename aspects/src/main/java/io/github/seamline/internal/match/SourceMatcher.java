package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Routine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Matches one method's code to one routine of the source, by running the {@link Solver} until it learns no more. */
final class SourceMatcher {
    private final Code code;
    private final Routine routine;
    private final EdgeRules edgeRules;
    private final EmptyPieces emptyPieces;

    private SourceMatcher(Code code, Routine routine, CaseKeys keys) {
        this.code = code;
        this.routine = routine;
        this.edgeRules = new EdgeRules(code, routine, keys);
        this.emptyPieces = new EmptyPieces(code);
    }

    /** Returns the match, which says so itself if the code does not fit. */
    static MethodMatch match(Code code, Routine routine, CaseKeys keys) {
        MethodMatch match = new SourceMatcher(code, routine, keys).match();
        Set<Guard> restored = new HashSet<>();
        while (match.mismatch == null && EmptyFinally.restoreOne(match, restored)) {
            match = new SourceMatcher(code, routine, keys).match();
        }
        return match;
    }

    private MethodMatch match() {
        InstructionRules rules = new InstructionRules(code, routine, false);
        Solver solver = solve(rules, piece -> !emptyPieces.seemsToHaveCode(piece) && emptyPieces.mayBeEmpty(piece));
        if (solver.stuckAt != null) {
            // The code that a piece seemed to have may be that of another piece on the same line.
            solver = solve(rules, emptyPieces::mayBeEmpty);
        }
        if (solver.stuckAt != null) {
            solver = solve(new InstructionRules(code, routine, true), emptyPieces::mayBeEmpty);
        }
        MethodMatch match = new MethodMatch(code, routine, solver.owners);
        match.mismatch = solver.stuckAt != null
                ? "the code compiled from line " + solver.stuckAt.line + " is not what the source says there"
                : ContentCheck.firstDifference(match);
        if (match.mismatch == null) {
            placeGaps(solver, match.doubtful);
        }
        return match;
    }

    /**
     * A solution may show that a piece which could have been empty has code. No edge can lead past that piece then, so
     * solving again may rule out more readings.
     */
    private Solver solve(InstructionRules instructionRules, Predicate<Piece> mayBeEmpty) {
        Set<Piece> empty = routine.pieces.stream().filter(mayBeEmpty).collect(Collectors.toSet());
        code.instructions.forEach(instruction -> empty.remove(instruction.restoredTest));
        while (true) {
            Solver attempt = new Solver(code, routine, instructionRules, edgeRules, empty);
            boolean learned = false;
            if (attempt.solve()) {
                for (Set<Piece> owners : attempt.owners) {
                    learned |= owners.size() == 1
                            && emptyPieces.hasCodeAlwaysOrNever(
                                    owners.iterator().next())
                            && empty.removeAll(owners);
                }
            }
            if (!learned) {
                return attempt;
            }
        }
    }

    /** Gives each edge the gaps that lie on it in every reading. Those that only some readings have are doubtful. */
    private void placeGaps(Solver solver, BitSet doubtful) {
        for (Edge edge : code.edges) {
            List<GapStep> sure = null;
            for (Solver.Reading reading : solver.readingsOf(edge)) {
                List<GapStep> gaps =
                        reading.way == null ? Collections.emptyList() : reading.way.gapsTo(reading.to, doubtful);
                sure = sure == null ? gaps : common(sure, gaps, doubtful);
            }
            edge.gaps = Objects.requireNonNull(sure);
        }
        if (!doubtful.isEmpty()) {
            code.edges.forEach(edge -> notePassedTests(edge, solver.readingsOf(edge)));
        }
    }

    /** Says where the tests would stand that the compiler has dropped, for {@link DroppedTests}. */
    private void notePassedTests(Edge edge, List<Solver.Reading> readings) {
        Set<@Nullable Piece> firsts = new HashSet<>();
        edge.passedTests = new HashSet<>();
        for (Solver.Reading reading : readings) {
            List<Piece> passed = new ArrayList<>(
                    reading.way == null ? Collections.emptyList() : reading.way.passedOnWayTo(reading.to));
            // Up to the first piece with two ways on, the way is the only one.
            Piece fork = passed.stream()
                    .filter(piece -> edgeRules.around(piece).size() > 1)
                    .findFirst()
                    .orElse(null);
            firsts.add(fork != null && edgeRules.isOpenTest(fork) ? fork : null);
            passed.stream().filter(edgeRules::isOpenTest).forEach(edge.passedTests::add);
        }
        edge.firstPassedTest = firsts.size() == 1 ? firsts.iterator().next() : null;
    }

    private static List<GapStep> common(List<GapStep> first, List<GapStep> second, BitSet doubtful) {
        BitSet differing = new BitSet();
        first.forEach(step -> differing.flip(step.gap));
        second.forEach(step -> differing.flip(step.gap));
        doubtful.or(differing);
        return first.stream().filter(step -> !differing.get(step.gap)).collect(Collectors.toList());
    }
}
