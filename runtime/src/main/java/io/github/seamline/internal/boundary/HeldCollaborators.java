package io.github.seamline.internal.boundary;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.ObjectParts;
import io.github.seamline.internal.state.Collaborators;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a library's object holds a collaborator, which it would call from code that is not watched. It may
 * hold it by way of other objects of libraries, as the steps of a fluent query do.
 */
final class HeldCollaborators {
    /** How many objects are searched, nearest first. */
    private static final int MOST_HOLDERS = 32;

    /** Whether a class, such as an exception or a common collection, never calls what it holds. */
    private static final ClassValue<Boolean> ONLY_HOLDS = new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Throwable.class.isAssignableFrom(type) || WorldCalls.isIndifferentToCollaborators(type.getName());
        }
    };

    private HeldCollaborators() {}

    @SuppressWarnings("ReferenceEquality")
    static boolean existIn(Object live, Boundary boundary) {
        List<Object> holders = new ArrayList<>();
        holders.add(live);
        for (int i = 0; i < holders.size(); i++) {
            for (Object part : calledBy(holders.get(i))) {
                if (part == null || isOfJdk(part)) {
                    continue;
                }
                if (Boundary.isAny(part.getClass(), boundary.outside) || Collaborators.isCollaborator(part)) {
                    return true;
                }
                if (holders.size() < MOST_HOLDERS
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
