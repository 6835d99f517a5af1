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
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A static field that watched code uses. */
public final class StaticField {
    private static final Set<String> CACHES = new HashSet<>(Arrays.asList(
            "com.google.common.cache.Cache",
            "com.github.benmanes.caffeine.cache.Cache",
            "java.util.concurrent.ConcurrentMap"));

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
        if (!isFinal || isInputFromWorld(boundary)) {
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
        // A cache fills itself when it is read, and a singleton of the project may be changed through its methods.
        return boundary.isCollaborator(value)
                || Boundary.isAny(held, CACHES)
                || (boundary.isInProject(held) && ObjectParts.canChange(value));
    }

    /** Returns whether it is final, and yet its initialiser takes it from the world. */
    public boolean comesFromWorld(Watcher watcher) {
        return isFinal && ConstantOrigins.of(declaringClass, watcher).fromWorld.contains(member.name);
    }

    /**
     * A constant from the clock or chance never has its recorded value again, so it is an input. One from the environment often
     * has, and may be computed in a way that a replay should check, so it is an input only if its class is outside.
     */
    private boolean isInputFromWorld(Boundary boundary) {
        ConstantOrigins origins = ConstantOrigins.of(declaringClass, boundary.watcher);
        return origins.fromWorld.contains(member.name)
                && (origins.fromClockOrChance.contains(member.name)
                        || Boundary.isAny(declaringClass, boundary.outside));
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
