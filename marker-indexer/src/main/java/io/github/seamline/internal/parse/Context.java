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

/** Where a statement stands while its flow is built: its setting, and where each way out of it leads. Immutable. */
final class Context {
    /** The key of an unlabelled {@code break}; a labelled one appends its label. */
    static final String BREAK = "break ";

    static final String CONTINUE = "continue ";
    static final String YIELD = "yield";
    static final String RETURN = "return";

    final LexicalContext setting;
    private final @Nullable Context outer;
    private final @Nullable String key;
    private final @Nullable Step target;
    private final @Nullable UnaryOperator<Step> cleanUp;

    Context(LexicalContext setting) {
        this(setting, null, null, null, null);
    }

    private Context(
            LexicalContext setting,
            @Nullable Context outer,
            @Nullable String key,
            @Nullable Step target,
            @Nullable UnaryOperator<Step> cleanUp) {
        this.setting = setting;
        this.outer = outer;
        this.key = key;
        this.target = target;
        this.cleanUp = cleanUp;
    }

    LocalScope scope() {
        return setting.scope;
    }

    Context with(LexicalContext inner) {
        return new Context(inner, outer, key, target, cleanUp);
    }

    Context with(LocalScope scope) {
        return with(setting.with(scope));
    }

    /** Returns a context in which one way out leads to a step. */
    Context leading(String way, Step step) {
        return new Context(setting, this, way, step, null);
    }

    /**
     * Returns the context within a guard that has clean-up.
     *
     * @param copy builds the clean-up ahead of a step; it is asked once for each step
     */
    Context guarded(Guard guard, UnaryOperator<Step> copy) {
        Map<Step, Step> copies = new HashMap<>();
        return new Context(setting.with(guard), this, null, null, after -> {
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

    /** Returns the step that leaves a {@link #guarded} context for a step just outside it. */
    Step leaveTo(Step after) {
        return Objects.requireNonNull(cleanUp).apply(after);
    }

    /** Returns the step that takes a way out, through every clean-up on it; null if there is no such way. */
    @Nullable
    Step take(String way) {
        if (way.equals(key)) {
            return target;
        }
        Step beyond = outer == null ? null : outer.take(way);
        return beyond == null || cleanUp == null ? beyond : cleanUp.apply(beyond);
    }
}
