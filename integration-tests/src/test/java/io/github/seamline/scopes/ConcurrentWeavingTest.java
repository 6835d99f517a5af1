package io.github.seamline.scopes;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.exit;
import static io.github.seamline.Seamline.open;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import io.github.seamline.Scope;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.testng.annotations.Test;

/** Two threads ask for the same place, and the second comes after it is woven but before the JVM has installed it. */
public class ConcurrentWeavingTest {
    static final class Doubler {
        static int twice(int n) {
            return 2 * n;
        }
    }

    /** It runs after Seamline's transformer, and holds the retransformation up. */
    private static final class Delay implements ClassFileTransformer {
        final CompletableFuture<Void> reached = new CompletableFuture<>();
        final CompletableFuture<Void> released = new CompletableFuture<>();

        @Override
        public byte[] transform(
                ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
            if (redefined == Doubler.class) {
                reached.complete(null);
                released.join();
            }
            return null;
        }
    }

    @Test
    public void aVerbReturnsOnlyOnceItsPlaceIsInstalled() throws Exception {
        assertThat(Doubler.twice(1), is(2));
        Instrumentation instrumentation = ByteBuddyAgent.install();
        Delay delay = new Delay();
        FutureTask<Integer> first = new FutureTask<>(ConcurrentWeavingTest::injectAndCall);
        FutureTask<Integer> second = new FutureTask<>(ConcurrentWeavingTest::injectAndCall);
        instrumentation.addTransformer(delay, true);
        try {
            new Thread(first).start();
            delay.reached.get(1, TimeUnit.MINUTES);
            Thread latecomer = new Thread(second);
            latecomer.start();
            while (latecomer.isAlive() && latecomer.getState() != Thread.State.BLOCKED) {
                latecomer.join(10);
            }
        } finally {
            delay.released.complete(null);
            instrumentation.removeTransformer(delay);
        }

        assertThat(first.get(), is(7));
        assertThat(second.get(), is(7));
    }

    private static int injectAndCall() {
        try (Scope scope = open()) {
            assignAt(exit(Doubler.class, "twice"), "$result", 7);
            return Doubler.twice(1);
        }
    }
}
