package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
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

    /** Memory is reported to the budget in portions of this size, since the budget is shared between threads. */
    private static final int PORTION = 1 << 16;

    private final Budget budget;
    private final InfrastructureInstances instances;
    private final IdentityTable seen = new IdentityTable();
    private final List<FrozenObject> nodes = new ArrayList<>();

    /** Set only while freezing for format 1: the freezer that has frozen the same values for format 2. */
    private final @Nullable Freezer current;

    private @Nullable Boolean mocksExist;
    private @Nullable Object mutex;
    private boolean differsFromFormat1;
    private long charged;
    private long retained;

    private Freezer(Budget budget, InfrastructureInstances instances, @Nullable Freezer current) {
        this.current = current;
        this.budget = budget;
        this.instances = instances;
    }

    /** Returns the frozen form of each value. Objects that the values share stay shared. */
    public static @Nullable Object[] freeze(
            @Nullable Object[] values, Budget budget, InfrastructureInstances instances) {
        try {
            Freezer freezer = new Freezer(budget, instances, null);
            @Nullable Object[] frozen = freezer.freezeAll(values);
            if (freezer.differsFromFormat1) {
                freezer.addFormat1(values, frozen);
            }
            return frozen;
        } catch (OutOfMemoryError e) {
            throw budget.outOfMemory();
        }
    }

    /** Returns the frozen form of one value. */
    public static @Nullable Object freeze(@Nullable Object value, Budget budget) {
        return freeze(new @Nullable Object[] {value}, budget, new InfrastructureInstances())[0];
    }

    private void addFormat1(@Nullable Object[] values, @Nullable Object[] frozen) {
        Budget separate = budget.forFormat1();
        if (separate == null) {
            return;
        }
        try {
            @Nullable Object[] old = new Freezer(separate, instances, this).freezeAll(values);
            for (int i = 0; i < old.length; i++) {
                if (frozen[i] instanceof FrozenObject) {
                    ((FrozenObject) frozen[i]).inFormat1 = old[i];
                }
            }
        } catch (SeamlineException tooLarge) {
            // Format 1 had the same limits, so no file of that format holds this capture.
            budget.expectFormat1(false);
        }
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
        report();
        return frozen;
    }

    private void freezeParts(FrozenObject node) {
        @Nullable Object[] parts = node.parts;
        if (parts.length > 1000 && parts[parts.length - 1] != null && !isPlain(parts[parts.length - 1].getClass())) {
            seen.expect(parts.length);
        }
        for (int part = node.shape.layout().unfollowed; part < parts.length; part++) {
            Object live = parts[part];
            if (live == null || isCommon(live)) {
                retained += BOX_BYTES + (live instanceof String ? ((String) live).length() : 0);
            } else {
                parts[part] = visit(live);
            }
        }
        if (retained > PORTION) {
            report();
        }
    }

    private void report() {
        budget.charge(charged);
        // Strings and boxes are not copied, so they are not charged. Keeping them alive can still fill the heap.
        budget.retain(Math.min(retained, 1 << 22));
        charged = 0;
        retained = 0;
    }

    /** Freezes one object, and leaves its parts for later. */
    @Nullable
    Object visit(@Nullable Object live) {
        if (live == null || isCommon(live) || live instanceof FrozenObject) {
            return live;
        }
        FrozenObject known = seen.get(live);
        if (known != null) {
            known.shared = true;
            return known;
        }
        Object frozen = read(live);
        if (frozen instanceof FrozenObject) {
            seen.add(live, (FrozenObject) frozen);
        }
        return frozen;
    }

    /** Freezes a container that other threads change only while they hold this monitor. */
    @Nullable
    Object visitGuardedBy(Object monitor, Object container) {
        Object outer = mutex;
        mutex = outer != null ? outer : monitor;
        try {
            return visit(container);
        } finally {
            mutex = outer;
        }
    }

    /** Returns the monitor that guards the container being read, or null. */
    @Nullable
    Object mutex() {
        return mutex;
    }

    boolean isFormat1() {
        return current != null;
    }

    /** Notes that format 1 shows the object being read differently. */
    void differsFromFormat1() {
        differsFromFormat1 = true;
    }

    /** Returns whether the objects of a class are kept as they are, without any look at rules or readers. */
    static boolean isPlain(Class<?> type) {
        return type == String.class
                || Enum.class.isAssignableFrom(type)
                || MethodType.methodType(type).hasWrappers();
    }

    private static boolean isCommon(Object live) {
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
            ObjectReader byInstance = instances.readerOf(live, mocksExist);
            ObjectReader view = live instanceof View ? ViewReader.NESTED : Views.of(live.getClass());
            if (view != null && goesBefore(byInstance, live.getClass())) {
                if (current == null) {
                    differsFromFormat1 = true;
                    return view.read(live, this);
                }
                Object old = (byInstance != null ? byInstance : ObjectReaders.of(live.getClass())).read(live, this);
                Format1Gaps.note(old, current.seen.get(live), view);
                return old;
            }
            return (byInstance != null ? byInstance : ObjectReaders.of(live.getClass())).read(live, this);
        } catch (SeamlineException e) {
            throw e;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | StackOverflowError e) {
            // A subList whose list has changed, for one. It must not break the code under test.
            return OpaqueShape.unreadable(live.getClass(), e).read(live, this);
        }
    }

    /** A mock is never viewed. A bean of a running context is viewed if it is a library's value or a declared type. */
    private static boolean goesBefore(@Nullable ObjectReader byInstance, Class<?> type) {
        if (byInstance == null) {
            return true;
        }
        return ((OpaqueShape) byInstance).title.startsWith("<bean ")
                && (ObjectReaders.of(type) instanceof ObjectShape
                        || DeclaredTypes.ofProject().isCollaborator(type) != null);
    }

    FrozenObject node(Shape shape, @Nullable Object[] parts, @Nullable Object state) {
        int fields = Math.min(parts.length, shape.firstItem());
        reserve(NODE_BYTES + 12L * fields);
        FrozenObject node = new FrozenObject(nodes.size(), shape, parts, state);
        nodes.add(node);
        return node;
    }

    /** Counts the memory of an array that is about to be allocated. */
    void reserve(long bytes) {
        charged += bytes;
        if (charged > PORTION) {
            report();
        }
    }
}
