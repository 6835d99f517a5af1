package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.LexicalContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.IntInsnNode;

/**
 * Carries the locals for many join points with one piece of code, in a method that has no room for a copy in each. Its
 * size grows with the sum of the join points and the variables, and not with their product.
 *
 * <p>Take three join points: 0 has the variable {@code a}, 1 has {@code a, b}, and 2 has {@code a, c}. Lists that start
 * alike share a branch, which makes a tree with {@code a} at the root and {@code b} and {@code c} as its leaves:
 *
 * <pre>{@code
 * join point 0: push 0; open a hit; goto putA
 * join point 1: push 1; open a hit; put b; goto putA
 * join point 2: push 2; open a hit; put c; goto putA
 *
 * putA: put a; reach(hit); take a
 *       if the number is 0: resume join point 0
 *       if it is 1:         take b; resume join point 1
 *       else:               take c; resume join point 2
 * }</pre>
 *
 * <p>Every variable is stored again on the way back, changed or not. At {@code putA} the verifier forgets {@code b} and
 * {@code c}, because not every path there has assigned them.
 */
final class SharedJoinPointCode {
    private final CodeGraph graph;
    private final JoinPointCode emitter;
    private final int line;
    private final Map<List<@Nullable Object>, Branch> trees = new LinkedHashMap<>();
    private int numbered;

    /** A join point that uses the shared code, and the node by which it enters. That node knows where it resumes. */
    private static final class Client {
        final JoinPointCopy joinPoint;
        final CodeNode entry;

        Client(JoinPointCopy joinPoint, CodeNode entry) {
            this.joinPoint = joinPoint;
            this.entry = entry;
        }
    }

    /** The join points whose lists start with the same variables. The last of those is the branch's own. */
    private static final class Branch {
        final Client first;
        final Type type;
        final int slot;
        final List<Client> clients = new ArrayList<>();
        final Map<List<Object>, Branch> branches = new LinkedHashMap<>();

        Branch(Client first, Type type, int slot) {
            this.first = first;
            this.type = type;
            this.slot = slot;
        }
    }

    /** The code that leads back to the join points whose numbers are {@link #from} or higher. */
    private static final class PathBack {
        final int from;
        final CodeNode start;

        PathBack(int from, CodeNode start) {
            this.from = from;
            this.start = start;
        }
    }

    /** Prepares the shared code, which stack traces will show on the given line. */
    SharedJoinPointCode(CodeGraph graph, JoinPointCode emitter, int line) {
        this.graph = graph;
        this.emitter = emitter;
        this.line = line;
    }

    /**
     * Returns whether a join point can use shared code. It cannot if there are operands on the stack, or if a
     * {@code finally} block holds an exception or a result in a slot: the verifier would forget those where paths meet.
     */
    static boolean canServe(JoinPointCopy joinPoint) {
        return joinPoint.stack().length == 0 && joinPoint.setting().copy == null && joinPoint.plan.isRestorable;
    }

    /** Writes the part of a join point between the check of its switch and its decision, as a detour through shared code. */
    void serve(CodeSequence code, JoinPointCopy joinPoint) {
        CodeNode entry = code.add(new IntInsnNode(Opcodes.SIPUSH, 0));
        Client client = new Client(joinPoint, entry);
        entry.resumption = code.op(Opcodes.POP);
        code.load(emitter.scratch);

        // A tree serves only places with the same handlers, and the same iterators, locks and resources in hidden
        // slots.
        LexicalContext setting = joinPoint.setting();
        Branch branch = trees.computeIfAbsent(
                Arrays.asList(entry.handlers, setting.guard, setting.enclosure, joinPoint.plan.layout.whyNoThis),
                key -> new Branch(client, Type.VOID_TYPE, -1));
        for (int index : joinPoint.plan.layout.carried()) {
            Type type = joinPoint.plan.typeOf(index);
            int slot = Objects.requireNonNull(joinPoint.slots.get(joinPoint.plan.locals.get(index)));
            branch = branch.branches.computeIfAbsent(Arrays.asList(type, slot), key -> new Branch(client, type, slot));
        }
        branch.clients.add(client);
    }

    /** Writes the shared code, once all join points are there. */
    void write() {
        trees.values().forEach(root -> write(root, null, 0, 0));
    }

    /** Writes a branch and all below it. The counts are those of the variables between it and the root. */
    private PathBack write(Branch start, @Nullable CodeNode towardsRoot, int primitives, int references) {
        CodeSequence put = sequenceFor(start);
        CodeSequence take = sequenceFor(start);
        put.push(primitives);
        put.push(references);
        put.onHit("at", "(II)L" + CodeSequence.HIT + ";");
        Branch end = start;
        int[] counts = {primitives, references};
        while (true) {
            if (end.slot >= 0) {
                put.load(end.type, end.slot);
                JoinPointCode.put(put, end.type);
                emitter.takeBack(take, end.type, end.slot);
                counts[end.type.getSort() >= Type.ARRAY ? 1 : 0]++;
            }
            if (!end.clients.isEmpty() || end.branches.size() > 1) {
                break;
            }
            end = end.branches.values().iterator().next();
        }
        if (towardsRoot != null) {
            put.then(towardsRoot);
        } else {
            emitter.putContext(put, start.first.joinPoint.plan);
            emitter.reach(put);
            put.load(emitter.scratch);
            put.onHit("rewind", "()Z");
            put.op(Opcodes.POP);
            put.then(take.first());
        }

        CodeSequence open = sequenceFor(start);
        emitter.open(open);
        open.then(put.first());
        List<PathBack> paths = new ArrayList<>();
        for (Client client : end.clients) {
            client.entry.instruction = new IntInsnNode(Opcodes.SIPUSH, numbered);
            client.entry.next = open.first();
            paths.add(new PathBack(numbered++, Objects.requireNonNull(client.entry.resumption)));
        }
        end.branches.values().forEach(branch -> paths.add(write(branch, put.first(), counts[0], counts[1])));

        List<CodeNode> nodes = new ArrayList<>(open.nodes);
        nodes.addAll(put.nodes);
        nodes.addAll(take.nodes);
        take.then(choose(paths, start, nodes));
        graph.putAhead(start.first.joinPoint.passage.edge.to.index, nodes);
        return new PathBack(paths.get(0).from, take.first());
    }

    /** Adds a binary search for the path back that the number on the stack belongs to, and returns its start. */
    private CodeNode choose(List<PathBack> paths, Branch branch, List<CodeNode> nodes) {
        if (paths.size() == 1) {
            return paths.get(0).start;
        }
        int half = paths.size() / 2;
        CodeSequence code = sequenceFor(branch);
        code.op(Opcodes.DUP);
        code.push(paths.get(half).from);
        CodeNode test = code.branch(Opcodes.IF_ICMPGE);
        nodes.addAll(code.nodes);
        code.then(choose(paths.subList(0, half), branch, nodes));
        test.targets.add(choose(paths.subList(half, paths.size()), branch, nodes));
        return code.first();
    }

    private CodeSequence sequenceFor(Branch branch) {
        return new CodeSequence(line, branch.first.entry.handlers, branch.first.joinPoint.setting());
    }
}
