package checks;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import app.Calc;
import app.Plain;
import io.github.seamline.Capture;
import io.github.seamline.Region;
import io.github.seamline.Scope;
import mockit.Mock;
import mockit.MockUp;
import mockit.internal.state.SavePoint;

/** JMockit redefines a class for a fake, and again to put it back. Its runners end each test with a SavePoint. */
public class BesideJMockit {
    public static void main(String[] arguments) {
        aFakeSurvivesAnInjection();
        aRemovedFakeDoesNotComeBack();
        aFakeSurvivesTheFirstUseOfARegion();
    }

    private static void aFakeSurvivesAnInjection() {
        new Calc().gross(100);
        SavePoint test = new SavePoint();
        new MockUp<Calc>() {
            @Mock
            int fee() {
                return 1000;
            }
        };
        try (Scope scope = open()) {
            Capture rate = captureAt(label(Calc.class, "RATE"), "rate");
            skipAt(label(Calc.class, "AUDIT"));
            Calc.audits = 0;
            assertThat(new Calc().gross(100), is(1119));
            assertThat(Calc.audits, is(0));
            assertThat(rate, wasHit(1));
        }
        test.rollback();
        try (Scope scope = open()) {
            Capture fee = captureAt(label(Calc.class, "FEE"));
            gotoAt(label(Calc.class, "RATE")).with("rate", 8);
            answerAt(call(Calc.class, Calc.class, "audit"));
            assertThat(new Calc().gross(100), is(108));
            assertThat(Calc.audits, is(0));
            assertThat(fee, wasHit(1));
        }
    }

    private static void aFakeSurvivesTheFirstUseOfARegion() {
        Region gross = region(Plain.class, "gross");
        SavePoint test = new SavePoint();
        new MockUp<Plain>() {
            @Mock
            int fee() {
                return 1000;
            }
        };
        try (Scope scope = open()) {
            gross.record("faked");
            assertThat(new Plain().gross(100), is(1119));
        }
        gross.replay("faked");
        test.rollback();
        try (Scope scope = open()) {
            gross.record("real");
            assertThat(new Plain().gross(100), is(119));
        }
        gross.replay("real");
    }

    private static void aRemovedFakeDoesNotComeBack() {
        SavePoint test = new SavePoint();
        new MockUp<Plain>() {
            @Mock
            int fee() {
                return 1000;
            }
        };
        try (Scope scope = open()) {
            assignAt(statement(Plain.class, "return gross"), "gross", 1);
            assertThat(new Plain().gross(100), is(1001));
        }
        test.rollback();
        try (Scope scope = open()) {
            assignAt(entry(Plain.class, "gross"), "net", 1);
            assertThat(new Plain().gross(100), is(20));
        }
    }
}
