package io.github.seamline.internal.verb;

import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.inject.Action;
import io.github.seamline.internal.inject.Injection;
import io.github.seamline.internal.inject.Trigger;
import io.github.seamline.internal.scope.RunningTest;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.spi.AgentLink;
import io.github.seamline.internal.spi.Locator;
import io.github.seamline.internal.spi.Place;

/** The point of one call of a verb, found in the code, with the scope that the call belongs to. */
final class Target {
    final Locator locator;
    final TestScope scope;
    final Place place;
    final Trigger trigger;

    private final String verb;

    /** Refuses if there is no agent, no scope or no such place. */
    Target(String verb, Point point) {
        NamedPoint named = NamedPoint.from(point);
        Locator attached = AgentLink.require(AgentLink.isAttached() ? verb : verb + " at " + named);
        this.verb = verb;
        this.locator = attached;
        this.scope = scopeFor(verb);
        this.trigger = named.trigger;
        this.place = attached.locate(named.address, loaderOf(scope));
    }

    static TestScope scopeFor(String verb) {
        TestScope scope = RunningTest.scope();
        if (scope == null) {
            throw Misuse.noScope(verb);
        }
        return scope;
    }

    Injection inject(Action action) {
        return inject(place, trigger, action);
    }

    /** Adds an injection to the scope; throws {@link SeamlineException} if that takes no more. */
    Injection inject(Place where, Trigger when, Action action) {
        Injection injection = new Injection(scope, where, when, action);
        if (scope.purpose() == TestScope.Purpose.CLASS_TEAR_DOWN || !scope.add(injection)) {
            throw Misuse.noScope(verb);
        }
        return injection;
    }

    private static ClassLoader loaderOf(TestScope scope) {
        Class<?> testClass = scope.testClass();
        ClassLoader loader = testClass == null ? null : testClass.getClassLoader();
        return loader == null ? ClassLoader.getSystemClassLoader() : loader;
    }
}
