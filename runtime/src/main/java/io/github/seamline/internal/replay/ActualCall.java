package io.github.seamline.internal.replay;

import io.github.seamline.internal.boundary.Callee;
import io.github.seamline.internal.graph.GraphComparison;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.ValuePath;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.RecordedCall;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An outside call that today's code makes, and how it compares with recorded ones. */
final class ActualCall {
    final Callee callee;
    private final @Nullable Object target;
    private final @Nullable Object[] arguments;
    private final ReplayedValues values;

    ActualCall(Callee callee, @Nullable Object target, @Nullable Object[] arguments, ReplayedValues values) {
        this.callee = callee;
        this.target = target;
        this.arguments = arguments;
        this.values = values;
    }

    /** Returns whether a recorded call is one of the same method, and of the same collaborator if there is one. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasCalleeOf(RecordedCall call) {
        MethodName recorded = call.callee;
        Object recordedTarget = call.start.values.get(Handover.TARGET);
        if (!recorded.name.equals(callee.name.name)
                || recorded.parameters.size() != arguments.length
                || (recordedTarget == null) != (target == null)) {
            return false;
        } else if (values.isCollaborator(recordedTarget)
                && values.bindings.get((ObjectId) Objects.requireNonNull(recordedTarget)) != target) {
            return false;
        } else if (recorded.equals(callee.name)) {
            return true;
        }
        // The code may know the target by another type now, in which a generic method has other parameter types.
        Class<?> owner = values.classes.find(recorded.owner);
        boolean sameMethod =
                target != null || (owner != null && !callee.creates() && areRelated(owner, callee.owner()));
        for (int i = 0; i < arguments.length && sameMethod; i++) {
            Class<?> parameter = values.classes.find(recorded.parameters.get(i));
            sameMethod = parameter != null
                    && (recorded.owner.equals(callee.name.owner)
                            ? parameter == callee.parameter(i)
                            : areRelated(parameter, callee.parameter(i)));
        }
        return sameMethod;
    }

    private static boolean areRelated(Class<?> one, Class<?> other) {
        return one.isAssignableFrom(other) || other.isAssignableFrom(one);
    }

    /** Compares the target and arguments with those of a recorded call of the same method. */
    GraphComparison compareWith(RecordedCall call) throws ReflectiveOperationException {
        Map<String, @Nullable Object> actual = new LinkedHashMap<>();
        if (target != null) {
            actual.put(Handover.TARGET, target);
        }
        for (int i = 0; i < arguments.length; i++) {
            actual.put(Handover.argument(i), arguments[i]);
        }
        actual.putAll(values.staticsLeftFor(call));
        return values.compare(call, call.start, actual);
    }

    /** Returns the call for a message. It names its target too if that is all that sets it apart from a recorded one. */
    String describe(@Nullable RecordedCall beside) throws ReflectiveOperationException {
        StringJoiner text = new StringJoiner(", ", callee.name.brief() + "(", ")");
        for (Object argument : arguments) {
            text.add(values.describe(argument));
        }
        if (beside == null || hasCalleeOf(beside) || !beside.callee.name.equals(callee.name.name)) {
            return text.toString();
        }
        ValuePath path = values.bindings.wayIn(values.bindings.idOf(target));
        if (path != null && beside.callee.parameters.equals(callee.name.parameters)) {
            return text + " on " + path;
        }
        return beside.callee.brief().equals(callee.name.brief()) ? text + ", which is " + callee.name : text.toString();
    }
}
