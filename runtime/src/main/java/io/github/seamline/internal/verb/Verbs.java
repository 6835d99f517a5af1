package io.github.seamline.internal.verb;

import static io.github.seamline.internal.verb.Misuse.given;

import io.github.seamline.Frame;
import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.inject.Assign;
import io.github.seamline.internal.inject.Eval;
import io.github.seamline.internal.inject.Injection;
import io.github.seamline.internal.inject.Return;
import io.github.seamline.internal.inject.Throw;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The verbs that assign, evaluate, leave and clear. */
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
        target.inject(new Assign(name, value));
    }

    public static void evalAt(Point point, Consumer<Frame> code) {
        new Target("evalAt", point).inject(new Eval(given(code, "callback")));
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
        Target.scopeFor("clearAt").remove(member -> true);
    }

    public static void clearAt(Class<?> type) {
        given(type, "class");
        Target.scopeFor("clearAt").remove(member -> ((Injection) member).place.isIn(type));
    }

    public static void clearAt(Point point) {
        Target target = new Target("clearAt", point);
        target.scope.remove(member -> ((Injection) member).isNamedBy(target.place));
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
