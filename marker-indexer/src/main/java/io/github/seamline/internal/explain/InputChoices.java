package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses numbers and booleans that lead a region to its end. For {@code if (count < 10) return;} it chooses 11. An
 * index gets 0, since the sample arrays and lists have one element.
 */
final class InputChoices {
    private final ExplainedFile source;
    private final Map<DeclaredVariable, List<Predicate<Double>>> requirements = new HashMap<>();
    private final Map<DeclaredVariable, Set<Double>> candidates = new HashMap<>();

    InputChoices(RegionAnalysis region) {
        this.source = region.source;
        for (NameExpr name : region.body.findAll(NameExpr.class, each -> region.holds(each) && isIndex(each))) {
            DeclaredVariable index = source.variables.namedBy(name);
            if (index != null) {
                candidates.computeIfAbsent(index, key -> new LinkedHashSet<>()).add(0.0);
            }
        }
        for (Node at = source.syntax.nodeAround(region.to.offset);
                !source.syntax.surrounds(at, region.from.offset);
                at = Nodes.parent(at)) {
            requireBranch(at, true);
        }
        for (Statement escape : region.escapes) {
            Node branch = escape;
            while (Nodes.parent(branch) instanceof BlockStmt) {
                branch = Nodes.parent(branch);
            }
            if (!source.syntax.surrounds(branch, region.from.offset)) {
                requireBranch(branch, false);
            }
        }
    }

    /** Returns the code of a value that meets the conditions on a variable, or null if it is free or there is none. */
    @Nullable
    String valueOf(DeclaredVariable variable) {
        Type declared = variable.type();
        String type = declared == null || variable.isVarArgs()
                ? ""
                : declared.asString().toLowerCase(Locale.ROOT);
        List<Predicate<Double>> tests = requirements.getOrDefault(variable, Collections.emptyList());
        for (double value : candidates.getOrDefault(variable, Collections.emptySet())) {
            if (!tests.stream().allMatch(test -> test.test(value))) {
                continue;
            }
            if (type.equals("boolean")) {
                return String.valueOf(value != 0);
            } else if (type.equals("double") || type.equals("float")) {
                return value + (type.equals("float") ? "f" : "");
            } else if (type.equals("long") && value == Math.rint(value)) {
                return (long) value + "L";
            } else if (type.matches("int(eger)?") && value == (int) value) {
                return String.valueOf((int) value);
            }
        }
        return null;
    }

    private static boolean isIndex(NameExpr name) {
        Node use = Nodes.parent(name) instanceof UnaryExpr ? Nodes.parent(name) : name;
        Node holder = Nodes.parent(use);
        return holder instanceof ArrayAccessExpr
                || (holder instanceof MethodCallExpr
                        && ((MethodCallExpr) holder).getNameAsString().matches("get|set|charAt|elementAt")
                        && Nodes.isSame(
                                ((MethodCallExpr) holder)
                                        .getArguments()
                                        .getFirst()
                                        .orElse(null),
                                use));
    }

    private void requireBranch(Node branch, boolean taken) {
        if (Nodes.parent(branch) instanceof IfStmt) {
            IfStmt choice = (IfStmt) Nodes.parent(branch);
            requireOutcome(choice.getCondition(), taken == Nodes.isSame(choice.getThenStmt(), branch));
        }
    }

    private void requireOutcome(Expression condition, boolean outcome) {
        DeclaredVariable flag = source.variables.namedBy(condition);
        if (flag != null) {
            add(flag, 0, value -> (value != 0) == outcome);
        } else if (condition.isEnclosedExpr()) {
            requireOutcome(condition.asEnclosedExpr().getInner(), outcome);
        } else if (condition.isUnaryExpr()) {
            requireOutcome(condition.asUnaryExpr().getExpression(), !outcome);
        } else if (condition.isBinaryExpr()) {
            BinaryExpr both = condition.asBinaryExpr();
            String operator = both.getOperator().asString();
            if (operator.equals("&&") || operator.equals("||")) {
                requireOutcome(both.getLeft(), outcome);
                requireOutcome(both.getRight(), outcome);
            } else if (operator.matches("[<>]=?|[=!]=")) {
                compare(both.getLeft(), operator, both.getRight(), outcome);
                compare(
                        both.getRight(),
                        operator.contains("<") ? operator.replace('<', '>') : operator.replace('>', '<'),
                        both.getLeft(),
                        outcome);
            }
        }
    }

    private void compare(Expression left, String operator, Expression right, boolean outcome) {
        DeclaredVariable variable = source.variables.namedBy(left);
        DeclaredVariable named = source.variables.namedBy(right);
        String text = (named != null && named.isFinal() ? named.initialiser().orElse(right) : right)
                .toString()
                .replace("_", "");
        if (variable != null && text.matches("-?(0|[1-9]\\d{0,14})(\\.\\d+)?[lLfFdD]?")) {
            double limit = Double.parseDouble(text.replaceFirst("[lL]", ""));
            add(
                    variable,
                    limit,
                    value -> outcome
                            == (operator.equals("!=")
                                    ? value != limit
                                    : operator.contains(value < limit ? "<" : value > limit ? ">" : "=")));
        }
    }

    private void add(DeclaredVariable variable, double limit, Predicate<Double> test) {
        requirements.computeIfAbsent(variable, key -> new ArrayList<>()).add(test);
        candidates
                .computeIfAbsent(variable, key -> new LinkedHashSet<>())
                .addAll(Arrays.asList(1.0, limit + 1, limit - 1, limit));
    }
}
