package io.github.seamline.internal.inject;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.scope.Failure;
import io.github.seamline.internal.scope.Revision;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Route;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The action of {@code gotoAt} and {@code skipAt}. */
public final class TakeJump extends Action {
    /** The verb that asked for a jump. */
    public enum JumpKind {
        FROM_ENTRY,
        BETWEEN_POINTS,
        SKIP
    }

    public final JumpKind kind;
    public final Route route;
    public final Supplies supplies;

    /**
     * The last successful check of the supplied variables, kept so that a loop does not repeat it. It needs no lock:
     * the object is immutable, and if two threads overwrite each other, the check only runs again.
     */
    private @Nullable Approval approval;

    public TakeJump(JumpKind kind, Route route, Supplies supplies) {
        super(kind == JumpKind.SKIP ? Effect.SKIPS : Effect.JUMPS);
        this.kind = kind;
        this.route = route;
        this.supplies = supplies;
    }

    @Override
    String describe() {
        return kind == JumpKind.SKIP ? "skipAt" : "gotoAt to " + Wording.of(route.landing());
    }

    @Override
    void run(Injection injection, Arrival arrival, Names names) {
        checkSupplied(injection, arrival, names);
        JumpTaken jumpTaken = new JumpTaken(injection, this);
        arrival.thenJump(route, jumpTaken, jumpTaken);
        if (injection.wantsNote()) {
            injection.note(
                    (kind == JumpKind.SKIP ? "skip" : "goto " + route.landing().name()) + supplies.describe());
        }
    }

    @Override
    Action afresh(Place place) {
        return new TakeJump(kind, route, supplies);
    }

    @Override
    TakeJump jump() {
        return this;
    }

    private void checkSupplied(Injection injection, Arrival arrival, Names names) {
        long revision = Revision.current();
        ThreadState thread = ThreadState.current();
        String[] valued = names.withValues(arrival);
        if (approval != null && approval.covers(revision, thread, valued)) {
            return;
        }
        List<String> missing = route.unsupplied(arrival, supplies.names(), new RegisteredEffects(thread, names.type));
        if (!missing.isEmpty()) {
            throw new SeamlineException(subject(injection) + " bypasses the assignment of '"
                    + String.join("', '", missing) + "', which the code may read afterwards. Supply "
                    + (missing.size() == 1 ? "it" : "each") + " with .with(\"" + missing.get(0)
                    + "\", value) on the jump"
                    + (kind == JumpKind.SKIP ? "" : " or an unconditional assignAt where it lands")
                    + ", or use .withDefaults().");
        }
        approval = new Approval(revision, thread, valued);
    }

    private String subject(Injection injection) {
        return kind == JumpKind.SKIP
                ? "The skip at " + Wording.of(injection.place)
                : "The jump from " + Wording.of(injection.place) + " to " + Wording.of(route.landing());
    }

    /**
     * Travels with a thread from the departure to the landing, and tells the landing which jump has arrived. If the
     * running code was woven without this jump, {@link #get} gives the error to throw instead.
     */
    static final class JumpTaken implements Supplier<Throwable> {
        final Injection injection;
        final TakeJump jump;

        JumpTaken(Injection injection, TakeJump jump) {
            this.injection = injection;
            this.jump = jump;
        }

        @Override
        public Throwable get() {
            SeamlineException stale = new SeamlineException(jump.subject(injection)
                    + " cannot be taken, since this call of the method began before the jump was injected."
                    + " Inject it before calling the method.");
            injection.owner.fail(Failure.ofRefusal(stale));
            return stale;
        }
    }

    /** The circumstances in which the jump was last found to leave no variable without a value. */
    private static final class Approval {
        private final long revision;
        private final ThreadState thread;
        private final String[] valued;

        Approval(long revision, ThreadState thread, String[] valued) {
            this.revision = revision;
            this.thread = thread;
            this.valued = valued;
        }

        boolean covers(long now, ThreadState jumper, String[] valuedNow) {
            return revision == now && thread == jumper && valued == valuedNow;
        }
    }
}
