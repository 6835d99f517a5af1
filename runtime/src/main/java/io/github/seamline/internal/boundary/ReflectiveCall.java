package io.github.seamline.internal.boundary;

import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.spi.WatchedMember;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The call behind {@code Method.invoke} or {@code Constructor.newInstance}. It crosses a boundary just as the written call
 * would, so that a proxy which forwards to a collaborator can be recorded.
 */
public final class ReflectiveCall {
    public final WatchedMember member;
    public final @Nullable Object target;

    /** A copy of the arguments, each converted to its parameter's type. */
    public final @Nullable Object[] arguments;

    private ReflectiveCall(WatchedMember member, @Nullable Object target, @Nullable Object[] arguments) {
        this.member = member;
        this.target = target;
        this.arguments = arguments;
    }

    static boolean isMadeBy(WatchedMember member) {
        return (member.owner.equals("java.lang.reflect.Method") && member.name.equals("invoke"))
                || (member.owner.equals("java.lang.reflect.Constructor") && member.name.equals("newInstance"));
    }

    /**
     * Returns the call that reflection is about to make. Returns null if no boundary can concern that call, or if
     * reflection will refuse it.
     *
     * @param given the arguments of {@code invoke} or {@code newInstance}, the last of which is an array
     */
    public static @Nullable ReflectiveCall behind(Callee site, Executable callee, @Nullable Object[] given) {
        boolean hasTarget = callee instanceof Method && !Modifier.isStatic(callee.getModifiers());
        Object target = hasTarget ? given[0] : null;
        @Nullable Object[] arguments = converted((Object[]) given[given.length - 1], callee.getParameterTypes());
        if (arguments == null || (hasTarget && !callee.getDeclaringClass().isInstance(target))) {
            return null;
        }
        WatchedMember member = site.reflected.computeIfAbsent(callee, key -> asWritten(key, site.member));
        return WorldCalls.mayCross(member.owner, member.name) ? new ReflectiveCall(member, target, arguments) : null;
    }

    private static WatchedMember asWritten(Executable callee, WatchedMember site) {
        boolean isMethod = callee instanceof Method;
        WatchedMember.MemberKind kindOfMethod = Modifier.isStatic(callee.getModifiers())
                ? WatchedMember.MemberKind.STATIC_CALL
                : WatchedMember.MemberKind.INSTANCE_CALL;
        Class<?> result = isMethod ? ((Method) callee).getReturnType() : void.class;
        return new WatchedMember(
                isMethod ? kindOfMethod : WatchedMember.MemberKind.CONSTRUCTOR_CALL,
                callee.getDeclaringClass().getName(),
                isMethod ? callee.getName() : MethodName.NEW,
                MethodType.methodType(result, callee.getParameterTypes()).toMethodDescriptorString(),
                0,
                site.in,
                site.line);
    }

    /** Returns null if the arguments do not fit. */
    private static @Nullable Object @Nullable [] converted(@Nullable Object @Nullable [] given, Class<?>[] types) {
        if ((given == null ? 0 : given.length) != types.length) {
            return null;
        }
        @Nullable Object[] arguments = new Object[types.length];
        for (int i = 0; given != null && i < types.length; i++) {
            try {
                // Storing a value in an array checks it and widens it by the same rules as reflection.
                Object cell = Array.newInstance(types[i], 1);
                Array.set(cell, 0, given[i]);
                arguments[i] = Array.get(cell, 0);
            } catch (IllegalArgumentException | NullPointerException e) {
                return null;
            }
        }
        return arguments;
    }
}
