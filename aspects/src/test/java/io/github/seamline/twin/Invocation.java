package io.github.seamline.twin;

import io.github.seamline.twin.WrittenCall.Argument;
import io.github.seamline.twin.WrittenCall.Match;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One call in progress in a twin. The twin passes the receiver, each argument and the outcome through it, and it tells
 * the {@link Probe} what Seamline's points should see. The call begins when the last of its operands has passed.
 */
public final class Invocation {
    private static final Runnable SOME_LAMBDA = () -> {};

    /** The names of a class and of all that it extends or implements. */
    private static final ClassValue<Set<String>> SUPERTYPES = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            Set<String> names = new HashSet<>(Set.of(type.getName()));
            Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                    .forEach(supertype -> names.addAll(get(supertype)));
            return names;
        }
    };

    /** The calls of the twin that is running, by their numbers. */
    public static volatile List<WrittenCall> calls;

    private final WrittenCall call;
    private final Pending pending;
    private Object[] arguments;
    private Object target;
    private int next;
    private int missing;

    /** The call of an expression that has begun and not yet ended, if there is one. */
    public static final class Pending {
        private Invocation invocation;

        /** Ignores what an operator threw. */
        public void threw(Throwable thrown) {
            if (invocation != null) {
                invocation.end("threw", thrown);
            }
        }
    }

    /** The target is the implicit receiver, if there is one. */
    public Invocation(int number, Object target, Pending pending) {
        this.pending = pending;
        this.call = calls.get(number);
        this.target = target;
        this.arguments = new Object[call.arguments().size()];
        this.missing = call.reports();
        if (missing == 0) {
            begin();
        }
    }

    /** Lets a switch expression stand where Java wants a statement. */
    public static void drop(Object value) {}

    /** Makes the lambda that stands for a bound method reference. */
    public static <R, F> F bind(R receiver, Function<R, F> lambda) {
        return lambda.apply(Objects.requireNonNull(receiver));
    }

    public <T> T target(T value) {
        target = value;
        reported();
        return value;
    }

    public <T> T argument(T value) {
        while (call.arguments().get(next) != Argument.REPORTED) {
            next++;
        }
        arguments[next++] = value;
        reported();
        return value;
    }

    public <T> T returned(T value) {
        end("returned", value);
        return value;
    }

    private void reported() {
        if (--missing == 0) {
            begin();
        }
    }

    private void begin() {
        pending.invocation = this;
        for (int i = 0; i < arguments.length; i++) {
            if (call.arguments().get(i) == Argument.LAMBDA) {
                arguments[i] = SOME_LAMBDA;
            }
        }
        if (call.gathered() >= 0) {
            Object[] rest = Arrays.copyOfRange(arguments, call.gathered(), arguments.length);
            arguments = Arrays.copyOf(arguments, call.gathered() + 1);
            arguments[call.gathered()] = rest;
        }
        for (Match match : call.matches()) {
            if (counts(match)) {
                hit(match.callee().id(), call.method(), null);
            }
        }
    }

    private void end(String how, Object outcome) {
        pending.invocation = null;
        for (Match match : call.matches()) {
            if (counts(match) && !match.callee().isAny()) {
                hit(match.callee().id() + 1, how, outcome);
            }
        }
    }

    private boolean counts(Match match) {
        return !match.byTarget()
                || (target != null
                        && SUPERTYPES
                                .get(target.getClass())
                                .contains(match.callee().owner()));
    }

    private void hit(int id, String event, Object outcome) {
        Probe.Listener listener = Probe.listener;
        listener.hit(id, listener.wantsValues(id) ? Summary.ofCall(event, target, arguments, outcome) : null);
    }
}
