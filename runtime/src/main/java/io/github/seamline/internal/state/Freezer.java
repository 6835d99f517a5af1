package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Freezes the values of one moment into nodes. It never recurses, and never calls {@code equals}, {@code hashCode},
 * {@code toString} or a getter of the program's own classes, so the program cannot tell that it ran.
 */
public final class Freezer {
    private static final int MAX_DEPTH = 1_000_000;
    private static final int NODE_BYTES = 48;
    private static final int BOX_BYTES = 16;

    private final Budget budget;
    private final InfrastructureInstances instances;
    private final IdentityHashMap<Object, FrozenObject> seen = new IdentityHashMap<>(8);
    private final List<FrozenObject> nodes = new ArrayList<>();
    private @Nullable Boolean mocksExist;

    private Freezer(Budget budget, InfrastructureInstances instances) {
        this.budget = budget;
        this.instances = instances;
    }

    /** Returns the frozen form of each value. Objects that the values share stay shared. */
    public static @Nullable Object[] freeze(
            @Nullable Object[] values, Budget budget, InfrastructureInstances instances) {
        try {
            return new Freezer(budget, instances).freezeAll(values);
        } catch (OutOfMemoryError e) {
            throw budget.outOfMemory();
        }
    }

    /** Returns the frozen form of one value. */
    public static @Nullable Object freeze(@Nullable Object value, Budget budget) {
        return freeze(new @Nullable Object[] {value}, budget, new InfrastructureInstances())[0];
    }

    private @Nullable Object[] freezeAll(@Nullable Object[] values) {
        @Nullable Object[] frozen = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            frozen[i] = visit(values[i]);
        }
        int depth = 0;
        int endOfLevel = 0;
        for (int next = 0; next < nodes.size(); next++) {
            if (next == endOfLevel) {
                endOfLevel = nodes.size();
                if (++depth > MAX_DEPTH) {
                    throw budget.exceeded("is nested deeper than the limit of 1,000,000 objects");
                }
            }
            freezeParts(nodes.get(next));
        }
        for (FrozenObject node : nodes) {
            for (int part = 0; part < node.shape.layout().unfollowed; part++) {
                FrozenObject enclosing = seen.get(node.parts[part]);
                if (enclosing != null) {
                    node.parts[part] = enclosing;
                }
            }
        }
        return frozen;
    }

    private void freezeParts(FrozenObject node) {
        long retained = 0;
        for (int part = node.shape.layout().unfollowed; part < node.parts.length; part++) {
            Object frozen = visit(node.parts[part]);
            node.parts[part] = frozen;
            if (frozen != null && !(frozen instanceof FrozenObject)) {
                retained += BOX_BYTES + (frozen instanceof String ? ((String) frozen).length() : 0);
            }
        }
        // Strings and boxes are not copied, so they are not charged. Keeping them alive can still fill the heap.
        budget.retain(Math.min(retained, 1 << 22));
    }

    /** Freezes one object, and leaves its parts for later. */
    @Nullable
    Object visit(@Nullable Object live) {
        if (live == null || isPlain(live) || live instanceof FrozenObject) {
            return live;
        }
        FrozenObject known = seen.get(live);
        if (known != null) {
            return known;
        }
        Object frozen = read(live);
        if (frozen instanceof FrozenObject) {
            seen.put(live, (FrozenObject) frozen);
        }
        return frozen;
    }

    private static boolean isPlain(Object live) {
        return live instanceof String
                || live instanceof Integer
                || live instanceof Double
                || live instanceof Long
                || live instanceof Boolean
                || live instanceof Enum;
    }

    private @Nullable Object read(Object live) {
        if (mocksExist == null) {
            mocksExist = InlineMocks.exist();
        }
        try {
            ObjectReader reader = instances.readerOf(live, mocksExist);
            return (reader != null ? reader : ObjectReaders.of(live.getClass())).read(live, this);
        } catch (SeamlineException e) {
            throw e;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | StackOverflowError e) {
            // A subList whose list has changed, for one. It must not break the code under test.
            return OpaqueShape.unreadable(live.getClass()).read(live, this);
        }
    }

    FrozenObject node(Shape shape, @Nullable Object[] parts, @Nullable Object state) {
        int fields = Math.min(parts.length, shape.firstItem());
        budget.charge(NODE_BYTES + 12L * fields);
        FrozenObject node = new FrozenObject(nodes.size(), shape, parts, state);
        nodes.add(node);
        return node;
    }

    /** Counts the memory of an array that is about to be allocated. */
    void reserve(long bytes) {
        budget.charge(bytes);
    }
}
