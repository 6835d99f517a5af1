package app;

import io.github.seamline.Scope;
import io.github.seamline.Seamline;
import java.io.File;
import java.util.Collections;

/** Replaces one large recording again and again, and dies with no clean-up in the middle of writing it. */
public class Killed {
    public static void main(String[] arguments) {
        File folder = new File("src/test/recordings/app.Shop/count-List");
        Thread killer = new Thread(() -> {
            while (!new File(folder, "large.rec").exists() || folder.list().length < 2) {
                Thread.yield();
            }
            Runtime.getRuntime().halt(137);
        });
        String text = String.join("", Collections.nCopies(100_000, "x"));
        for (int round = 0; round < 500; round++) {
            try (Scope scope = Seamline.open()) {
                Seamline.region(Shop.class, "count").record("large");
                new Shop().count(Collections.nCopies(50, text));
            }
            if (round == 0) {
                killer.setDaemon(true);
                killer.start();
            }
        }
        System.out.println("survived");
    }
}
