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

/** A step in a body's flow: a gap, a branch, a call, an exit, or one use of a variable. */
final class Use {
    /** What a step does. */
    enum Kind {
        PASS,
        READ,
        WRITE,
        /** A declaration without a value, which ends the life of the value from a loop's last pass. */
        DECLARE,
        /** The variable's object is stored into, or handed to code that may change it. */
        CHANGE,
        CALL,
        JUMP
    }

    final Kind kind;
    final Node node;

    /** Where it lies in the source's code. */
    final int offset;

    final @Nullable DeclaredVariable variable;
    final List<Use> next = new ArrayList<>();

    /** Where an exception leads. */
    final List<Use> handlers;

    Use(Kind kind, Node node, int offset, @Nullable DeclaredVariable variable, List<Use> handlers) {
        this.kind = kind;
        this.node = node;
        this.offset = offset;
        this.variable = variable;
        this.handlers = handlers;
    }

    boolean overwrites(DeclaredVariable other) {
        return (kind == Kind.WRITE || kind == Kind.DECLARE) && other.equals(variable);
    }

    /**
     * Returns the steps that the flow can come to from some, those included.
     *
     * @param enters says which steps may be come to
     * @param completes says which lead on other than by an exception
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
