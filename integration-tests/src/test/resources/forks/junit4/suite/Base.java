package suite;

import io.github.seamline.junit.SeamlineRule;
import org.junit.Assume;
import org.junit.ClassRule;
import org.junit.Rule;

public class Base {
    @ClassRule @Rule public static final SeamlineRule SEAMLINE = new SeamlineRule();

    static void skip() {
        Assume.assumeTrue(false);
    }
}
