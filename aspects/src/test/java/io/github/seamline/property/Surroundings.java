package io.github.seamline.property;

import java.util.ArrayList;
import java.util.List;

/** What a statement can use where it stands: variables, and the ways out. */
final class Surroundings {
    final List<Local> locals = new ArrayList<>();

    /** Whole statements, such as {@code continue outer;}. */
    final List<String> jumps = new ArrayList<>();

    final Body body;
    final int depth;

    /** The nearest thing that a return or a yield would leave. */
    enum Body {
        INT_METHOD,
        VOID_LAMBDA,
        SWITCH_EXPRESSION
    }

    Surroundings(Body body, int depth) {
        this.body = body;
        this.depth = depth;
    }

    Surroundings nested(String... moreJumps) {
        Surroundings inner = new Surroundings(body, depth + 1);
        inner.locals.addAll(locals);
        inner.jumps.addAll(jumps);
        inner.jumps.addAll(List.of(moreJumps));
        return inner;
    }

    Surroundings inSwitchExpression() {
        Surroundings inner = new Surroundings(Body.SWITCH_EXPRESSION, depth + 1);
        inner.locals.addAll(locals);
        return inner;
    }

    Surroundings inLambda(Body kind) {
        Surroundings inner = new Surroundings(kind, depth + 1);
        for (Local local : locals) {
            if (local.role() == Local.Role.FINAL || local.role() == Local.Role.OUTER) {
                inner.locals.add(new Local(local.name(), local.type(), Local.Role.OUTER));
            }
        }
        return inner;
    }

    Surroundings with(String name, Local.Type type, Local.Role role) {
        locals.add(new Local(name, type, role));
        return this;
    }

    List<Local> mutable() {
        return locals.stream().filter(l -> l.role() == Local.Role.MUTABLE).toList();
    }
}
