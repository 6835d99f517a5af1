package io.github.seamline.internal.boundary;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.LazyAssociations;
import io.github.seamline.internal.spi.WatchedMember;
import io.github.seamline.internal.spi.Watcher;
import io.github.seamline.internal.state.Collaborators;
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules that part inside from outside for one region. A recording and its replays apply the same ones. */
public final class Boundary {
    /** Where a call goes. */
    public enum Crossing {
        INSIDE,
        /** It goes into a library, and is outside if it turns out to hand out a collaborator. */
        UNDECIDED,
        OUTSIDE
    }

    private static final ClassValue<Set<String>> SUPERTYPES = new ClassValue<Set<String>>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            return TypeNames.supertypes(type);
        }
    };

    public final SortedSet<String> outside;
    public final SortedSet<String> inside;
    public final Watcher watcher;

    /** For a class, the names of the methods that it has from a library, or null if all its code is the library's. */
    private final ClassValue<Optional<Set<String>>> libraryMethods = new ClassValue<Optional<Set<String>>>() {
        @Override
        protected Optional<Set<String>> computeValue(Class<?> type) {
            return watcher.isInProject(type) ? Optional.of(inheritedFromLibrary(type)) : Optional.empty();
        }
    };

    public Boundary(Collection<String> outside, Collection<String> inside, Watcher watcher) {
        this.outside = new TreeSet<>(outside);
        this.inside = new TreeSet<>(inside);
        this.watcher = watcher;
    }

    /** Returns whether a class is one of some types, given by name, or a subtype of one. */
    public static boolean isAny(Class<?> type, Set<String> names) {
        return !names.isEmpty() && !Collections.disjoint(SUPERTYPES.get(type), names);
    }

    /** Returns whether an object that came in, and that could be taken apart, is a collaborator. */
    public boolean isCollaborator(Object live) {
        Class<?> type = live.getClass();
        if (isAny(type, inside)) {
            return false;
        }
        return isAny(type, outside)
                || Collaborators.isCollaborator(live)
                || (!isInProject(type) && HeldCollaborators.existIn(live, this));
    }

    /** Returns whether an object that came in is a library's, and would not work if it were built from its fields. */
    public boolean cannotBeBuilt(Object live) {
        Class<?> type = live.getClass();
        return !isInProject(type) && !isAny(type, inside) && HeldCollaborators.needsWhatCannotBeBuilt(live, this);
    }

    /** Returns whether an object that did not come in is a library's collaborator, or one that the user named. */
    public boolean isMachinery(@Nullable Object live) {
        if (live == null
                || Jdk.isJdkClass(live.getClass())
                || isAny(live.getClass(), inside)
                || CallbackProxy.isProxy(live)) {
            return false;
        }
        return isAny(live.getClass(), outside) || (!isInProject(live.getClass()) && Collaborators.isCollaborator(live));
    }

    public boolean isInProject(Class<?> type) {
        return libraryMethods.get(type).isPresent();
    }

    /**
     * Returns where a call goes, as far as that can be told without its arguments.
     *
     * @param known tells the objects that have come in as collaborators
     */
    public Crossing ofTarget(
            Callee callee, @Nullable Object target, @Nullable Object subject, Predicate<Object> known) {
        String method = callee.name.name;
        if (target == null) {
            boolean instance = callee.member.kind != WatchedMember.MemberKind.STATIC_CALL && !callee.creates();
            return instance || callee.logger ? Crossing.INSIDE : ofStatic(callee);
        } else if (callee.owner() == ClassLoader.class && !isAny(target.getClass(), outside)) {
            // Code reaches one loader by many ways, such as a field and getClassLoader(), so a replay uses the real
            // one.
            return Crossing.INSIDE;
        } else if (known.test(target)) {
            boolean identity = method.equals("hashCode") || method.equals("equals");
            return identity || callee.logger ? Crossing.INSIDE : Crossing.OUTSIDE;
        } else if (callee.logger
                || callee.member.kind == WatchedMember.MemberKind.FIELD_ACCESS
                || isAny(target.getClass(), inside)) {
            return Crossing.INSIDE;
        } else if (callee.world || (isAny(target.getClass(), outside) && !isSame(target, subject))) {
            return Crossing.OUTSIDE;
        }
        return callee.ownCode && target.getClass() == callee.owner() ? Crossing.INSIDE : ofPlainTarget(callee, target);
    }

    /** Returns where a call goes whose target is neither a collaborator nor of a type that the region names. */
    private Crossing ofPlainTarget(Callee callee, Object target) {
        if (callee.indifferent && target.getClass().getClassLoader() == null) {
            return Crossing.INSIDE;
        }
        Optional<Set<String>> inherited = libraryMethods.get(target.getClass());
        if (inherited.isPresent()) {
            return inherited.get().contains(callee.name.name) ? Crossing.UNDECIDED : Crossing.INSIDE;
        }
        boolean ofJdk = callee.name.owner.startsWith("java.");
        boolean computes = callee.indifferent || (ofJdk && !callee.takesObjects() && Jdk.isJdkClass(target.getClass()));
        return computes
                        || TypeNames.isLambda(target.getClass())
                        || CallbackProxy.isProxy(target)
                        || LazyAssociations.isLazy(target.getClass())
                ? Crossing.INSIDE
                : Crossing.UNDECIDED;
    }

    /** Settles a call into a library that is given a collaborator: that code would call it where nobody watches. */
    public Crossing withArguments(
            Crossing crossing, Callee callee, @Nullable Object[] arguments, Predicate<Object> known) {
        boolean given = false;
        for (Object argument : arguments) {
            given |= argument != null && !(argument instanceof ClassLoader) && known.test(argument);
        }
        if (crossing != Crossing.UNDECIDED || callee.indifferent) {
            return crossing;
        } else if (callee.handsOut) {
            // With a collaborator to work on, it is a piece of inside code that has been extracted.
            return given ? Crossing.INSIDE : Crossing.UNDECIDED;
        }
        return given ? Crossing.OUTSIDE : crossing;
    }

    /** Returns whether a static method of the project is recorded, and not run, because it hands out a collaborator. */
    public static boolean handsOutCollaborator(Callee callee) {
        return callee.handsOut;
    }

    private Crossing ofStatic(Callee callee) {
        if (!inside.isEmpty() && !Collections.disjoint(callee.ownerTypes, inside)) {
            return Crossing.INSIDE;
        } else if (callee.world || (!outside.isEmpty() && !Collections.disjoint(callee.ownerTypes, outside))) {
            return Crossing.OUTSIDE;
        } else if (callee.handsOut
                || (callee.name.name.equals("forName") && callee.name.owner.equals("java.lang.Class"))) {
            return Crossing.UNDECIDED;
        }
        boolean computes = callee.ownerInProject
                || callee.indifferent
                || (callee.name.owner.startsWith("java.") && !callee.takesObjects());
        return computes ? Crossing.INSIDE : Crossing.UNDECIDED;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Object one, @Nullable Object other) {
        return one == other;
    }

    private Set<String> inheritedFromLibrary(Class<?> type) {
        Set<String> own = new HashSet<>();
        Set<String> inherited = new HashSet<>();
        Class<?> base = type;
        while (base != null && watcher.isInProject(base)) {
            base = base.getSuperclass();
        }
        try {
            for (Class<?> owner = type;
                    base != null && !Jdk.isJdkClass(base) && !Jdk.isJdkClass(owner);
                    owner = owner.getSuperclass()) {
                for (Method method : owner.getDeclaredMethods()) {
                    (watcher.isInProject(owner) ? own : inherited).add(method.getName());
                }
            }
        } catch (LinkageError ignored) {
            // A method names a class that is missing. What was found so far still holds.
        }
        inherited.removeAll(own);
        return inherited;
    }
}
