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
 * Code that carries the locals for many join points, in a method that has no room for a copy in each. It grows with
 * the sum of the join points and the variables, not with their product.
 *
 * <p>The join points' lists of variables make a tree, in which lists that start alike share a way from the root. A join
 * point pushes its number and enters the tree where its list ends. On the way to the root each variable is put into
 * the hit, and the root makes the call. On the way back the number picks the branches, and each variable is stored
 * again, changed or not: where ways meet, the verifier forgets the variables that they do not have in common.
 */
final class SharedJoinPointCode {
    private final CodeGraph graph;
    private final JoinPointCode joinPoints;
    private final int line;
    private final Map<List<@Nullable Object>, Branch> trees = new LinkedHashMap<>();
    private int numbered;

    /** A join point that enters a tree by one node and is resumed at another. */
    private static final class Member {
        final JoinPointCopy stop;
        final CodeNode entry;
        final CodeNode resumption;

        Member(JoinPointCopy stop, CodeNode entry, CodeNode resumption) {
            this.stop = stop;
            this.entry = entry;
            this.resumption = resumption;
        }
    }

    /** The join points whose lists start with the same variables. The last of those is the branch's own. */
    private static final class Branch {
        final Member first;
        final Type type;
        final int slot;
        final List<Member> members = new ArrayList<>();
        final Map<List<Object>, Branch> branches = new LinkedHashMap<>();

        Branch(Member first, Type type, int slot) {
            this.first = first;
            this.type = type;
            this.slot = slot;
        }
    }

    /** Where the join points from a number on go back to. */
    private static final class Way {
        final int from;
        final CodeNode start;

        Way(int from, CodeNode start) {
            this.from = from;
            this.start = start;
        }
    }

    /** The shared code is ascribed to a line that is no join point's own. */
    SharedJoinPointCode(CodeGraph graph, JoinPointCode joinPoints, int line) {
        this.graph = graph;
        this.joinPoints = joinPoints;
        this.line = line;
    }

    /** Operands, and what a finally block keeps for later, would be forgotten where ways meet. */
    static boolean canServe(JoinPointCopy stop) {
        return stop.stack().length == 0 && stop.setting().copy == null && stop.site.isRestorable;
    }

    /** Writes the part of a join point between its guard and its decision, as a way through shared code. */
    void serve(CodeSequence code, JoinPointCopy stop) {
        CodeNode entry = code.add(new IntInsnNode(Opcodes.SIPUSH, 0));
        Member member = new Member(stop, entry, code.op(Opcodes.POP));
        entry.resumption = member.resumption;
        code.load(joinPoints.scratch);

        // A tree serves only places with the same handlers, and the same iterators, locks and resources in hidden
        // slots.
        LexicalContext setting = stop.setting();
        Branch branch = trees.computeIfAbsent(
                Arrays.asList(entry.handlers, setting.guard, setting.enclosure, stop.site.layout.whyNoThis),
                key -> new Branch(member, Type.VOID_TYPE, -1));
        for (int index : stop.site.layout.carried()) {
            Type type = stop.site.typeOf(index);
            int slot = Objects.requireNonNull(stop.slots.get(stop.site.locals.get(index)));
            branch = branch.branches.computeIfAbsent(Arrays.asList(type, slot), key -> new Branch(member, type, slot));
        }
        branch.members.add(member);
    }

    /** Writes the shared code, once all join points are there. */
    void write() {
        trees.values().forEach(root -> write(root, null, 0, 0));
    }

    /** Writes a branch, which has so many variables between it and the root. */
    private Way write(Branch start, @Nullable CodeNode towardsRoot, int primitives, int references) {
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
                joinPoints.takeBack(take, end.type, end.slot);
                counts[end.type.getSort() >= Type.ARRAY ? 1 : 0]++;
            }
            if (!end.members.isEmpty() || end.branches.size() > 1) {
                break;
            }
            end = end.branches.values().iterator().next();
        }
        if (towardsRoot != null) {
            put.then(towardsRoot);
        } else {
            joinPoints.putContext(put, start.first.stop.site);
            joinPoints.reach(put);
            put.load(joinPoints.scratch);
            put.onHit("rewind", "()Z");
            put.op(Opcodes.POP);
            put.then(take.first());
        }

        CodeSequence open = sequenceFor(start);
        joinPoints.open(open);
        open.then(put.first());
        List<Way> ways = new ArrayList<>();
        for (Member member : end.members) {
            member.entry.instruction = new IntInsnNode(Opcodes.SIPUSH, numbered);
            member.entry.next = open.first();
            ways.add(new Way(numbered++, member.resumption));
        }
        end.branches.values().forEach(branch -> ways.add(write(branch, put.first(), counts[0], counts[1])));

        List<CodeNode> nodes = new ArrayList<>(open.nodes);
        nodes.addAll(put.nodes);
        nodes.addAll(take.nodes);
        take.then(choose(ways, start, nodes));
        graph.putAhead(start.first.stop.passage.edge.to.index, nodes);
        return new Way(ways.get(0).from, take.first());
    }

    /** Adds a binary search for the way that the number on the stack belongs to, and returns its start. */
    private CodeNode choose(List<Way> ways, Branch branch, List<CodeNode> nodes) {
        if (ways.size() == 1) {
            return ways.get(0).start;
        }
        int half = ways.size() / 2;
        CodeSequence code = sequenceFor(branch);
        code.op(Opcodes.DUP);
        code.push(ways.get(half).from);
        CodeNode test = code.branch(Opcodes.IF_ICMPGE);
        nodes.addAll(code.nodes);
        code.then(choose(ways.subList(0, half), branch, nodes));
        test.targets.add(choose(ways.subList(half, ways.size()), branch, nodes));
        return code.first();
    }

    private CodeSequence sequenceFor(Branch branch) {
        return new CodeSequence(line, branch.first.entry.handlers, branch.first.stop.setting());
    }
}
