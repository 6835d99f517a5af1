package webapp;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.IntFunction;

/** Deploys an application twice, each time in a class loader of its own, and tells whether that is collected afterwards. */
public class Container {
    public static void main(String[] arguments) throws Exception {
        for (int deployment = 0; deployment < 2; deployment++) {
            WeakReference<ClassLoader> loader = serveAndUndeploy(deployment);
            for (int i = 0; i < 10 && loader.get() != null; i++) {
                System.gc();
                Thread.sleep(20);
            }
            System.out.println("deployment " + deployment + (loader.get() == null ? " is collected" : " is kept"));
        }
    }

    @SuppressWarnings("unchecked")
    private static WeakReference<ClassLoader> serveAndUndeploy(int request) throws Exception {
        URL classes = Container.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, null)) {
            IntFunction<String> till =
                    (IntFunction<String>) loader.loadClass("webapp.Till").getConstructor().newInstance();
            String first = till.apply(request);
            // What Seamline knows of a class must outlast a collection for as long as the class does.
            System.gc();
            System.out.println(first + ", " + till.apply(request));
            return new WeakReference<>(loader);
        }
    }
}
