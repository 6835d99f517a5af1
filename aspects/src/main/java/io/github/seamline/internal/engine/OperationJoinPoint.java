package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.bridge.Hit;
import io.github.seamline.internal.names.Fields;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.OperationLayout;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Variable;
import io.github.seamline.internal.spi.WatchedClass;
import io.github.seamline.internal.spi.WatchedMember;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The join point before a call or a field access. A call has a second one for the moment after it. The two share one
 * switch and one hit, and differ in which of the {@code $} names can be read and assigned.
 */
final class OperationJoinPoint extends LiveJoinPoint {
    final OperationLayout details;

    /** The join point after the call; for that one, the join point before it. */
    final OperationJoinPoint partner;

    private final List<Variable> variables;
    private final boolean isBeforeCall;

    /** The field that a read reads, once it has been looked up. It is held weakly, so that its class can be unloaded. */
    private volatile WeakReference<Field> field = new WeakReference<>(null);

    OperationJoinPoint(JoinPointLayout layout) {
        this(layout, null);
    }

    private OperationJoinPoint(JoinPointLayout layout, @Nullable OperationJoinPoint before) {
        super(layout);
        this.details = Objects.requireNonNull(layout.operation);
        this.variables = new ArrayList<>(layout.variables);
        if (details.result >= 0) {
            Variable result = variables.get(details.result);
            variables.set(
                    details.result,
                    new Variable(result.name, details.answerDescriptor, null, result.whyUnwritable, false));
        }
        if (details.isCall) {
            addOutcome(before != null);
        }
        this.isBeforeCall = details.isCall && before == null;
        this.partner = before != null ? before : new OperationJoinPoint(layout, this);
    }

    /** Adds {@code $thrown} behind the layout's variables, and says which names mean nothing at this moment. */
    private void addOutcome(boolean isAfter) {
        String tooEarly = isAfter ? null : "the call has not been made yet, so only afterCall(...) has it";
        variables.add(new Variable(
                Variable.THROWN, "Ljava/lang/Throwable;", tooEarly, "only throwAt replaces what a call throws", false));
        if (details.result < 0) {
            variables.add(new Variable(
                    Variable.RESULT, "V", "the callee returns nothing", "the callee returns nothing", false));
        } else if (!isAfter) {
            variables.set(
                    details.result, new Variable(Variable.RESULT, details.answerDescriptor, tooEarly, tooEarly, false));
        }
        for (int i = 0; isAfter && i < variables.size(); i++) {
            Variable argument = variables.get(i);
            if (!argument.isLocal && Character.isDigit(argument.name.charAt(1))) {
                variables.set(
                        i,
                        new Variable(
                                argument.name,
                                argument.descriptor,
                                null,
                                "the call has been made, so only call(...) can change it",
                                false));
            }
        }
    }

    /** Reads the field that this join point stands before. The woven code has not read it, since it may be left out. */
    @Nullable
    Object readField(Class<?> reader, @Nullable Object target) {
        String member = Objects.requireNonNull(details.fieldToRead);
        int dot = member.lastIndexOf('.');
        try {
            Class<?> owner = Class.forName(member.substring(0, dot), false, reader.getClassLoader());
            Field known = field.get();
            if (known == null || !known.getDeclaringClass().isAssignableFrom(owner)) {
                known = Jdk.accessible(Objects.requireNonNull(Fields.nearest(owner, member.substring(dot + 1))));
                field = new WeakReference<>(known);
            }
            return known.get(target);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new SeamlineException(
                    "Cannot read '$value': " + member + " cannot be read (" + e
                            + "). Answer the read without using its value.",
                    e);
        }
    }

    @Override
    public Hit open(Class<?> declaringClass) {
        return new LiveOperationHit(this, declaringClass);
    }

    @Override
    boolean isArmed() {
        return receiver != null || partner.receiver != null;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Both join points lock their shared switch.
    public void arm(@Nullable Consumer<Arrival> newReceiver) {
        synchronized (joinPointSwitch) {
            receiver = newReceiver;
            joinPointSwitch.set(isArmed() ? LiveJoinPoint.of(layout) : null);
        }
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public @Nullable WatchedMember callAhead(Class<?> in) {
        if (!isBeforeCall) {
            return null;
        }
        WatchedMember.MemberKind kind =
                details.target >= 0 ? WatchedMember.MemberKind.INSTANCE_CALL : WatchedMember.MemberKind.STATIC_CALL;
        return new WatchedMember(
                details.name.equals("new") ? WatchedMember.MemberKind.CONSTRUCTOR_CALL : kind,
                details.owner,
                details.name,
                details.descriptor,
                0,
                new WatchedClass(in.getName(), null, in.getClassLoader()),
                details.line);
    }

    @Override
    public String answerDescriptor() {
        return details.answerDescriptor;
    }

    @Override
    public @Nullable String whyNoAnswer() {
        return details.result >= 0 && layout.variables.get(details.result).whyUnwritable != null
                ? "The calling class has no access to the type of the result, so its code cannot take one from a test. Use throwAt or returnAt, or answer a call further out."
                : null;
    }
}
