package io.github.seamline.internal.pass;

import io.github.seamline.internal.graph.LazyAssociations;
import io.github.seamline.internal.spi.Activation;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The run of a class initialiser or of a lazy load. It happens in the middle of a pass, but is no part of it. */
final class Interlude implements Activation {
    private final Runnable ending;

    private Interlude(Runnable ending) {
        this.ending = ending;
    }

    static Interlude initialiser(ThreadPasses thread) {
        thread.initialising++;
        return new Interlude(() -> thread.initialising--);
    }

    /** Returns null if the association is loaded already, or no pass is in inside code. */
    static @Nullable Interlude lazyLoad(ThreadPasses thread, Object loader) {
        List<Pass> inside = LazyAssociations.hasLoaded(loader) ? Collections.emptyList() : thread.inside();
        if (inside.isEmpty()) {
            return null;
        }
        inside.forEach(pass -> pass.beforeLazyLoad(loader));
        thread.suspend();
        return new Interlude(() -> {
            inside.forEach(Pass::afterLazyLoad);
            thread.resume();
        });
    }

    @Override
    public void exit(@Nullable Object result, int line) {
        ending.run();
    }

    @Override
    public void fail(Throwable thrown) {
        ending.run();
    }
}
