package io.github.seamline.internal.boundary;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.ObjectParts;
import io.github.seamline.internal.spi.WatchedMember;
import io.github.seamline.internal.spi.Watcher;
import io.github.seamline.internal.state.Collaborators;
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A static field that watched code uses. */
public final class StaticField {
    private static final Set<String> CACHES = new HashSet<>(Arrays.asList(
            "com.google.common.cache.Cache",
            "com.github.benmanes.caffeine.cache.Cache",
            "java.util.concurrent.ConcurrentMap"));

    private static final ClassValue<AtomicReference<Set<String>>> FILLED_FROM_WORLD =
            new ClassValue<AtomicReference<Set<String>>>() {
                @Override
                protected AtomicReference<Set<String>> computeValue(Class<?> type) {
                    return new AtomicReference<>();
                }
            };

    /** Its class and name, as a recording gives them. */
    public final String name;

    private final boolean recordable;
    private final boolean isFinal;
    private final Class<?> declaringClass;
    private final WatchedMember member;
    private final Class<?> type;

    private StaticField(WatchedMember member, Watcher watcher) {
        this.member = member;
        Field field = find(new ClassLookup(member.in.loader()).find(member.owner), member.name);
        declaringClass = field == null ? Object.class : field.getDeclaringClass();
        name = (field == null ? member.owner : declaringClass.getName()) + "." + member.name;
        recordable = field != null
                && watcher.isInProject(declaringClass)
                && !field.isEnumConstant()
                && !Collaborators.isLogger(field.getType());
        isFinal = field != null && Modifier.isFinal(field.getModifiers());
        type = field == null ? Object.class : field.getType();
    }

    public static StaticField of(WatchedMember member, Watcher watcher) {
        Object known = member.facts;
        if (!(known instanceof StaticField)) {
            known = new StaticField(member, watcher);
            member.facts = known;
        }
        return (StaticField) known;
    }

    /** Returns whether it is the project's, and neither a logger nor an enum constant. */
    public boolean isRecordable() {
        return recordable;
    }

    public Class<?> type() {
        return type;
    }

    /** Returns whether what the field holds is state, and thus an input, rather than a constant, which is code. */
    public boolean holdsState(@Nullable Object value, Boundary boundary) {
        if (!isFinal || isFilledFromWorld(boundary.watcher)) {
            return true;
        } else if (value == null
                || (LiteralCodec.isLiteral(value) && !Boundary.isAny(value.getClass(), boundary.outside))) {
            return false;
        }
        Class<?> held = value.getClass();
        if (TypeNames.isLambda(held)
                || CallbackProxy.isProxy(value)
                || (held.isAnonymousClass() && !(value instanceof ThreadLocal) && !(value instanceof Map))) {
            return false;
        } else if (boundary.watcher.isMutated(member.owner, member.name)
                || boundary.watcher.isMutated(declaringClass.getName(), member.name)) {
            // A formatter is set up again before each use, and is no state.
            return !(value instanceof java.text.Format);
        } else if (Jdk.isJdkClass(held)) {
            return value instanceof Random
                    || held.getName().startsWith("java.util.concurrent.")
                    || (value instanceof Map && ObjectParts.isEmpty(value))
                    || (value instanceof Collection && ObjectParts.isEmpty(value))
                    || Collaborators.isCollaborator(value);
        }
        // A singleton of the project may have been changed through its methods, and a cache fills itself when it is
        // read.
        return boundary.isCollaborator(value)
                || Boundary.isAny(held, CACHES)
                || (boundary.isInProject(held) && ObjectParts.canChange(value));
    }

    private boolean isFilledFromWorld(Watcher watcher) {
        AtomicReference<Set<String>> known = FILLED_FROM_WORLD.get(declaringClass);
        if (known.get() == null) {
            known.set(watcher.fieldsFilledFromWorld(declaringClass));
        }
        return Objects.requireNonNull(known.get()).contains(member.name);
    }

    private static @Nullable Field find(@Nullable Class<?> type, String name) {
        if (type == null) {
            return null;
        }
        try {
            return type.getDeclaredField(name);
        } catch (NoSuchFieldException e) {
            return find(type.getSuperclass(), name);
        } catch (LinkageError e) {
            return null;
        }
    }
}
