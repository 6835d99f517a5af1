package io.github.seamline.internal.engine;

import io.github.seamline.internal.bridge.Hit;
import io.github.seamline.internal.bridge.HitFactory;
import io.github.seamline.internal.bridge.JoinPoints;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Route;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One hit: what woven code has put into it, as the runtime wants to see it. */
final class LiveHit extends Hit implements Arrival {
    final LiveJoinPoint site;
    private final Class<?> declaringClass;

    /** All that few hits need, which keeps the others small. */
    private @Nullable Extras extras;

    /** How a hit is to go on, and what it has beside the carried variables. */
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

    LiveHit(LiveJoinPoint site, Class<?> declaringClass) {
        super(site.primitives, site.references);
        this.site = site;
        this.declaringClass = declaringClass;
    }

    @Override
    public void dispatch() {
        if (extras != null) {
            // A landing takes over what was assigned at the departure, though not yet by the code.
            for (Map.Entry<Integer, @Nullable Object> value : new HashMap<>(extras.early).entrySet()) {
                int variable = site.indexOf(value.getKey());
                if (variable >= 0 && !isCarriedWithValue(variable)) {
                    set(variable, value.getValue());
                }
            }
        }
        Consumer<Arrival> receiver = site.receiver;
        if (receiver != null) {
            receiver.accept(this);
        }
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
        return isCarriedWithValue(variable) || (extras != null && extras.early.containsKey(site.layout.ids[variable]));
    }

    @Override
    public @Nullable Object get(int variable) {
        int position = site.positions[variable];
        if (position < 0) {
            return extras().early.get(site.layout.ids[variable]);
        }
        char kind = site.kinds[variable];
        return kind == 'L' || kind == '[' ? reference(position) : Primitives.box(kind, primitive(position));
    }

    @Override
    public void set(int variable, @Nullable Object value) {
        int position = site.positions[variable];
        char kind = site.kinds[variable];
        if (position < 0) {
            extras().early.put(site.layout.ids[variable], value);
            return;
        } else if (kind == 'L' || kind == '[') {
            setReference(position, value);
            referenceChanged = true;
        } else {
            setPrimitive(position, Primitives.bits(kind, Objects.requireNonNull(value)));
        }
        changed = true;
        JoinPoints.assigned(bypassed, site.layout.ids[variable]);
    }

    @Override
    public Hit without(int variable) {
        bypassed = bypassed == null ? new BitSet() : bypassed;
        bypassed.set(site.layout.ids[variable]);
        return this;
    }

    @Override
    public @Nullable Object luggage() {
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
    public void thenJump(Route route, Object luggage, Supplier<Throwable> stale) {
        WovenJump leap = ((WovenRoute) route).from(site);
        Extras plan = extras();
        plan.error = null;
        plan.action = leap.gap + 1;
        plan.result = null;
        plan.landing = leap.landing;
        plan.outgoing = luggage;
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
            return CONTINUE;
        }
        if (extras.error != null) {
            throw extras.error;
        }
        LiveJoinPoint landing = extras.action > CONTINUE ? extras.landing : null;
        for (int i = 0; landing != null && i < landing.positions.length; i++) {
            int here = site.indexOf(landing.layout.ids[i]);
            if (landing.positions[i] >= 0 && (here < 0 || site.positions[here] < 0)) {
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
        char kind = site.layout.returnDescriptor.charAt(0);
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
                    if (landing.site.indexOf(id) >= 0) {
                        landing.extras().early.put(id, value);
                    }
                });
                return landing;
            }
        };
    }

    private boolean isCarriedWithValue(int variable) {
        return site.positions[variable] >= 0 && (bypassed == null || !bypassed.get(site.layout.ids[variable]));
    }

    private Extras extras() {
        if (extras == null) {
            extras = new Extras();
        }
        return extras;
    }
}
