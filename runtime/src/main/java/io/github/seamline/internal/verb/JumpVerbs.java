package io.github.seamline.internal.verb;

import io.github.seamline.Jump;
import io.github.seamline.Point;
import io.github.seamline.internal.inject.Supplies;
import io.github.seamline.internal.inject.TakeJump;
import io.github.seamline.internal.inject.Trigger;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Route;
import org.jspecify.annotations.Nullable;

/** The verbs that jump. */
public final class JumpVerbs {
    private JumpVerbs() {}

    public static Jump gotoAt(Point to) {
        Target landing = new Target("gotoAt", to);
        return jump(TakeJump.JumpKind.FROM_ENTRY, landing.locator.entryOf(landing.place), landing.trigger, landing);
    }

    public static Jump gotoAt(Point from, Point to) {
        Target departure = new Target("gotoAt", from);
        Target landing = new Target("gotoAt", to);
        if (!landing.trigger.isUnconditional()) {
            throw Misuse.conditionalLanding(landing.place);
        }
        return jump(
                TakeJump.JumpKind.BETWEEN_POINTS,
                departure.place,
                departure.trigger.loosenedBy(landing.trigger),
                landing);
    }

    public static Jump skipAt(Point point) {
        Target target = new Target("skipAt", point);
        Route route = target.locator.skip(target.place);
        Supplies supplies = new Supplies(route.landing());
        target.inject(new TakeJump(TakeJump.JumpKind.SKIP, route, supplies));
        return new Supplying(supplies);
    }

    private static Jump jump(TakeJump.JumpKind kind, Place from, Trigger trigger, Target landing) {
        if (trigger.isUnconditional() && from.equals(landing.place)) {
            throw Misuse.endlessJump(from);
        }
        Route route = landing.locator.jump(from, landing.place);
        Supplies supplies = new Supplies(route.landing());
        landing.inject(from, trigger, new TakeJump(kind, route, supplies));
        return new Supplying(supplies);
    }

    /** The test's handle on a jump. */
    private static final class Supplying implements Jump {
        private final Supplies supplies;

        Supplying(Supplies supplies) {
            this.supplies = supplies;
        }

        @Override
        public Jump with(String name, @Nullable Object value) {
            Checks.assignable(supplies.landing, Misuse.given(name, "variable's name"), value);
            supplies.put(name, value);
            return this;
        }

        @Override
        public Jump withDefaults() {
            supplies.useDefaults();
            return this;
        }
    }
}
