package io.github.seamline.internal.verb;

import static io.github.seamline.internal.verb.Misuse.given;

import io.github.seamline.Frame;
import io.github.seamline.Pause;
import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.inject.Answer;
import io.github.seamline.internal.inject.Assign;
import io.github.seamline.internal.inject.Eval;
import io.github.seamline.internal.inject.HoldThreads;
import io.github.seamline.internal.inject.Injection;
import io.github.seamline.internal.inject.Return;
import io.github.seamline.internal.inject.Throw;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.scope.TestScope;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The verbs that assign, evaluate, answer, pause, leave and clear. */
public final class Verbs {
    private Verbs() {}

    public static void assignAt(Point point, String name, @Nullable Object value) {
        Target target = new Target("assignAt", point);
        given(name, "variable's name");
        try {
            Checks.assignable(target.place, name, value);
        } catch (SeamlineException refused) {
            throw isDeclaredNext(target, name) ? Misuse.declaredByNextStatement(name, target.place, refused) : refused;
        }
        if (name.startsWith("$")) {
            Checks.forEachOverload(
                    target, names -> names.find(name, target.place).checkAssignable(value, target.place));
        }
        target.inject(new Assign(name, value));
    }

    public static void evalAt(Point point, Consumer<Frame> code) {
        new Target("evalAt", point).inject(new Eval(given(code, "callback")));
    }

    public static void answerAt(Point point) {
        answerAt(new Target("answerAt", point), Answer.empty());
    }

    public static void answerAt(Point point, @Nullable Object value) {
        answerAt(new Target("answerAt", point), Answer.of(value));
    }

    public static void computeAt(Point point, Function<Frame, ?> answer) {
        answerAt(new Target("computeAt", point), Answer.computedBy(given(answer, "callback")));
    }

    public static Pause pauseAt(Point point) {
        Target target = new Target("pauseAt", point);
        HoldThreads action = new HoldThreads(target.place);
        Injection injection = target.inject(action);
        return target.scope.purpose() == TestScope.Purpose.CLASS_SET_UP
                ? new PerTestPause(injection.verbCall, Wording.of(target.place))
                : action;
    }

    public static void returnAt(Point point) {
        returnAt(new Target("returnAt", point), new Return(false, null));
    }

    public static void returnAt(Point point, @Nullable Object value) {
        returnAt(new Target("returnAt", point), new Return(true, value));
    }

    public static void throwAt(Point point, Throwable error) {
        Target target = new Target("throwAt", point);
        Checks.somewhere(target.place, null, names -> Throw.check(names, target.place));
        target.inject(new Throw(given(error, "throwable")));
    }

    public static void clearAt() {
        clear(Target.scopeFor("clearAt"), injection -> true);
    }

    public static void clearAt(Class<?> type) {
        given(type, "class");
        clear(Target.scopeFor("clearAt"), injection -> injection.place.isIn(type));
    }

    public static void clearAt(Point point) {
        Target target = new Target("clearAt", point);
        clear(target.scope, injection -> injection.isNamedBy(target.place));
    }

    private static void clear(TestScope scope, Predicate<Injection> which) {
        scope.remove(member -> member instanceof Injection && which.test((Injection) member));
    }

    private static void answerAt(Target target, Answer action) {
        Checks.somewhere(target.place, null, names -> action.check(names, target.place));
        Checks.forEachOverload(target, names -> action.check(names, target.place));
        target.inject(action);
    }

    private static void returnAt(Target target, Return action) {
        Checks.somewhere(target.place, null, names -> action.check(names, target.place));
        target.inject(action);
    }

    private static boolean isDeclaredNext(Target target, String name) {
        try {
            return !Checks.isLocal(target.place, name)
                    && Checks.isLocal(target.locator.skip(target.place).landing(), name);
        } catch (SeamlineException noNextStatement) {
            return false;
        }
    }
}
