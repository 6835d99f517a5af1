package io.github.seamline.internal.engine;

import io.github.seamline.internal.bridge.Hit;
import io.github.seamline.internal.bridge.HitFactory;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Route;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One hit at a gap or an exit. Woven code fills it as a {@link Hit}, and the runtime reads it as an {@link Arrival}. */
class LiveHit extends Hit implements Arrival {
    /**
     * A thread reuses its hit object this many times, and then makes a new one. That keeps the object in the young
     * generation, where the garbage collector makes storing a reference cheap.
     */
    private static final int MOST_USES = 1_024;

    final LiveJoinPoint joinPoint;
    private final Thread thread = Thread.currentThread();
    private int uses;
    private boolean isOver;
    private final Class<?> declaringClass;

    /** Made on first use, since most hits never return, throw or jump. */
    private @Nullable Extras extras;

    /** How a hit is to go on, and the values that it has beside the carried variables. */
    private static final class Extras {
        /** Values given to variables that the code has not assigned yet, by their numbers. */
        final Map<Integer, @Nullable Object> early = new HashMap<>();

        int action = CONTINUE;

        @Nullable
        Throwable error;

        @Nullable
        Object result;

        @Nullable
        LiveJoinPoint landing;

        @Nullable
        Object outgoing;

        @Nullable
        Object incoming;

        @Nullable
        Supplier<Throwable> stale;
    }

    LiveHit(LiveJoinPoint joinPoint, Class<?> declaringClass) {
        super(joinPoint.primitives, joinPoint.references);
        this.joinPoint = joinPoint;
        this.declaringClass = declaringClass;
    }

    boolean isOfThisThread() {
        return thread == Thread.currentThread();
    }

    /** Starts a new hit with this object, if it is the calling thread's own and its last hit is over. */
    boolean tryReuse(Class<?> type) {
        if (!isOfThisThread() || !isOver || uses == MOST_USES || type != declaringClass) {
            return false;
        }
        uses++;
        isOver = false;
        return true;
    }

    /** At a landing, takes over the values that injections gave at the departure to variables not yet assigned. */
    private void takeOverEarlyValues(Extras landing) {
        for (Map.Entry<Integer, @Nullable Object> value : new HashMap<>(landing.early).entrySet()) {
            int variable = joinPoint.indexOf(value.getKey());
            if (variable >= 0 && !isCarriedWithValue(variable)) {
                set(variable, value.getValue());
            }
        }
    }

    @Override
    public void dispatch() {
        if (extras != null) {
            takeOverEarlyValues(extras);
        }
        Consumer<Arrival> receiver = joinPoint.receiver;
        if (receiver != null) {
            receiver.accept(this);
        }
    }

    @Override
    public @Nullable Object target() {
        return null;
    }

    @Override
    public @Nullable String whyUnusable(int variable) {
        return null;
    }

    @Override
    public String whyNoValue(int variable) {
        return "a jump bypassed its assignment. Supply it with .with(\"" + joinPoint.layout.variables.get(variable).name
                + "\", value) on the jump.";
    }

    @Override
    public void thenAnswer(@Nullable Object value) {
        throw new IllegalStateException("Only a call or a field access can be answered");
    }

    @Override
    public Class<?> declaringClass() {
        return declaringClass;
    }

    @Override
    public @Nullable Object self() {
        return instance;
    }

    @Override
    public boolean has(int variable) {
        return isCarriedWithValue(variable)
                || (extras != null && extras.early.containsKey(joinPoint.layout.ids[variable]));
    }

    @Override
    public @Nullable Object get(int variable) {
        int position = joinPoint.positions[variable];
        if (position < 0) {
            return extras().early.get(joinPoint.layout.ids[variable]);
        }
        char kind = joinPoint.kinds[variable];
        return kind == 'L' || kind == '[' ? reference(position) : Primitives.box(kind, primitive(position));
    }

    @Override
    public void set(int variable, @Nullable Object value) {
        int position = joinPoint.positions[variable];
        char kind = joinPoint.kinds[variable];
        if (position < 0) {
            extras().early.put(joinPoint.layout.ids[variable], value);
            return;
        } else if (kind == 'L' || kind == '[') {
            setReference(position, value);
            referenceChanged = true;
        } else {
            setPrimitive(position, Primitives.bits(kind, Objects.requireNonNull(value)));
        }
        changed = true;
        if (bypassed != null && joinPoint.layout.ids[variable] != JoinPointLayout.NO_ID) {
            bypassed.clear(joinPoint.layout.ids[variable]);
        }
    }

    @Override
    public Hit without(int variable) {
        bypassed = bypassed == null ? new BitSet() : bypassed;
        bypassed.set(joinPoint.layout.ids[variable]);
        return this;
    }

    @Override
    public @Nullable Object jumpTaken() {
        return extras == null ? null : extras.incoming;
    }

    @Override
    public void thenThrow(Throwable error) {
        extras().error = error;
    }

    @Override
    public void thenReturn(@Nullable Object value) {
        Extras plan = extras();
        plan.error = null;
        plan.action = RETURN;
        plan.result = value;
    }

    @Override
    public void thenJump(Route route, Object jumpTaken, Supplier<Throwable> stale) {
        WovenJump wovenJump = ((WovenRoute) route).from(joinPoint);
        Extras plan = extras();
        plan.error = null;
        plan.action = wovenJump.gap + 1;
        plan.result = null;
        plan.landing = wovenJump.landing;
        plan.outgoing = jumpTaken;
        plan.stale = stale;
    }

    @Override
    public boolean leave() throws Throwable {
        int action = leaveOrJump();
        if (action > CONTINUE) {
            throw stale();
        }
        return action == RETURN;
    }

    @Override
    public int leaveOrJump() throws Throwable {
        if (extras == null) {
            // When the code goes on, this is its last call on the hit. So the object can be made ready for reuse.
            reset();
            isOver = true;
            return CONTINUE;
        }
        if (extras.error != null) {
            throw extras.error;
        }
        LiveJoinPoint landing = extras.action > CONTINUE ? extras.landing : null;
        for (int i = 0; landing != null && i < landing.positions.length; i++) {
            int here = joinPoint.indexOf(landing.layout.ids[i]);
            if (landing.positions[i] >= 0 && (here < 0 || joinPoint.positions[here] < 0)) {
                bypassed = bypassed == null ? new BitSet() : bypassed;
                bypassed.set(landing.layout.ids[i]);
            }
        }
        return extras.action;
    }

    @Override
    public Throwable stale() {
        return Objects.requireNonNull(extras().stale).get();
    }

    @Override
    public @Nullable Object result() {
        char kind = joinPoint.layout.returnDescriptor.charAt(0);
        Object result = extras().result;
        return result != null || kind == 'L' || kind == '[' ? result : Primitives.box(kind, 0);
    }

    @Override
    public HitFactory landing() {
        Extras departure = extras();
        return new HitFactory() {
            @Override
            public Hit open(Class<?> type) {
                LiveHit landing = new LiveHit(Objects.requireNonNull(departure.landing), type);
                landing.extras().incoming = departure.outgoing;
                departure.early.forEach((id, value) -> {
                    if (landing.joinPoint.indexOf(id) >= 0) {
                        landing.extras().early.put(id, value);
                    }
                });
                return landing;
            }
        };
    }

    private boolean isCarriedWithValue(int variable) {
        if (joinPoint.positions[variable] < 0) {
            return false;
        }
        return bypassed == null
                || joinPoint.layout.ids[variable] == JoinPointLayout.NO_ID
                || !bypassed.get(joinPoint.layout.ids[variable]);
    }

    private Extras extras() {
        if (extras == null) {
            extras = new Extras();
        }
        return extras;
    }
}
