package io.github.seamline.internal.parse;

import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Link;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.flow.Step;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is needed to build the flow of a statement: its lexical context, and the step that each {@code break}, {@code
 * continue}, {@code yield} or {@code return} in it would lead to. Immutable. Each context adds one target or one
 * clean-up to its outer context.
 */
final class FlowContext {
    /** The key of an unlabelled {@code break}; a labelled one appends its label. */
    static final String BREAK = "break ";

    static final String CONTINUE = "continue ";
    static final String YIELD = "yield";
    static final String RETURN = "return";

    final LexicalContext lexical;
    private final @Nullable FlowContext outer;
    private final @Nullable String jumpKey;
    private final @Nullable Step target;
    private final @Nullable UnaryOperator<Step> cleanUp;

    FlowContext(LexicalContext lexical) {
        this(lexical, null, null, null, null);
    }

    private FlowContext(
            LexicalContext lexical,
            @Nullable FlowContext outer,
            @Nullable String jumpKey,
            @Nullable Step target,
            @Nullable UnaryOperator<Step> cleanUp) {
        this.lexical = lexical;
        this.outer = outer;
        this.jumpKey = jumpKey;
        this.target = target;
        this.cleanUp = cleanUp;
    }

    LocalScope scope() {
        return lexical.scope;
    }

    FlowContext with(LexicalContext inner) {
        return new FlowContext(inner, outer, jumpKey, target, cleanUp);
    }

    FlowContext with(LocalScope scope) {
        return with(lexical.with(scope));
    }

    /** Returns a context in which a jump, such as {@link #BREAK}, leads to a step. */
    FlowContext withTarget(String jump, Step step) {
        return new FlowContext(lexical, this, jump, step, null);
    }

    /**
     * Returns the context within a guard that has clean-up.
     *
     * @param copy builds a copy of the clean-up that leads to a given step; it is called once for each such step
     */
    FlowContext withinGuard(Guard guard, UnaryOperator<Step> copy) {
        Map<Step, Step> copies = new HashMap<>();
        return new FlowContext(lexical.with(guard), this, null, null, after -> {
            Step known = copies.get(after);
            if (known == null) {
                Link link = new Link();
                link.afterCleanUp = after;
                link.next = copy.apply(after);
                copies.put(after, link);
                return link;
            }
            return known;
        });
    }

    /** In a context made by {@link #withinGuard}, returns the step that runs the clean-up and goes on to another. */
    Step leaveTo(Step after) {
        return Objects.requireNonNull(cleanUp).apply(after);
    }

    /** Returns the first step of a jump, which runs each clean-up on its way; null if the jump has no target. */
    @Nullable
    Step stepFor(String jump) {
        if (jump.equals(jumpKey)) {
            return target;
        }
        Step beyond = outer == null ? null : outer.stepFor(jump);
        return beyond == null || cleanUp == null ? beyond : cleanUp.apply(beyond);
    }
}
