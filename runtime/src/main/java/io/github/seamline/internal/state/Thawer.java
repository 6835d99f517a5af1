package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes real objects from frozen ones. An object is filled before it is put into a set or map, so that its hash code is
 * final by then, as far as cycles allow.
 */
public final class Thawer {
    private final String subject;
    private final @Nullable Object[] copies;

    private Thawer(String subject, int idLimit) {
        this.subject = subject;
        this.copies = new Object[idLimit];
    }

    /**
     * Returns a new copy of a frozen value.
     *
     * @param subject what is copied, for a refusal
     */
    public static Object thaw(FrozenObject root, String subject) {
        if (root.shape.sharesMutableOriginal()) {
            throw refusal(subject, root, "its data is private to the JDK or a library", null);
        }
        CycleGroups groups = new CycleGroups(new Object[] {root}, true);
        Thawer thawer = new Thawer(subject, groups.idLimit());
        List<FrozenObject> nodes = groups.nodes();
        for (int start = 0; start < nodes.size(); start = groups.end(start)) {
            thawer.thawGroup(nodes.subList(start, groups.end(start)));
        }
        return Objects.requireNonNull(thawer.copies[root.id]);
    }

    private void thawGroup(List<FrozenObject> group) {
        for (FrozenObject node : group) {
            if (!node.shape.isBuiltFromParts()) {
                run(node, () -> copies[node.id] = node.shape.create(node, FrozenObject.NO_PARTS));
            }
        }
        List<FrozenObject> waiting = group;
        while (!waiting.isEmpty()) {
            waiting = assemble(waiting);
        }
        List<FrozenObject> hashed = new ArrayList<>();
        for (FrozenObject node : group) {
            if (node.shape.items() != Shape.Items.ORDERED) {
                hashed.add(node);
            }
        }
        if (group.size() > 1 && hashed.size() > 1) {
            prefill(hashed);
        }
        for (FrozenObject node : hashed) {
            run(node, () -> addItems(node));
        }
        for (FrozenObject node : group) {
            if (node.shape.isBuiltFromParts()) {
                run(node, () -> node.shape.fill(copyOf(node), node, partsOf(node)));
            }
        }
    }

    /** Fills what can be filled, then builds what can be built, and returns the nodes that still wait for a part. */
    private List<FrozenObject> assemble(List<FrozenObject> nodes) {
        List<FrozenObject> waiting = new ArrayList<>();
        for (FrozenObject node : nodes) {
            if (node.shape.isBuiltFromParts() || !hasAllParts(node)) {
                waiting.add(node);
            } else {
                fill(node);
            }
        }
        List<FrozenObject> rest = new ArrayList<>();
        for (FrozenObject node : waiting) {
            if (!hasAllParts(node)) {
                rest.add(node);
            } else if (node.shape.isBuiltFromParts()) {
                run(node, () -> copies[node.id] = node.shape.create(node, partsOf(node)));
            } else {
                fill(node);
            }
        }
        if (rest.size() == nodes.size()) {
            throw refusal(subject, rest.get(0), "it is immutable and holds itself", null);
        }
        return rest;
    }

    private void fill(FrozenObject node) {
        run(node, () -> {
            @Nullable Object[] parts = partsOf(node);
            node.shape.fill(copyOf(node), node, parts);
            if (node.shape.items() == Shape.Items.ORDERED) {
                node.shape.addItems(copyOf(node), parts);
            }
        });
    }

    /**
     * Fills the sets and maps of a cycle a first time. The hash code of an element of one set may depend on the
     * contents of another, so they are all filled again afterwards.
     */
    private void prefill(List<FrozenObject> hashed) {
        for (FrozenObject node : hashed) {
            try {
                addItems(node);
            } catch (ReflectiveOperationException | RuntimeException ignored) {
                // If the second pass fails too, that is reported.
            }
        }
    }

    private void addItems(FrozenObject node) throws ReflectiveOperationException {
        Object copy = copyOf(node);
        if (node.shape instanceof ContainerShape && TypeNames.isJdk(copy.getClass())) {
            if (copy instanceof Map) {
                ((Map<?, ?>) copy).clear();
            } else {
                ((Collection<?>) copy).clear();
            }
        } else if (node.shape instanceof ContainerShape
                && !(copy instanceof Map || copy instanceof Set)
                && !((Collection<?>) copy).isEmpty()) {
            return;
        }
        node.shape.addItems(copy, partsOf(node));
    }

    private boolean hasAllParts(FrozenObject node) {
        for (int i = 0; i < node.shape.copiedParts(node); i++) {
            Object part = node.parts[i];
            if (part instanceof FrozenObject && copies[((FrozenObject) part).id] == null) {
                return false;
            }
        }
        return true;
    }

    private Object copyOf(FrozenObject node) {
        return Objects.requireNonNull(copies[node.id]);
    }

    private @Nullable Object[] partsOf(FrozenObject node) {
        @Nullable Object[] parts = Arrays.copyOf(node.parts, node.shape.copiedParts(node));
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] instanceof FrozenObject) {
                parts[i] = copies[((FrozenObject) parts[i]).id];
            }
        }
        return parts;
    }

    private void run(FrozenObject node, CopyAction action) {
        try {
            action.run();
        } catch (InstantiationException e) {
            throw refusal(subject, node, String.valueOf(e.getMessage()), e);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            throw refusal(subject, node, "rebuilding it threw " + cause, cause);
        }
    }

    private static SeamlineException refusal(
            String subject, FrozenObject node, String reason, @Nullable Throwable cause) {
        return new SeamlineException(
                "Cannot copy " + subject + ", because of its " + node.title() + ": " + reason
                        + ". Use live(...) for the object itself, or read what you need at the hit with evalAt.",
                cause);
    }

    private interface CopyAction {
        void run() throws ReflectiveOperationException;
    }
}
