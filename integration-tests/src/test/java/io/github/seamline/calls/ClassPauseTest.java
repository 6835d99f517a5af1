package io.github.seamline.calls;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.verbs.Failures.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Pause;
import io.github.seamline.fixtures.Orders;
import io.github.seamline.fixtures.Orders.OrderDao;
import java.util.concurrent.FutureTask;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** A pause that the class's set-up makes holds the threads of each test anew. */
public class ClassPauseTest {
    private Pause pause;

    @BeforeClass
    public void pauseBeforeFinding() {
        pause = pauseAt(call(Orders.class, OrderDao.class, "find"));
    }

    @Test(invocationCount = 2)
    public void eachTestHasItsOwnPause() throws Exception {
        FutureTask<String> task = new FutureTask<>(() -> new Orders().findOrNone(1));

        assertThat(PausesTest.start(task), sameInstance(pause.await()));
        pause.release();

        assertThat(task.get(), is("found 1"));
    }
}
