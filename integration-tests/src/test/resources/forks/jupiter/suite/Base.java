package suite;

import io.github.seamline.junit.SeamlineExtension;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SeamlineExtension.class)
public class Base {
    static void skip() {
        Assumptions.assumeTrue(false);
    }
}
