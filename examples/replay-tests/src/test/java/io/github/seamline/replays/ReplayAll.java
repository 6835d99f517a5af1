package io.github.seamline.replays;

import static io.github.seamline.Seamline.region;

import io.github.seamline.Region;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Replays each recording of each public method of the classes that its arguments name, and prints a line for each: {@code
 * GREEN} or {@code RED}, the method and the recording. A failure's message follows its line.
 */
public final class ReplayAll {
    public static final String GREEN = "GREEN ";
    public static final String RED = "RED ";

    private ReplayAll() {}

    public static void main(String[] classNames) throws ClassNotFoundException {
        for (String className : classNames) {
            Class<?> type = Class.forName(className);
            Arrays.stream(type.getMethods())
                    .filter(method -> !method.isSynthetic() && method.getDeclaringClass() != Object.class)
                    .sorted(Comparator.comparing(Method::toString))
                    .forEach(method -> replay(type, method));
        }
    }

    /** Lists the recordings in a folder, so that a test can tell whether each was replayed. */
    public static List<Path> recordingsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    public static List<String> linesThatStart(String start, String output) {
        return output.lines().filter(line -> line.startsWith(start)).toList();
    }

    private static void replay(Class<?> type, Method method) {
        Region region = region(type, method.getName(), method.getParameterTypes());
        for (String name : region.recordings()) {
            String title = type.getSimpleName() + "." + method.getName() + " " + name;
            try {
                region.replay(name);
                System.out.println(GREEN + title);
            } catch (AssertionError | RuntimeException failure) {
                System.out.println(RED + title + "\n" + failure.toString().indent(4));
            }
        }
    }
}
