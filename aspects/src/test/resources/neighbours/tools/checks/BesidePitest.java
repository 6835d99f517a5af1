package checks;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import app.Calc;
import io.github.seamline.Capture;
import io.github.seamline.Region;
import io.github.seamline.Scope;
import java.lang.instrument.ClassDefinition;
import java.util.List;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/** Swaps in each of pitest's mutants, as its minion does. An injection that changes nothing must not change a verdict. */
public class BesidePitest {
    public static void main(String[] arguments) throws Exception {
        GregorMutater mutater = new GregorMutater(
                ClassloaderByteArraySource.fromContext(), method -> method.getName().equals("gross"), Mutator.newDefaults());
        List<MutationDetails> mutations = mutater.findMutations(ClassName.fromClass(Calc.class));
        assertThat(mutations, hasSize(greaterThan(6)));
        for (MutationDetails mutation : mutations) {
            byte[] mutant = mutater.getMutation(mutation.getId()).getBytes();
            ByteBuddyAgent.getInstrumentation().redefineClasses(new ClassDefinition(Calc.class, mutant));
            String plain = behaviour();
            try (Scope scope = open()) {
                Capture rate = captureAt(label(Calc.class, "RATE"), "rate");
                Capture audit = captureAt(label(Calc.class, "AUDIT"));
                Capture done = captureAt(statement(Calc.class, "return gross"));
                Capture fee = captureAt(call(Calc.class, Calc.class, "fee"));
                // A place that is new has the class retransformed while a mutant is in.
                captureAt(line(Calc.class, mutations.indexOf(mutation) % 2 == 0 ? 12 : 15));

                assertThat(mutation.toString(), behaviour(), is(plain));
                assertThat(mutation.toString(), List.of(rate, audit, done, fee), everyItem(wasHit(2)));
            }
        }
        aReplayKillsTheMutantsThatBehaveDifferently(mutater, mutations);
    }

    private static void aReplayKillsTheMutantsThatBehaveDifferently(GregorMutater mutater, List<MutationDetails> mutations)
            throws Exception {
        byte[] original = ClassloaderByteArraySource.fromContext().getBytes("app.Calc").get();
        ByteBuddyAgent.getInstrumentation().redefineClasses(new ClassDefinition(Calc.class, original));
        Region gross = region(Calc.class, "gross");
        String recorded;
        try (Scope scope = open()) {
            gross.record("original");
            recorded = behaviour();
        }
        int survivors = 0;
        for (MutationDetails mutation : mutations) {
            byte[] mutant = mutater.getMutation(mutation.getId()).getBytes();
            ByteBuddyAgent.getInstrumentation().redefineClasses(new ClassDefinition(Calc.class, mutant));
            boolean survives = behaviour().equals(recorded);
            survivors += survives ? 1 : 0;
            assertThat(mutation.toString(), passes(gross), is(survives));
        }
        assertThat(survivors, both(greaterThan(0)).and(lessThan(mutations.size())));
    }

    private static boolean passes(Region region) {
        try {
            region.replay();
            return true;
        } catch (AssertionError difference) {
            return false;
        }
    }

    private static String behaviour() {
        Calc.audits = 0;
        return new Calc().gross(100) + " " + new Calc().gross(1000) + " " + Calc.audits;
    }
}
