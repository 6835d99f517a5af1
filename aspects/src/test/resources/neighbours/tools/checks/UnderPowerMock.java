package checks;

import static io.github.seamline.Seamline.*;

import app.Calc;
import io.github.seamline.Scope;
import org.powermock.core.classloader.MockClassLoaderConfiguration;
import org.powermock.core.classloader.javassist.JavassistMockClassLoader;

/** Runs in PowerMock's class loader, as its runner has a test do. The arguments are those of {@code @PowerMockIgnore}. */
public class UnderPowerMock implements Runnable {
    public static void main(String[] ignored) throws Exception {
        ClassLoader loader = new JavassistMockClassLoader(new MockClassLoaderConfiguration(new String[0], ignored));
        ((Runnable) loader.loadClass(UnderPowerMock.class.getName()).getConstructor().newInstance()).run();
    }

    @Override
    public void run() {
        try (Scope scope = open()) {
            assignAt(label(Calc.class, "RATE"), "rate", 8);
            System.out.println("gross " + new Calc().gross(100));
        }
    }
}
