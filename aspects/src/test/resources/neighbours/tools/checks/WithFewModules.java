package checks;

import static io.github.seamline.Seamline.*;

import app.Calc;
import io.github.seamline.Scope;

/** Runs without java.sql, as a modular application may. */
public class WithFewModules {
    public static void main(String[] arguments) {
        try (Scope scope = open()) {
            assignAt(label(Calc.class, "RATE"), "rate", 8);
            System.out.println("gross " + new Calc().gross(100));
        }
    }
}
