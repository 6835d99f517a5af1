package io.github.seamline.internal.command;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.state.Quoting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a test class with one test for each recording. It belongs in the package of the first region's class. */
final class ReplayTestWriter {
    private static final String FIND_CLASS = "\n    private static Class<?> type(String name) {\n        try {\n"
            + "            return Class.forName(name, false, @.class.getClassLoader());\n"
            + "        } catch (ClassNotFoundException e) {\n            throw new AssertionError(e);\n        }\n    }\n";

    private final List<RegionRun> regions;
    private final ReplaySettings settings;
    private final String home;
    private final Set<String> members = new HashSet<>();
    private boolean findsClasses;

    /** Takes the paths to ignore, and the types whose calls may move, from the settings. */
    ReplayTestWriter(List<RegionRun> regions, ReplaySettings settings) {
        for (RegionRun region : regions) {
            if (region.method == null) {
                throw new SeamlineException(region.recordings.get(0).outcome.message);
            }
        }
        this.regions = regions;
        this.settings = settings;
        this.home = packageOf(methodOf(regions.get(0)).owner);
    }

    /** Takes the full name of the runner's {@code @Test}. A replay needs no scope, so nothing else depends on the runner. */
    String write(String testAnnotation) {
        boolean oneClass = regions.stream()
                        .map(region -> methodOf(region).owner)
                        .distinct()
                        .count()
                == 1;
        String name = (oneClass ? methodOf(regions.get(0)).owner.replaceFirst(".*[.$]", "") : "") + "ReplayTest";
        StringBuilder fields = new StringBuilder();
        StringBuilder tests = new StringBuilder();
        for (RegionRun region : regions) {
            MethodName method = methodOf(region);
            String subject = (oneClass ? "" : method.owner.replaceFirst(".*[.$]", "") + " ") + method.name;
            String field = unique(String.join("_", words(subject)).toUpperCase(Locale.ROOT));
            fields.append("    static final Region ")
                    .append(field)
                    .append(" = ")
                    .append(expression(region))
                    .append(";\n");
            for (RecordingRun run : region.recordings) {
                tests.append("\n    @Test\n    public void ")
                        .append(unique(camelCase("replays " + subject + " " + run.name)))
                        .append("() {\n        ")
                        .append(field)
                        .append(".replay(")
                        .append(Quoting.string(run.name))
                        .append(");\n    }\n");
            }
        }
        return (home.isEmpty() ? "" : "package " + home + ";\n\n")
                + "import static io.github.seamline.Seamline.*;\n\nimport io.github.seamline.Region;\nimport "
                + testAnnotation + ";\n\n"
                + "public class " + name + " {\n" + fields + tests
                + (findsClasses ? FIND_CLASS.replace("@", name) : "") + "}\n";
    }

    private String expression(RegionRun region) {
        MethodName method = methodOf(region);
        String owner = classExpression(method.owner, packageOf(method.owner).equals(home));
        StringBuilder parameters = new StringBuilder();
        // Code in this package can name whatever a method of this package takes, unless that is a private nested class.
        method.parameters.forEach(type -> parameters
                .append(", ")
                .append(classExpression(type, packageOf(method.owner).equals(home))));
        List<String> arguments = new ArrayList<>();
        for (String point : region.stretch) {
            String[] kindAndText = (point + (point.contains(" ") ? "" : " ")).split(" ", 2);
            String kind = kindAndText[0];
            arguments.add(
                    kind + "(" + owner + ", " + (kind.equals("line") ? kindAndText[1] : Quoting.string(kindAndText[1]))
                            + (kind.equals("entry") || kind.equals("exit") ? parameters : "") + ")");
        }
        return "region("
                + (arguments.isEmpty()
                        ? owner + ", " + Quoting.string(method.name) + parameters
                        : String.join(", ", arguments))
                + ")"
                + call("ignoring", settings.ignoring, Quoting::string)
                + call("anyOrder", settings.anyOrder, type -> classExpression(type, false));
    }

    private static String call(String name, Collection<String> arguments, UnaryOperator<String> form) {
        return arguments.isEmpty()
                ? ""
                : arguments.stream().map(form).collect(Collectors.joining(", ", "." + name + "(", ")"));
    }

    /** Returns a class literal where that is sure to compile, and else looks the class up by its name. */
    private String classExpression(String type, boolean isVisible) {
        String element = type.replace("[]", "");
        String place = packageOf(element);
        if (element.startsWith("java.") || element.matches("boolean|byte|char|short|int|long|float|double")) {
            return (place.equals("java.lang") ? type.substring(place.length() + 1) : type).replace('$', '.') + ".class";
        } else if ((isVisible || place.equals(home)) && !type.contains("$")) {
            return (place.equals(home) ? type.substring(type.lastIndexOf('.') + 1) : type) + ".class";
        }
        findsClasses = true;
        int dimensions = (type.length() - element.length()) / 2;
        return "type("
                + Quoting.string(dimensions == 0 ? type : Backports.repeat("[", dimensions) + "L" + element + ";")
                + ")";
    }

    private String unique(String name) {
        String free = name;
        for (int number = 2; !members.add(free); number++) {
            free = name + "_" + number;
        }
        return free;
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("[^\\p{L}\\p{Nd}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toList());
    }

    private static String camelCase(String text) {
        StringBuilder name = new StringBuilder();
        words(text)
                .forEach(word -> name.append(
                        name.length() == 0 ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1)));
        return name.toString();
    }

    private static MethodName methodOf(RegionRun region) {
        return Objects.requireNonNull(region.method);
    }

    private static String packageOf(String type) {
        return type.substring(0, Math.max(0, type.lastIndexOf('.')));
    }
}
