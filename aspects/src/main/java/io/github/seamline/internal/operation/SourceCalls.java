package io.github.seamline.internal.operation;

import io.github.seamline.internal.source.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Decides from the source which of the calls that look like a compiler's were written out after all.
 *
 * <p>{@code put(Integer.valueOf(a), next(), b)} compiles to the calls {@code valueOf, next, valueOf, put}, and both
 * {@code valueOf} look like boxing. The source's calls on that line, in the order in which their argument lists close
 * and so in which they run, are {@code valueOf, next, put}. Aligning the two lists pairs the first {@code valueOf} with
 * one in the source, and leaves the second to the compiler.
 */
final class SourceCalls {
    private static final Pattern CALL =
            Pattern.compile("(\\bnew\\s+)?(?:([\\w$]+)\\s*\\.\\s*)?([\\w$]+)\\s*(?:<[^(){};]*>\\s*)?$");
    private static final int LONGEST_HEAD = 120;

    /** Pairing a call that is surely written counts for more than pairing any number that may not be. */
    private static final int SURE_PAIR = 1_000;

    /** The calls that start on each line, in the order in which they run. */
    private final Map<Integer, List<String>> byLine = new HashMap<>();

    SourceCalls(SourceText source) {
        String code = source.code();
        Deque<Integer> open = new ArrayDeque<>();
        int at = 0;
        while (at < code.length()) {
            char character = code.charAt(at);
            if (character == '"' || character == '\'') {
                at = Math.max(at + 1, SourceText.endOfLiteral(code, at));
                continue;
            } else if (character == '(') {
                open.push(at);
                add(source, at, true);
            } else if (character == ')' && !open.isEmpty()) {
                add(source, open.pop(), false);
            }
            at++;
        }
    }

    /** Returns those of some doubtful instructions, each a call or a {@code new}, that the source has on their line. */
    Set<AbstractInsnNode> written(MethodFrames method, Set<AbstractInsnNode> doubtful) {
        Set<AbstractInsnNode> written = new HashSet<>();
        List<AbstractInsnNode> run = new ArrayList<>();
        int line = -1;
        for (AbstractInsnNode instruction : method.instructions) {
            if (method.lineOf(instruction) != line) {
                align(run, line, doubtful, written);
                run.clear();
                line = method.lineOf(instruction);
            }
            if (nameOf(instruction) != null) {
                run.add(instruction);
            }
        }
        align(run, line, doubtful, written);
        return written;
    }

    /** An object is made before its arguments are evaluated, and a method is called after them. */
    private void add(SourceText source, int parenthesis, boolean isOpening) {
        String code = source.code();
        int start = parenthesis;
        while (start > 0 && parenthesis - start < LONGEST_HEAD && "(){};=+".indexOf(code.charAt(start - 1)) < 0) {
            start--;
        }
        Matcher call = CALL.matcher(code.substring(start, parenthesis).replaceAll("\\bjava\\s*\\.\\s*lang\\s*\\.", ""));
        if (call.find() && (call.group(1) != null) == isOpening) {
            String name = isOpening ? "new " + call.group(3) : qualified(call.group(2), call.group(3));
            byLine.computeIfAbsent(source.lineOf(parenthesis), line -> new ArrayList<>())
                    .add(name);
        }
    }

    /** Finds the heaviest common subsequence of one line's instructions and its calls in the source. */
    private void align(
            List<AbstractInsnNode> run, int line, Set<AbstractInsnNode> doubtful, Set<AbstractInsnNode> written) {
        List<String> calls = byLine.get(line);
        if (calls == null || Collections.disjoint(doubtful, run)) {
            return;
        }
        int[][] best = new int[run.size() + 1][calls.size() + 1];
        for (int i = run.size() - 1; i >= 0; i--) {
            for (int j = calls.size() - 1; j >= 0; j--) {
                int paired = fits(run.get(i), calls.get(j))
                        ? (doubtful.contains(run.get(i)) ? 1 : SURE_PAIR) + best[i + 1][j + 1]
                        : 0;
                best[i][j] = Math.max(paired, Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        int i = 0;
        int j = 0;
        while (i < run.size() && j < calls.size()) {
            int weight = doubtful.contains(run.get(i)) ? 1 : SURE_PAIR;
            if (fits(run.get(i), calls.get(j)) && best[i][j] == weight + best[i + 1][j + 1]) {
                written.add(run.get(i++));
                j++;
            } else if (best[i][j] == best[i + 1][j]) {
                i++;
            } else {
                j++;
            }
        }
    }

    /** An unqualified {@code valueOf} is a static import, and may be any class's. */
    private static boolean fits(AbstractInsnNode instruction, String call) {
        String name = Objects.requireNonNull(nameOf(instruction));
        return name.equals(call) || name.endsWith("." + call);
    }

    private static @Nullable String nameOf(AbstractInsnNode instruction) {
        if (instruction.getOpcode() == Opcodes.NEW) {
            return "new " + MemberUse.simpleName(((TypeInsnNode) instruction).desc);
        }
        MethodInsnNode call = instruction instanceof MethodInsnNode ? (MethodInsnNode) instruction : null;
        return call == null || call.name.equals(MemberUse.CONSTRUCTOR)
                ? null
                : qualified(MemberUse.simpleName(call.owner), call.name);
    }

    /** Only {@code valueOf} is told apart by its class, since one line often boxes several types. */
    private static String qualified(@Nullable String owner, String name) {
        return owner != null && name.equals("valueOf") ? owner + "." + name : name;
    }
}
