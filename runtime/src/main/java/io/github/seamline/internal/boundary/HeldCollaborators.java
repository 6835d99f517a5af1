package io.github.seamline.internal.boundary;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.ObjectParts;
import io.github.seamline.internal.state.Collaborators;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a library's object holds a collaborator, which it would call from code that is not watched. It may
 * hold it by way of other objects of libraries, as the steps of a fluent query do.
 */
final class HeldCollaborators {
    /** How many objects are searched, nearest first. */
    private static final int MOST_HOLDERS = 32;

    /** Whether a class, such as an exception or a common collection, never calls the items that it holds. */
    private static final ClassValue<Boolean> ONLY_HOLDS = new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Throwable.class.isAssignableFrom(type) || WorldCalls.isIndifferentToCollaborators(type.getName());
        }
    };

    private HeldCollaborators() {}

    /** Returns whether it holds an object that is a collaborator wherever it is met. */
    static boolean existIn(Object live, Boundary boundary) {
        return anyPart(
                live,
                boundary,
                part -> !isOfJdk(part)
                        && (Boundary.isAny(part.getClass(), boundary.outside) || Collaborators.isCollaborator(part)));
    }

    /**
     * Returns whether it works with a part that a replay cannot build, as a cache does with its locks and a lazy map with its
     * function. Built around a stand-in for that part, it would fail at the first use.
     */
    static boolean needsWhatCannotBeBuilt(Object live, Boundary boundary) {
        return !(live instanceof Throwable)
                && (ObjectParts.holdsFunction(live) || anyPart(live, boundary, HeldCollaborators::isMachinePart));
    }

    private static boolean isMachinePart(Object part) {
        return part instanceof Lock
                || part instanceof ReadWriteLock
                || part instanceof Random
                || part instanceof Executor;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean anyPart(Object live, Boundary boundary, Predicate<Object> sought) {
        List<Object> holders = new ArrayList<>();
        holders.add(live);
        for (int i = 0; i < holders.size(); i++) {
            for (Object part : calledBy(holders.get(i))) {
                if (part == null) {
                    continue;
                }
                if (sought.test(part)) {
                    return true;
                }
                if (holders.size() < MOST_HOLDERS
                        && !isOfJdk(part)
                        && !boundary.isInProject(part.getClass())
                        && holders.stream().noneMatch(holder -> holder == part)) {
                    holders.add(part);
                }
            }
        }
        return false;
    }

    private static @Nullable Object[] calledBy(Object holder) {
        return ONLY_HOLDS.get(holder.getClass()) ? new Object[0] : ObjectParts.partsOfData(holder);
    }

    /** A proxy's class may count as the JDK's, but it stands for somebody's bean. Only an annotation does not. */
    private static boolean isOfJdk(Object part) {
        return part instanceof Proxy ? part instanceof Annotation : Jdk.isJdkClass(part.getClass());
    }
}
