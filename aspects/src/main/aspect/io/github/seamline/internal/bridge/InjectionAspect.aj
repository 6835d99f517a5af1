package io.github.seamline.internal.bridge;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Dispatches each hit of a join point to the registry. Before advice on a call adds no member to the class that it is
 * woven into, so a class that is already loaded can take it; around advice and thisJoinPoint would.
 */
public aspect InjectionAspect {
    pointcut joinPoint(Hit hit): call(void JoinPoints.reach(Hit)) && args(hit);

    // It applies at load time only.
    @SuppressAjWarnings("adviceDidNotMatch")
    before(Hit hit): joinPoint(hit) {
        hit.dispatch();
    }
}
