package io.github.seamline.internal.inject;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.scope.Failure;
import io.github.seamline.internal.scope.Member;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.scope.Timeline;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An action at a place, for one scope, with how far it has been reached. */
public final class Injection implements Member {
    public final Place place;
    public final Trigger trigger;
    public final Action action;

    /** What the test asked for. Each test's copy of a {@code @BeforeClass} injection shares it. */
    public final VerbCall verbCall;

    final TestScope owner;
    final List<JoinPoint> joinPoints;
    final List<JoinPoint> landings;

    private final boolean copy;
    private final @Nullable ClassLoader loader;
    private final Timeline timeline;
    private final AtomicLong matches = new AtomicLong();
    private final AtomicInteger notes = new AtomicInteger();
    private volatile boolean live;
    private boolean settled;

    /**
     * Set once the timeline has kept as many of this injection's hits as it shows, so that later hits need no
     * description. It needs no lock: a thread that sees it late only asks the timeline once more.
     */
    private boolean quiet;

    public Injection(TestScope owner, Place place, Trigger trigger, Action action) {
        this(owner, place, trigger, action, new VerbCall(), false);
    }

    private Injection(TestScope owner, Place place, Trigger trigger, Action action, VerbCall verbCall, boolean copy) {
        this.owner = owner;
        this.place = place;
        this.trigger = trigger;
        this.action = action;
        this.verbCall = verbCall;
        this.copy = copy;
        this.joinPoints = Collections.unmodifiableList(new ArrayList<>(place.joinPoints()));
        TakeJump jump = action.jump();
        this.landings =
                jump == null ? Collections.emptyList() : jump.route.landing().joinPoints();
        this.loader = place.loader();
        this.timeline = owner.timeline();
    }

    /** Returns the injections among a scope's members, oldest first. */
    public static List<Injection> allOf(TestScope scope) {
        List<Injection> injections = new ArrayList<>();
        for (Member member : scope.members()) {
            if (member instanceof Injection) {
                injections.add((Injection) member);
            }
        }
        return injections;
    }

    /** Returns whether this is at a place. Two loaders' copies of a class are different places. */
    public boolean isAt(Place other) {
        return isSame(place, other);
    }

    /** Returns whether a test would name this by a place. It names {@code gotoAt(to)} by where the jump lands. */
    public boolean isNamedBy(Place other) {
        TakeJump jump = action.jump();
        return isAt(other)
                || (jump != null && jump.kind == TakeJump.JumpKind.FROM_ENTRY && isSame(jump.route.landing(), other));
    }

    @Override
    public void install() {
        live = true;
        Registry.add(this);
    }

    @Override
    public void uninstall() {
        live = false;
        Registry.remove(this);
        action.cleanUp();
    }

    @Override
    public boolean replaces(Member earlier) {
        if (!(earlier instanceof Injection)) {
            return false;
        }
        Injection other = (Injection) earlier;
        return action.supersedes(other.action)
                && isAt(other.place)
                && (trigger.isUnconditional() || trigger.picksLike(other.trigger));
    }

    @Override
    public void excuse() {
        // Clearing excuses an injection from being reached, but not in a tear-down method: tests clear there as a
        // routine, whether or not the injection was needed.
        if (!settled) {
            verbCall.fulfil();
        }
    }

    @Override
    public @Nullable String settle() {
        boolean due = !settled && !copy;
        settled = true;
        return due ? whyUnreached() : null;
    }

    @Override
    public @Nullable String whyUnreached() {
        return trigger.optional ? null : verbCall.whyUnfulfilled(this, matches.get());
    }

    @Override
    public Member afresh(TestScope scope) {
        return new Injection(scope, place, trigger, action.afresh(place), verbCall, true);
    }

    boolean appliesTo(ThreadState thread, Class<?> type) {
        return thread.sees(owner, trigger.anyThread) && live && (loader == null || loader == type.getClassLoader());
    }

    /**
     * Returns whether a hit needs no bookkeeping: this injection has been reached, and the timeline keeps no more of
     * its hits.
     */
    boolean isQuiet() {
        return quiet;
    }

    boolean isLive() {
        return live;
    }

    /** Returns whether an arrival's target is one that the place means. */
    boolean admits(Arrival arrival, Names names) {
        Predicate<@Nullable Object> targets = place.targetsAt(names.joinPoint);
        return targets == null || targets.test(arrival.target());
    }

    /** Counts an arrival that met the conditions, and returns whether it is one to fire on. */
    boolean countMatch() {
        return trigger.hit == 0 || (matches.get() < trigger.hit && matches.incrementAndGet() == trigger.hit);
    }

    /** Returns whether this hit is to be described to {@link #note}. */
    boolean wantsNote() {
        if (quiet) {
            return false;
        }
        if (notes.get() < Timeline.HITS_KEPT || timeline.isTracing()) {
            return true;
        }
        timeline.omit();
        quiet = true;
        return false;
    }

    void note(String what) {
        boolean keep = notes.get() < Timeline.HITS_KEPT && notes.incrementAndGet() <= Timeline.HITS_KEPT;
        timeline.add(Wording.of(place), what, keep);
    }

    /** Fails the test with what this injection's action threw. */
    void fail(Throwable thrown) {
        if (action.runsCallback()) {
            owner.fail(Failure.ofCallback("The " + action.describe() + " callback at " + Wording.of(place), thrown));
        } else if (thrown instanceof SeamlineException) {
            owner.fail(Failure.ofRefusal((SeamlineException) thrown));
        } else {
            owner.fail(Failure.ofCallback(action.describe() + " at " + Wording.of(place), thrown));
        }
    }

    private static boolean isSame(Place a, Place b) {
        return a.equals(b) && (a.loader() == null || b.loader() == null || a.loader() == b.loader());
    }
}
