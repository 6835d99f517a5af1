package app;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.matchesSnapshot;

import app.model.Line;
import io.github.seamline.Capture;
import io.github.seamline.Scope;

/** Runs in a module that opens nothing. */
public class Main {
    static int total(int quantity) {
        Line line = new Line(quantity);
        // <LINE>
        return line.quantity() * 2;
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("capture")) {
            try (Scope scope = open()) {
                Capture capture = captureAt(label(Main.class, "LINE"));
                total(5);
                System.out.println("copy: " + capture.<Line>get("line").quantity());
            }
        }
        System.out.println("same: " + matchesSnapshot("line").matches(new Line(5)));
        System.out.println("other: " + matchesSnapshot("line").matches(new Line(6)));
        Module tests = Capture.class.getModule();
        System.out.println("opened: " + (Line.class.getModule().isOpen("app.model", tests) || Object.class.getModule().isOpen("java.util", tests)
                || Object.class.getModule().isOpen("java.lang.invoke", tests)));
    }
}
