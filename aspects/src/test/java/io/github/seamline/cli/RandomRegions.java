package io.github.seamline.cli;

import com.github.javaparser.StaticJavaParser;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.explain.Explanation;
import io.github.seamline.internal.source.SourceException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Draws regions from a source tree. A region is one to six consecutive statements of a block in a method of at least
 * three statements, so that one-line getters and delegations do not flatter the result.
 */
final class RandomRegions {
    /** A region, its class, and the lines of the statements in it that are only a call. */
    record Drawn(String place, String owner, Explanation explanation, List<Integer> callLines) {}

    private record Candidate(Path file, String owner, int from, int to, List<Integer> callLines) {}

    private RandomRegions() {}

    static List<Drawn> draw(Path root, int count, long seed) throws IOException {
        Random random = new Random(seed);
        List<Candidate> candidates = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".java"))
                    .sorted()
                    .toList()) {
                CompilationUnit unit = StaticJavaParser.parse(Files.readString(file, StandardCharsets.ISO_8859_1));
                String owner =
                        root.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
                unit.findAll(MethodDeclaration.class, method -> statementsIn(method) >= 3).stream()
                        .flatMap(method -> method.findAll(BlockStmt.class).stream())
                        .forEach(block -> addCandidates(file, owner, block, random, candidates));
            }
        }
        Collections.shuffle(candidates, random);
        List<Drawn> drawn = new ArrayList<>();
        for (Candidate each : candidates) {
            try {
                drawn.add(new Drawn(
                        each.file.getFileName() + " " + each.from + " " + each.to,
                        each.owner,
                        Explanation.of(each.file, null, "" + each.from, "" + each.to, null),
                        each.callLines));
            } catch (SourceException expected) {
                // The two lines bound no region, as when every path between them throws.
            }
            if (drawn.size() == count) {
                break;
            }
        }
        return drawn;
    }

    private static int statementsIn(MethodDeclaration method) {
        return method.findAll(Statement.class, each -> !each.isBlockStmt()).size();
    }

    private static void addCandidates(Path file, String owner, BlockStmt block, Random random, List<Candidate> all) {
        List<Statement> statements = block.getStatements();
        boolean canEndAtExit = block.getParentNode().get() instanceof MethodDeclaration;
        int lastEnd = statements.size() - (canEndAtExit ? 0 : 1);
        for (int from = 0; from < lastEnd; from++) {
            int to = Math.min(lastEnd, from + 1 + random.nextInt(6));
            List<Integer> callLines = statements.subList(from, to).stream()
                    .flatMap(statement -> statement.findAll(ExpressionStmt.class).stream())
                    .filter(statement -> statement.getExpression().isMethodCallExpr()
                            && statement.getParentNode().get() instanceof BlockStmt)
                    .map(RandomRegions::lineOf)
                    .toList();
            int end = to < statements.size()
                    ? lineOf(statements.get(to))
                    : block.getEnd().get().line;
            all.add(new Candidate(file, owner, lineOf(statements.get(from)), end, callLines));
        }
    }

    private static int lineOf(Statement statement) {
        return statement.getBegin().get().line;
    }
}
