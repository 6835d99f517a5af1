package io.github.seamline.benchmarks.process;

import static io.github.seamline.Seamline.evalAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.line;
import static io.github.seamline.Seamline.open;

import io.github.seamline.Scope;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The program that {@link Arming} forks. For each class that it is given, it prints the nanoseconds that arming took. */
public final class ArmEveryGap {
    private ArmEveryGap() {}

    public static void main(String[] classes) throws IOException, ReflectiveOperationException {
        for (String name : classes) {
            List<String> lines = Files.readAllLines(Path.of("src/main/java", name + ".java"));
            // Closing the scope fails the run unless every injection has fired.
            try (Scope scope = open()) {
                long start = System.nanoTime();
                Class<?> type = Class.forName(name);
                for (int line = 1; line <= lines.size(); line++) {
                    if (lines.get(line - 1).contains("/* <")) {
                        evalAt(label(type, "L" + line), frame -> {});
                    } else if (lines.get(line - 1).contains("/* gap */")) {
                        evalAt(line(type, line), frame -> {});
                    }
                }
                System.out.println(System.nanoTime() - start);
                for (Method method : type.getDeclaredMethods()) {
                    method.setAccessible(true);
                    method.invoke(null, 3);
                }
            }
        }
    }
}
