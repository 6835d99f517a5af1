package io.github.seamline.internal.graph;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The literals that a pass has compared with {@code ==} and found to be the same object, as old code does with {@code status ==
 * OPEN} or with two ids of the type {@code Long}.
 *
 * <p>A literal has no identity in a file, so a replay would find the two apart. These objects are therefore marked wherever the
 * file has them, and in a replay a marked one is the same as any that equals it. All other literals stay apart, so that a slip
 * from {@code equals} to {@code ==} still fails.
 */
@SuppressWarnings("ReferenceEquality")
public final class SameLiterals {
    /** What stands before a marked literal in a file. */
    public static final String MARK = "same ";

    private Set<Object> marked = Collections.emptySet();

    /** The literals that were found to differ from an equal one. */
    private Set<Object> apart = Collections.emptySet();

    /** Hears of a comparison of two objects of one class while a pass is recorded. */
    public void record(Object first, Object second) {
        if (first == second) {
            if (ObjectForms.isValue(first) && !isBuiltOnlyOnce(first)) {
                mark(first);
            }
        } else if (areEqualLiterals(first, second)) {
            apart = plus(plus(apart, first), second);
        }
    }

    /** Returns the class of a literal that a replay will find the same as another though the pass did not, or null. */
    public @Nullable Class<?> classNotKeptApart() {
        for (Object literal : apart) {
            if (marked.contains(literal) || isBuiltOnlyOnce(literal)) {
                return literal.getClass();
            }
        }
        return null;
    }

    /** Marks a literal that a replay has built. */
    void mark(Object literal) {
        marked = plus(marked, literal);
    }

    public boolean isMarked(@Nullable Object literal) {
        return marked.contains(literal);
    }

    /** Returns the marked one of two equal literals, or null if neither is marked or they are not equal. */
    public @Nullable Object markedOneOf(Object first, Object second) {
        Object found = isMarked(first) ? first : isMarked(second) ? second : null;
        return found != null && areEqualLiterals(first, second) ? found : null;
    }

    /** Most passes compare no literals, so a set is made only for its first item. */
    private static Set<Object> plus(Set<Object> set, Object literal) {
        Set<Object> larger = set.isEmpty() ? Collections.newSetFromMap(new IdentityHashMap<>(2)) : set;
        larger.add(literal);
        return larger;
    }

    private static boolean areEqualLiterals(Object first, Object second) {
        return ObjectForms.isValue(first) && ObjectParts.isEqual(first, second);
    }

    /** Returns whether every replay has but one object of this value, which thus needs no mark. */
    private static boolean isBuiltOnlyOnce(Object literal) {
        if (literal instanceof Integer || literal instanceof Long) {
            long number = ((Number) literal).longValue();
            return number == (byte) number;
        }
        return literal instanceof Boolean || literal instanceof Class || literal instanceof Enum;
    }
}
