package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.Routine;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Matches the methods of one class to routines. The source is held against the class file on disk, since only that is
 * known to come from a compiler. If the JVM was handed something else, the match is then carried over to that. So a
 * stale source is told from a class that other tools have changed.
 */
final class MethodMatcher {
    private final ClassNode node;
    private final ClassNode onDisk;
    private final CaseKeys keys;

    MethodMatcher(ClassNode node, CaseKeys keys) {
        this.node = node;
        this.onDisk = keys.classes.asCompiled();
        this.keys = keys;
    }

    /** Returns a method as the class file on disk has it, or the method itself if that has none. */
    MethodNode asCompiled(MethodNode method) {
        return onDisk.methods.stream()
                .filter(other -> other.name.equals(method.name) && other.desc.equals(method.desc))
                .filter(other -> other.instructions.size() > 0)
                .findFirst()
                .orElse(method);
    }

    /** Returns the methods that hold the written body of a method: as it is now and, if that is another, as compiled. */
    List<MethodNode> bodiesOf(MethodNode method) {
        MethodNode body = AroundBodies.bodyOf(node, method);
        MethodNode compiled = asCompiled(method);
        return compiled == method
                ? Collections.singletonList(body)
                : Arrays.asList(body, AroundBodies.bodyOf(onDisk, compiled));
    }

    /** Returns the match, which says so itself if the code does not fit. */
    MethodMatch match(MethodNode method, Routine routine) throws AnalyzerException {
        List<MethodNode> bodies = bodiesOf(method);
        Code code = read(bodies.get(0));
        Code compiled = bodies.size() == 1 ? code : read(bodies.get(1));
        if (compiled == code || Alignment.isUnchanged(compiled, code)) {
            MethodMatch match = withDroppedCode(
                    SourceMatcher.match(code, routine, keys), (method.access & Opcodes.ACC_STATIC) == 0);
            // A mutant that negates a jump can look unchanged.
            if (compiled == code || match.mismatch == null) {
                return match;
            }
            code = read(bodies.get(0));
        }
        MethodMatch original = SourceMatcher.match(compiled, routine, keys);
        if (original.mismatch != null) {
            // A debugger may have swapped in the code of the current source, which is not on disk yet.
            return code.isAdvised ? original : SourceMatcher.match(code, routine, keys);
        }
        // The rules know which statement AspectJ's advice belongs to, which an alignment can only guess.
        MethodMatch direct = code.isAdvised ? SourceMatcher.match(code, routine, keys) : null;
        if (direct != null && direct.mismatch == null && direct.doubtful.equals(original.doubtful)) {
            return direct;
        }
        MethodMatch carried = MatchTransfer.transfer(original, direct == null ? code : read(bodies.get(0)));
        if (direct != null && direct.mismatch == null) {
            return carried != null && carried.doubtful.cardinality() < direct.doubtful.cardinality() ? carried : direct;
        }
        if (carried != null) {
            return carried;
        }
        original.mismatch = "another tool has rewritten it";
        original.rewrittenBy = ToolNames.of(compiled.method, code.method);
        return original;
    }

    /** Puts back what the compiler dropped and an injection may need. If that does not work out, it is done without. */
    private MethodMatch withDroppedCode(MethodMatch plain, boolean hasThis) throws AnalyzerException {
        MethodMatch match = plain;
        MethodNode body = plain.code.method;
        if (match.mismatch == null && SinglePassArrayLoop.expand(match.code)) {
            match = SourceMatcher.match(read(body), plain.routine, keys);
        }
        if (match.mismatch == null && !match.doubtful.isEmpty()) {
            CodeEdits.startWithNop(body);
            match = SourceMatcher.match(read(body), plain.routine, keys);
        }
        Set<Guard> tried = new HashSet<>();
        while (match.mismatch == null
                && (CodelessTry.restoreOne(match, tried)
                        || (!match.doubtful.isEmpty() && new DroppedTests(node, match, hasThis).restore()))) {
            match = SourceMatcher.match(match.code, plain.routine, keys);
        }
        return match == plain || match.mismatch == null ? match : SourceMatcher.match(read(body), plain.routine, keys);
    }

    private Code read(MethodNode body) throws AnalyzerException {
        EmptySynchronized.expand(body);
        return new Code(node.name, body, keys.classes);
    }
}
