package io.github.seamline.internal.watch;

import io.github.seamline.internal.bridge.Watch;
import io.github.seamline.internal.spi.Activation;
import io.github.seamline.internal.spi.WatchListener;
import io.github.seamline.internal.spi.WatchedMember;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries the hits of one run of a watched method through the aspect's advice to the runtime. */
final class LiveWatch extends Watch {
    private enum WatchEvent {
        BEGIN,
        CALL,
        RETURNED,
        CAUGHT,
        FAILED,
        EXIT,
        READ,
        WRITE,
        REFERENCE
    }

    private static final @Nullable Object[] NONE = {};
    private static final int READ_WRITE_MODE = 2;

    private final WatchRegistry registry;
    private final Consumer<Watch> relay;
    private final WatchListener listener;

    /** Both are null in the one instance that only opens others. */
    private final @Nullable Activation activation;

    private final @Nullable WatchedMember method;

    private WatchEvent event = WatchEvent.BEGIN;
    private int number;
    private @Nullable Object value;
    private @Nullable Object target;
    private @Nullable Object[] arguments = NONE;
    private @Nullable Object outcome;
    private @Nullable Throwable thrownInstead;
    private boolean newArguments;
    private boolean calling;
    private boolean forked;
    private int fork;

    LiveWatch(WatchRegistry registry, Consumer<Watch> relay, WatchListener listener) {
        this.registry = registry;
        this.relay = relay;
        this.listener = listener;
        this.activation = null;
        this.method = null;
    }

    private LiveWatch(LiveWatch entrance, Activation activation, WatchedMember method) {
        this.registry = entrance.registry;
        this.relay = entrance.relay;
        this.listener = entrance.listener;
        this.activation = activation;
        this.method = method;
    }

    @Override
    protected @Nullable Watch open(@Nullable Object self, int entered) {
        WatchedMember member = registry.member(entered);
        Activation started = listener.enter(member, self);
        return started == null ? null : new LiveWatch(this, started, member);
    }

    @Override
    protected void guard(String action, @Nullable Object detail) {
        boolean onlyReads = detail instanceof Integer
                ? ((Integer) detail & READ_WRITE_MODE) == 0
                : detail instanceof Set && !opensToWrite((Set<?>) detail);
        if (!onlyReads) {
            listener.reachWorld(action);
        }
    }

    private static boolean opensToWrite(Set<?> options) {
        for (Object option : options) {
            if (StandardOpenOption.WRITE.equals(option) || StandardOpenOption.APPEND.equals(option)) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected boolean needsArguments() {
        return activation().wantsArguments();
    }

    @Override
    public void begin(@Nullable Object[] given) {
        arguments = given;
        send(WatchEvent.BEGIN, null);
    }

    @Override
    protected boolean select(@Nullable Object receiver, int callee) {
        number = callee;
        target = receiver;
        return activation().wants(registry.member(callee), receiver);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean call(@Nullable Object[] given) throws Throwable {
        arguments = given.clone();
        send(WatchEvent.CALL, null);
        Throwable thrown = thrownInstead;
        if (thrown != null) {
            thrownInstead = null;
            throw thrown;
        }
        newArguments = false;
        for (int i = 0; i < given.length; i++) {
            newArguments |= arguments[i] != given[i];
        }
        calling = outcome == Activation.PROCEED;
        return !calling;
    }

    @Override
    public @Nullable Object answer() {
        return outcome;
    }

    @Override
    public boolean hasNewArguments() {
        return newArguments;
    }

    @Override
    public @Nullable Object argument(int index) {
        return arguments[index];
    }

    @Override
    protected void afterCall(@Nullable Object result) {
        if (calling) {
            calling = false;
            send(WatchEvent.RETURNED, narrowed(result, registry.member(number)));
        }
    }

    @Override
    protected void leave(@Nullable Object result, int line) {
        settleFork();
        number = line;
        send(WatchEvent.EXIT, narrowed(result, Objects.requireNonNull(method)));
    }

    @Override
    protected void handle(Throwable thrown, boolean leaves) {
        settleFork();
        calling = false;
        send(leaves ? WatchEvent.FAILED : WatchEvent.CAUGHT, thrown);
    }

    @Override
    protected boolean access(@Nullable Object held, int field, boolean write) {
        number = field;
        send(write ? WatchEvent.WRITE : WatchEvent.READ, held);
        return outcome != Activation.PROCEED;
    }

    @Override
    protected Object refer(Object function, @Nullable Object receiver, int callee) {
        number = callee;
        target = receiver;
        send(WatchEvent.REFERENCE, function);
        return Objects.requireNonNull(outcome);
    }

    @Override
    protected boolean countsAsSame(Object first, Object second) {
        return activation().compare(first, second);
    }

    @Override
    protected void afterTypeTest(Object instance) {
        activation().passesTypeTest(instance);
    }

    @Override
    protected void beforeJump(int branch) {
        settleFork();
        fork = branch;
        forked = true;
    }

    @Override
    protected void afterJump() {
        forked = false;
        activation().branch(fork);
    }

    @Override
    protected void beforeSwitch(int key, int table) {
        activation().branch(registry.table(table).branchOf(key));
    }

    private void settleFork() {
        if (forked) {
            forked = false;
            activation().branch(~fork);
        }
    }

    private void send(WatchEvent hit, @Nullable Object carried) {
        event = hit;
        value = carried;
        relay.accept(this);
    }

    @Override
    public void dispatch() {
        Activation receiver = activation();
        switch (event) {
            case BEGIN:
                receiver.begin(arguments);
                break;
            case CALL:
                try {
                    outcome = receiver.call(registry.member(number), target, arguments);
                } catch (Throwable answer) {
                    thrownInstead = answer;
                }
                break;
            case RETURNED:
                receiver.returned(value);
                break;
            case CAUGHT:
                receiver.caught((Throwable) Objects.requireNonNull(value));
                break;
            case FAILED:
                receiver.fail((Throwable) Objects.requireNonNull(value));
                break;
            case EXIT:
                receiver.exit(value, number);
                break;
            case READ:
                outcome = receiver.readStatic(registry.member(number), value);
                break;
            case WRITE:
                outcome = receiver.writeStatic(registry.member(number), value) ? null : Activation.PROCEED;
                break;
            case REFERENCE:
                outcome = receiver.reference(registry.member(number), Objects.requireNonNull(value), target);
                break;
        }
    }

    private Activation activation() {
        return Objects.requireNonNull(activation);
    }

    /** Woven code passes each primitive result as a long or a double. This gives it its declared type again. */
    private static @Nullable Object narrowed(@Nullable Object result, WatchedMember of) {
        if (!(result instanceof Number) || of.descriptor.charAt(of.descriptor.length() - 2) != ')') {
            return result;
        }
        Number widened = (Number) result;
        switch (of.descriptor.charAt(of.descriptor.length() - 1)) {
            case 'Z':
                return widened.intValue() != 0;
            case 'B':
                return widened.byteValue();
            case 'S':
                return widened.shortValue();
            case 'C':
                return (char) widened.intValue();
            case 'I':
                return widened.intValue();
            case 'F':
                return widened.floatValue();
            default:
                return result;
        }
    }
}
