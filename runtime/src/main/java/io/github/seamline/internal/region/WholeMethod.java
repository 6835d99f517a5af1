package io.github.seamline.internal.region;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Nearest;
import io.github.seamline.internal.record.RegionPlan;
import io.github.seamline.internal.record.TestRecorder;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.replay.RegionMethods;
import io.github.seamline.internal.replay.ReplayOptions;
import io.github.seamline.internal.replay.ReplayResult;
import io.github.seamline.internal.replay.Replayer;
import io.github.seamline.internal.scope.TestScope;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A region that is a whole method. It is found by reflection, and needs no source. */
final class WholeMethod implements RegionCode {
    private final Class<?> type;
    private final MethodName method;

    WholeMethod(Class<?> type, String name, List<Class<?>> parameters) {
        List<Method> overloads = RegionMethods.named(type, name);
        List<Method> chosen = overloads.stream()
                .filter(candidate ->
                        Arrays.asList(candidate.getParameterTypes()).equals(parameters))
                .collect(Collectors.toList());
        chosen = chosen.isEmpty() && parameters.isEmpty() ? overloads : chosen;
        if (chosen.size() != 1) {
            throw new SeamlineException("region(" + type.getSimpleName() + ", " + name + ") is refused: "
                    + problem(type, name, overloads, chosen));
        } else if (Modifier.isNative(chosen.get(0).getModifiers())) {
            throw new SeamlineException(
                    "region(" + type.getSimpleName() + ", " + name + ") is refused: the method is native.");
        }
        this.type = type;
        this.method = MethodName.of(type, chosen.get(0));
    }

    private static String problem(Class<?> type, String name, List<Method> overloads, List<Method> chosen) {
        if (name.equals(MethodName.NEW) || name.equals("<init>")) {
            return "a constructor cannot be a region. Record the method that calls it.";
        } else if (overloads.isEmpty()) {
            List<String> names = RegionMethods.all(type).stream()
                    .filter(other -> !other.isSynthetic())
                    .map(Method::getName)
                    .collect(Collectors.toList());
            return type.getName() + " has no such method. The nearest are " + String.join(", ", Nearest.to(name, names))
                    + ".";
        }
        return (chosen.isEmpty() ? "no overload has those parameters" : "the method is overloaded")
                + ". Give the parameter types of one of "
                + overloads.stream()
                        .map(overload -> Arrays.stream(overload.getParameterTypes())
                                .map(Class::getSimpleName)
                                .collect(Collectors.joining(", ", name + "(", ")")))
                        .sorted()
                        .collect(Collectors.joining(", "))
                + ".";
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public MethodName method() {
        return method;
    }

    @Override
    public List<String> points() {
        return Collections.emptyList();
    }

    @Override
    public boolean record(RegionPlan plan, String name, TestScope scope) {
        return scope.add(new TestRecorder(plan, name, scope, null));
    }

    @Override
    public ReplayResult replay(Path file, Recording recording, ReplayOptions options) {
        return Replayer.replay(file, recording, type, options, null);
    }
}
