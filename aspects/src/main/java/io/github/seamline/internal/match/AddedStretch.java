package io.github.seamline.internal.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The code that other tools have put on one edge of a compiled method. It starts on an edge of the rewritten method, and
 * takes in all added instructions from there up to the next compiled one, or up to a return. Often it is empty.
 */
final class AddedStretch {
    final Edge start;

    /** The added instructions, with those of the handlers that cover added code only. */
    final Set<Instruction> instructions = new LinkedHashSet<>();

    /** The compiled instructions that it leads to. */
    final Set<Instruction> ends = new LinkedHashSet<>();

    AddedStretch(Edge start) {
        this.start = start;
        Deque<Instruction> open = new ArrayDeque<>(Collections.singletonList(start.to));
        while (!open.isEmpty()) {
            Instruction at = open.pop();
            if (!at.isAdded) {
                ends.add(at);
            } else if (instructions.add(at)) {
                open.addAll(successorsOf(at));
            }
        }
    }

    /** Returns the later part of the stretch: all that can run once an edge that passes a test has been taken. */
    Set<Instruction> from(Predicate<Edge> entersFirst) {
        Set<Instruction> later = new HashSet<>();
        Deque<Instruction> open = new ArrayDeque<>();
        edges().stream().filter(entersFirst).forEach(edge -> open.add(edge.to));
        while (!open.isEmpty()) {
            Instruction at = open.pop();
            if (instructions.contains(at) && later.add(at)) {
                open.addAll(successorsOf(at));
            }
        }
        return later;
    }

    /**
     * Returns the edges on which the stretch enters its later part, or comes to its end. Each pass through the stretch
     * takes exactly one, unless the tool's code leaves the method instead.
     */
    List<Edge> edgesInto(Set<Instruction> later) {
        Set<Instruction> onTheWay = onTheWay();
        return edges().stream()
                .filter(edge -> edge == start || (onTheWay.contains(edge.from) && !later.contains(edge.from)))
                .filter(edge -> onTheWay.contains(edge.to) && (later.contains(edge.to) || !edge.to.isAdded))
                .collect(Collectors.toList());
    }

    /** Returns the added instructions that can run if nothing throws. */
    Set<Instruction> withoutHandlers() {
        Set<Instruction> seen = new LinkedHashSet<>();
        Deque<Instruction> open = new ArrayDeque<>(Collections.singletonList(start.to));
        while (!open.isEmpty()) {
            Instruction at = open.pop();
            if (at.isAdded && seen.add(at)) {
                at.edges.forEach(edge -> open.add(edge.to));
            }
        }
        return seen;
    }

    /** Leaves out the code with which a tool throws, or returns a value of its own, in place of going on. */
    private Set<Instruction> onTheWay() {
        if (ends.isEmpty()) {
            return withoutHandlers();
        }
        Set<Instruction> leading = new HashSet<>(ends);
        List<Instruction> backwards = new ArrayList<>(instructions);
        Collections.reverse(backwards);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Instruction at : backwards) {
                grew |= !Collections.disjoint(leading, successorsOf(at)) && leading.add(at);
            }
        }
        return leading;
    }

    private List<Edge> edges() {
        List<Edge> edges = new ArrayList<>(Collections.singletonList(start));
        instructions.forEach(instruction -> edges.addAll(instruction.edges));
        return edges;
    }

    private static List<Instruction> successorsOf(Instruction added) {
        List<Instruction> successors = new ArrayList<>(2);
        added.edges.forEach(edge -> successors.add(edge.to));
        for (Handler handler : added.handlers) {
            if (handler.coversOnlyAddedCode()) {
                successors.add(Code.entryOf(handler));
            }
        }
        return successors;
    }
}
