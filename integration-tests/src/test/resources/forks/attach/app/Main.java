package app;

import static io.github.seamline.Seamline.*;

import io.github.seamline.Scope;
import io.github.seamline.SeamlineException;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

public class Main {
    public static void main(String[] arguments) throws Exception {
        Main.class.getMethod(arguments[0]).invoke(null);
    }

    /** Both copies of the class have been loaded, and have run, before the first verb. */
    public static void loadedEarlier() throws Exception {
        IntUnaryOperator own = new Counter();
        IntUnaryOperator foreign =
                (IntUnaryOperator) loaderOfItsOwn().loadClass("app.Counter").getConstructor().newInstance();
        String before = own.applyAsInt(1) + " " + foreign.applyAsInt(1);
        try (Scope scope = open()) {
            assignAt(label("COUNT"), "start", 10);
            evalAt(label(Counter.class, "IN_LAMBDA"), frame -> frame.set("value", frame.<Integer>get("value") + 1));
            System.out.println("RESULT " + before + " " + own.applyAsInt(1) + " " + foreign.applyAsInt(1));
        }
    }

    public static void oneVerb() {
        try (Scope scope = open()) {
            assignAt(label(Counter.class, "COUNT"), "start", 10);
            System.out.println("RESULT " + new Counter().applyAsInt(1));
        } catch (SeamlineException e) {
            System.out.println("REFUSED " + e.getMessage());
        }
    }

    public static void interrupted() {
        Thread.currentThread().interrupt();
        oneVerb();
        System.out.println("INTERRUPTED " + Thread.interrupted());
    }

    public static void noVerb() {
        try (Scope scope = open()) {
            label(Counter.class, "COUNT").onHit(1);
            clearAt();
            System.out.println("RESULT " + new Counter().applyAsInt(1));
        }
    }

    /** As in a build tool that runs the tests of two modules in its own JVM. */
    public static void twoCopiesOfSeamline() throws Exception {
        for (int copy = 0; copy < 2; copy++) {
            loaderOfItsOwn().loadClass("app.Main").getMethod("oneVerb").invoke(null);
        }
    }

    private static ClassLoader loaderOfItsOwn() throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            classPath.add(new File(entry).toURI().toURL());
        }
        return new URLClassLoader(classPath.toArray(new URL[0]), ClassLoader.getSystemClassLoader().getParent());
    }
}
