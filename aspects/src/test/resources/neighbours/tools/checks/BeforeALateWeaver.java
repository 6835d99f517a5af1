package checks;

import static io.github.seamline.Seamline.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Scope;
import io.github.seamline.SeamlineException;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.aspectj.weaver.loadtime.ClassPreProcessorAgentAdapter;

/** Adds AspectJ's transformer only after the verbs, as Spring's load-time weaving does when its context starts. */
public class BeforeALateWeaver {
    public static void main(String[] arguments) {
        try (Scope scope = open()) {
            assignAt(label("app.Calc", "RATE"), "rate", 8);
            skipAt(label("AUDIT"));
            assignAt(label("OTHER"), "other.cents", 5);
            try {
                assignAt(label("app.Calc", "RATE"), "audits", "many");
                throw new AssertionError("A value of the wrong type must be refused at once.");
            } catch (SeamlineException expected) {
                assertThat(expected.getMessage(), containsString("its type is int"));
            }
            ByteBuddyAgent.getInstrumentation().addTransformer(new ClassPreProcessorAgentAdapter());
            Application.run();
        }
    }

    private static class Application {
        static void run() {
            assertThat(new app.Calc().gross(100), is(108));
            assertThat(app.Calc.audits, is(0));
            assertThat(new app.Calc.Coupon().apply(new app.Calc.Coupon()), is(15));
            assertThat(app.Counting.advised, is(2));
        }
    }
}
