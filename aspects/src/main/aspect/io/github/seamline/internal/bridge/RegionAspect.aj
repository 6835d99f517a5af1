package io.github.seamline.internal.bridge;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Dispatches each hit of a region that is being recorded or replayed to the runtime. */
public aspect RegionAspect {
    pointcut hit(Watch watch): call(void Watch.reach(Watch)) && args(watch);

    // It applies at load time only.
    @SuppressAjWarnings("adviceDidNotMatch")
    before(Watch watch): hit(watch) {
        watch.dispatch();
    }
}
