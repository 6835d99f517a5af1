package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node of a {@link UseFlow}: one use of a variable, a call, a jump, or a gap or branch that only leads on. */
final class Use {
    /** What happens at a node. */
    enum Access {
        NONE,
        READ,
        WRITE,
        /** A declaration without a value, which ends the life of the value from a loop's last pass. */
        DECLARE,
        /** The variable's object is stored into, or handed to code that may change it. */
        CHANGE,
        CALL,
        JUMP
    }

    final Access access;
    final Node node;

    /** Where it lies in the source's code. */
    final int offset;

    final @Nullable DeclaredVariable variable;
    final List<Use> next = new ArrayList<>();

    /** Where an exception leads. */
    final List<Use> handlers;

    Use(Access access, Node node, int offset, @Nullable DeclaredVariable variable, List<Use> handlers) {
        this.access = access;
        this.node = node;
        this.offset = offset;
        this.variable = variable;
        this.handlers = handlers;
    }

    boolean overwrites(DeclaredVariable other) {
        return (access == Access.WRITE || access == Access.DECLARE) && other.equals(variable);
    }

    /**
     * Returns the nodes that can be reached from some starts, including these.
     *
     * @param enters says which nodes may be visited
     * @param completes says from which nodes the search goes on normally; their exception handlers are always followed
     */
    static Set<Use> reach(Collection<Use> starts, Predicate<Use> enters, Predicate<Use> completes) {
        Set<Use> seen = new LinkedHashSet<>();
        Deque<Use> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            Use use = open.pop();
            if (enters.test(use) && seen.add(use)) {
                open.addAll(use.handlers);
                open.addAll(completes.test(use) ? use.next : Collections.emptyList());
            }
        }
        return seen;
    }
}
