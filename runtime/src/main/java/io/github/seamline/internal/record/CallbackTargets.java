package io.github.seamline.internal.record;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.CallbackProxy;
import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.GraphRecorder;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.TrackedObject;
import io.github.seamline.internal.graph.TypeTokens;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.state.TypeNames;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Knows the objects that inside code has handed out for outside code to call, and which of their methods count. */
final class CallbackTargets {
    /** The methods of an interface or abstract class, by name. Those of Object are no callbacks. */
    private static final ClassValue<Map<String, List<Method>>> METHODS = new ClassValue<Map<String, List<Method>>>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> !Modifier.isStatic(method.getModifiers()))
                    .filter(method -> !Arrays.asList("equals", "hashCode", "toString", "compareTo")
                            .contains(method.getName()))
                    .collect(Collectors.groupingBy(Method::getName));
        }
    };

    private static final List<String> PER_ITEM =
            Arrays.asList("RowMapper", "RowCallbackHandler", "ResultHandler", "Comparator");

    private final GraphRecorder objects;
    private final Boundary boundary;

    /** Each target, with the type that outside code knows it by. */
    private final IdentityHashMap<Object, Class<?>> targets = new IdentityHashMap<>(4);

    /** The code that has been handed out and not called back yet, with the call that it was handed to. */
    private final IdentityHashMap<Object, Callee> notRun = new IdentityHashMap<>(4);

    CallbackTargets(GraphRecorder objects, Boundary boundary) {
        this.objects = objects;
        this.boundary = boundary;
    }

    /** Stores an argument of an outside call. One that is only code is stored without its class and state. */
    @Nullable
    Object storeArgument(@Nullable Object argument, Callee callee, int index) throws ReflectiveOperationException {
        Class<?> declared = callee.parameter(index);
        if (argument == null
                || !Modifier.isAbstract(declared.getModifiers())
                || declared.isPrimitive()
                || declared.isArray()
                || argument instanceof Collection
                || argument instanceof Map
                || TypeTokens.isToken(argument.getClass())
                || objects.isCollaborator(argument)) {
            return objects.store(argument, declared, false);
        }
        Class<?> type = argument.getClass();
        boolean nameless = CallbackProxy.isProxy(argument) || TypeNames.isLambda(type) || type.isAnonymousClass();
        if (nameless || boundary.isInProject(type)) {
            targets.put(argument, declared);
            if (nameless || (isCodeType(declared) && !LiteralCodec.isLiteral(argument))) {
                // Code that is called for each row or pair does not run if there is none, and then nothing is lost.
                if (!callee.handsOff && PER_ITEM.stream().noneMatch(declared.getName()::endsWith)) {
                    notRun.put(argument, callee);
                }
                return objects.storeAs(argument, StoredKind.CALLBACK, declared.getName());
            }
        }
        return objects.store(argument, declared, false);
    }

    /** A getter of an object that is stored with its fields is no callback: the fields are compared already. */
    boolean isCallback(Object target, String method) {
        Class<?> declared = targets.isEmpty() ? null : targets.get(target);
        TrackedObject known = declared == null ? null : objects.find(target);
        List<Method> overloads = declared == null ? null : METHODS.get(declared).get(method);
        return overloads != null
                && ((known != null && known.kind() == StoredKind.CALLBACK)
                        || !overloads.stream().allMatch(CallbackTargets::isGetter));
    }

    void calledBack(Object target) {
        notRun.remove(target);
    }

    /** Returns a sentence for each piece of code that was handed out, and that was not seen to run. */
    SortedSet<String> notesOnCodeNotRun() {
        SortedSet<String> notes = new TreeSet<>();
        notRun.values()
                .forEach(
                        callee -> notes.add(
                                "the code that " + callee.name.brief() + " is given (" + callee.position()
                                        + ") was not seen to run on this thread during the pass, so a replay neither runs nor checks it"));
        return notes;
    }

    /** Returns a callback's name as the type that was handed out declares it, which is the same for a lambda and a class. */
    MethodName nameOf(Object target, MethodName entered) {
        Class<?> declared = targets.get(target);
        return declared == null ? entered : new MethodName(declared.getName(), entered.name, entered.parameters);
    }

    /** Returns whether a type is a library's interface with one method that does something, such as RowMapper. */
    private boolean isCodeType(Class<?> declared) {
        List<Method> toImplement = METHODS.get(declared).values().stream()
                .flatMap(List::stream)
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .collect(Collectors.toList());
        return !boundary.isInProject(declared)
                && toImplement.size() == 1
                && !isGetter(toImplement.get(0))
                && declared != Iterable.class;
    }

    private static boolean isGetter(Method method) {
        return method.getParameterCount() == 0 && method.getName().matches("(get|is)[A-Z].*");
    }
}
