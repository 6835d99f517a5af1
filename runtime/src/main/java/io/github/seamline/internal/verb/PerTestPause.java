package io.github.seamline.internal.verb;

import io.github.seamline.Pause;
import io.github.seamline.internal.inject.Injection;
import io.github.seamline.internal.inject.VerbCall;
import io.github.seamline.internal.scope.RunningTest;
import io.github.seamline.internal.scope.TestScope;
import java.time.Duration;

/** A pause made in {@code @BeforeClass}: it stands for the pause of whichever test uses it. */
final class PerTestPause implements Pause {
    private final VerbCall verbCall;
    private final String place;

    PerTestPause(VerbCall verbCall, String place) {
        this.verbCall = verbCall;
        this.place = place;
    }

    @Override
    public Thread await() {
        return current().await();
    }

    @Override
    public Thread await(Duration limit) {
        return current().await(limit);
    }

    @Override
    public void release() {
        current().release();
    }

    private Pause current() {
        for (TestScope scope = RunningTest.scope(); scope != null; scope = scope.parent()) {
            for (Injection injection : Injection.allOf(scope)) {
                if (injection.verbCall == verbCall) {
                    return (Pause) injection.action;
                }
            }
        }
        throw Misuse.pauseOutsideItsTests(place);
    }
}
