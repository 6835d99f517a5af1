package io.github.seamline.internal.state;

import java.net.InetSocketAddress;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the values of which format 1 leaves data out, so that a test with such a file can name their paths. */
public final class Format1Gaps {

    private Format1Gaps() {}

    /** Returns whether the text of format 1 lacks some of what a value holds. */
    public static boolean leavesDataOut(@Nullable Object value) {
        if (value instanceof FrozenObject) {
            return ((FrozenObject) value).leavesDataOut;
        } else if (value instanceof InetSocketAddress || (value != null && Literals.isQualifiedName(value))) {
            return !Format1Literals.of(value).equals(Literals.of(value));
        } else if (value instanceof Locale) {
            return value.toString().isEmpty() && !value.equals(Locale.ROOT);
        }
        // These were only their toString in format 1. What that lacks, such as a zone, format 2 shows as their parts.
        boolean viewed = value instanceof DateTimeFormatter
                || (value != null && value.getClass().getName().startsWith("org.joda.time."));
        return viewed && hasParts(value);
    }

    private static boolean hasParts(@Nullable Object value) {
        Budget budget = new Budget("A value");
        budget.expectFormat1(false);
        Object frozen = Freezer.freeze(value, budget);
        return frozen instanceof FrozenObject && !((FrozenObject) frozen).isLeaf();
    }

    /**
     * Marks a node of format 1 that is just a title where format 2 shows more, or that hides lazy fields.
     *
     * @param now the same object in format 2, which {@code view} has read
     */
    static void note(@Nullable Object old, @Nullable FrozenObject now, ObjectReader view) {
        if (!(old instanceof FrozenObject) || OpaqueShape.isInfrastructure(view)) {
            return;
        }
        FrozenObject node = (FrozenObject) old;
        if (now == null) {
            // Format 2 shows a view of something around this object, such as the entries of the cache that owns it.
            node.leavesDataOut = node.shape.isOpaque();
        } else if (node.shape instanceof ObjectShape) {
            node.leavesDataOut = EnhancedEntities.hasUnloadedState(now);
        } else {
            boolean hasMoreParts =
                    now.shape.firstItem() - now.shape.hidden() > node.shape.firstItem() - node.shape.hidden();
            node.leavesDataOut =
                    hasMoreParts || (node.shape.isOpaque() && !node.title().equals(now.title()));
        }
    }
}
