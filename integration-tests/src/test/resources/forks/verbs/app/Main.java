package app;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;

import io.github.seamline.Capture;
import io.github.seamline.Pause;
import io.github.seamline.Point;
import io.github.seamline.Scope;
import java.util.Date;
import java.util.concurrent.FutureTask;

/** Uses each verb and each kind of point once, and prints what came of it. */
public class Main {
    private static final Point START = label(Till.class, "START");
    private static final Point ADD = label(Till.class, "ADD");
    private static final Point END = label("END");

    public static void main(String[] arguments) throws Exception {
        show("plain", () -> {});
        show("goto", () -> gotoAt(START, END).with("sum", 40));
        show("assign", () -> assignAt(entry(Till.class, "total"), "count", 4));
        show("skip", () -> skipAt(ADD.onHit(3)));
        show("return", () -> returnAt(END, 7));
        show("throw", () -> throwAt(statement(Till.class, "sum += i;"), new Exception("injected")));
        show("eval", () -> evalAt(exit(Till.class, "total"), frame -> frame.set("$result", 99)));
        show("field", () -> answerAt(fieldRead(Till.class, Till.class, "fee"), 100));
        try (Scope scope = open()) {
            answerAt(call(Till.class, Date.class, "new"), new Date(21));
            System.out.println("call " + new Till().stamp());
        }
        try (Scope scope = open()) {
            Capture end = captureAt(END);
            Pause pause = pauseAt(END);
            FutureTask<Integer> task = new FutureTask<>(() -> new Till().total(3));
            new Thread(task).start();
            pause.await();
            System.out.println("pause " + task.isDone());
            pause.release();
            System.out.println("snapshot " + task.get() + " " + matchesSnapshot("end").matches(end));
        }
    }

    private static void show(String name, Runnable injections) {
        try (Scope scope = open()) {
            injections.run();
            Till till = new Till();
            System.out.println(name + " " + till.total(3) + " " + till.log);
        }
    }
}
