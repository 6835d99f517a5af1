package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.flow.SourceType;
import io.github.seamline.internal.index.Body;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Pairs the methods of a class file with the routines of its source, and matches each pair. */
public final class ClassMatch {
    public final List<MethodMatch> methods = new ArrayList<>();

    /** The routines that could not be matched, each with the reason as a clause. */
    public final Map<Routine, String> mismatches = new LinkedHashMap<>();

    /** Of those, the ones whose source is current, each with the name of the tool that has rewritten its method. */
    public final Map<Routine, String> rewritingTools = new HashMap<>();

    /** The routines that the class file does not tell from others on the same line. */
    public final Set<Routine> confusable = new LinkedHashSet<>();

    public final SourceType type;

    private final ClassNode node;
    private final MethodMatcher matcher;
    private final Set<MethodNode> taken = new HashSet<>();

    private ClassMatch(ClassNode node, SourceType type, MethodMatcher matcher) {
        this.node = node;
        this.type = type;
        this.matcher = matcher;
        for (Routine routine : type.routines) {
            matchDeclared(routine);
        }
        // Matching a lambda adds to the list, so that the lambdas within it are matched in turn.
        for (int i = 0; i < methods.size(); i++) {
            matchLambdas(methods.get(i));
        }
    }

    /** Matches a class to its type in the source, or to several where anonymous classes share a line. */
    public static List<ClassMatch> of(ClassNode node, SourceModel source, ClassFiles classes) {
        String name = node.name.substring(node.name.lastIndexOf('/') + 1);
        MethodMatcher matcher =
                new MethodMatcher(node, new CaseKeys(classes, new NamedConstants(classes, node.name, source)));
        List<SourceType> named = source.types.stream()
                .filter(type -> Body.fits(type.name, name) && (node.access & Opcodes.ACC_SYNTHETIC) == 0)
                .collect(Collectors.toList());
        List<ClassMatch> matches = new ArrayList<>();
        for (SourceType type : named) {
            if (type.name.equals(name)
                    || classes.asCompiled().methods.stream()
                            .allMatch(method -> !StaleSourceCheck.isWritten(method)
                                    || method.name.equals("<init>")
                                    || StaleSourceCheck.isWithin(method, type.lines))) {
                matches.add(new ClassMatch(node, type, matcher));
            }
        }
        if (matches.stream().anyMatch(ClassMatch::isWhole)) {
            matches.removeIf(match -> !match.isWhole());
        }
        return matches;
    }

    /** Returns whether the routine is the static initialiser, and the class file has none. */
    public boolean lacksInitialiser(Routine routine) {
        return routine.name.equals("<clinit>")
                && node.methods.stream().noneMatch(method -> method.name.equals("<clinit>"));
    }

    private boolean isWhole() {
        return mismatches.isEmpty();
    }

    private void matchDeclared(Routine routine) {
        List<MethodNode> candidates = node.methods.stream()
                .filter(method -> method.name.equals(routine.name)
                        && method.instructions.size() > 0
                        && !taken.contains(method)
                        && (method.access & Opcodes.ACC_SYNTHETIC) == 0)
                .filter(method -> routine.isImplicit
                        || isDeclaredBy(routine, method)
                        || isDeclaredBy(routine, matcher.asCompiled(method)))
                .collect(Collectors.toList());
        if (candidates.isEmpty() && !routine.gaps.isEmpty()) {
            mismatches.put(
                    routine,
                    routine.isImplicit
                            ? "the class has no code for its initialisers"
                            : "the class has no such method at line " + routine.lines.first);
        }
        // Overloads that share a line are in the order of the source. Lombok may make several constructors.
        for (MethodNode method :
                routine.isImplicit ? candidates : candidates.subList(0, Math.min(1, candidates.size()))) {
            taken.add(method);
            String mismatch = attempt(method, routine, methods::add);
            if (mismatch != null) {
                mismatches.put(routine, mismatch);
            }
        }
    }

    private static boolean isDeclaredBy(Routine routine, MethodNode method) {
        return ParameterNames.agree(method, routine) && StaleSourceCheck.touches(method, routine.lines);
    }

    private void matchLambdas(MethodMatch host) {
        List<Map<Routine, MethodMatch>> found = new ArrayList<>();
        boolean references = host.routine.pieces.stream().anyMatch(piece -> piece.content.hasMethodReference);
        for (MethodNode method : lambdasOf(host.code)) {
            Map<Routine, MethodMatch> fitting = new LinkedHashMap<>();
            Map<Routine, String> failed = new LinkedHashMap<>();
            for (Routine lambda : host.routine.lambdas) {
                String mismatch = matcher.bodiesOf(method).stream()
                                        .anyMatch(body -> StaleSourceCheck.isWithin(body, lambda.lines))
                                && ParameterNames.agree(matcher.asCompiled(method), lambda)
                        ? attempt(method, lambda, match -> fitting.put(lambda, match))
                        : null;
                if (mismatch != null) {
                    failed.put(lambda, mismatch);
                }
            }
            if (!fitting.isEmpty()) {
                found.add(fitting);
            } else if (!references) {
                // Some method references are compiled as lambdas, and fit nothing.
                mismatches.putAll(failed);
            }
        }
        // Methods that fit the same lambdas form a group, which is paired as a whole.
        while (!found.isEmpty()) {
            Set<Routine> candidates = new HashSet<>(found.get(0).keySet());
            for (int known = 0; known < candidates.size(); ) {
                known = candidates.size();
                found.stream()
                        .map(Map::keySet)
                        .filter(lambdas -> !Collections.disjoint(lambdas, candidates))
                        .forEach(candidates::addAll);
            }
            Predicate<Map<Routine, MethodMatch>> competes = fitting -> candidates.containsAll(fitting.keySet());
            pairInOrder(candidates, found.stream().filter(competes).collect(Collectors.toList()));
            found.removeIf(competes);
        }
    }

    /**
     * Pairs a group of lambdas with their methods. Where a method fits several, the order decides, since code creates
     * lambdas in the order of the source. If the compiler may have moved them, they are confusable.
     */
    private void pairInOrder(Set<Routine> candidates, List<Map<Routine, MethodMatch>> compiled) {
        List<Routine> lambdas = new ArrayList<>(candidates);
        lambdas.sort(Comparator.comparingInt(lambda -> lambda.offset));
        boolean once = lambdas.stream().allMatch(lambda -> lambda.isInSourceOrder);
        boolean ordered = once
                ? compiled.size() == lambdas.size()
                : compiled.size() % lambdas.size() == 0
                        && lambdas.stream().allMatch(lambda -> lambda.expression == lambdas.get(0).expression);
        List<MethodMatch> pairs = new ArrayList<>();
        for (int i = 0; ordered && i < compiled.size(); i++) {
            Optional.ofNullable(compiled.get(i).get(lambdas.get(i % lambdas.size())))
                    .ifPresent(pairs::add);
        }
        if (pairs.size() == compiled.size()) {
            pairs.forEach(methods::add);
        } else {
            confusable.addAll(lambdas);
        }
    }

    /** Returns the methods of the lambdas that some code creates, in order, leaving out those that were seen before. */
    private List<MethodNode> lambdasOf(Code code) {
        List<MethodNode> lambdas = new ArrayList<>();
        for (Instruction instruction : code.instructions) {
            for (Object argument : instruction.node instanceof InvokeDynamicInsnNode
                    ? ((InvokeDynamicInsnNode) instruction.node).bsmArgs
                    : new Object[0]) {
                if (argument instanceof Handle
                        && ((Handle) argument).getOwner().equals(node.name)
                        && ((Handle) argument).getName().startsWith("lambda$")) {
                    node.methods.stream()
                            .filter(method -> method.name.equals(((Handle) argument).getName()) && taken.add(method))
                            .forEach(method -> {
                                matcher.bodiesOf(method).forEach(body -> CapturedName.addTo(body, instruction));
                                lambdas.add(method);
                            });
                }
            }
        }
        return lambdas;
    }

    /** Matches a method to a routine. Passes the match to {@code success} and returns null, or returns why there is none. */
    private @Nullable String attempt(MethodNode declared, Routine routine, Consumer<MethodMatch> success) {
        for (AbstractInsnNode instruction : matcher.bodiesOf(declared).get(0).instructions) {
            if (instruction.getOpcode() == Opcodes.JSR) {
                return "it is compiled with subroutines, as for Java 1.4";
            }
        }
        try {
            MethodMatch match = matcher.match(declared, routine);
            if (match.rewrittenBy != null) {
                rewritingTools.put(routine, match.rewrittenBy);
            }
            if (match.mismatch == null) {
                match.hasThis = (declared.access & Opcodes.ACC_STATIC) == 0;
                success.accept(match);
            }
            return match.mismatch;
        } catch (AnalyzerException e) {
            return "its code is not valid (" + e.getMessage() + ")";
        }
    }
}
