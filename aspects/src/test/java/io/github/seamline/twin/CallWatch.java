package io.github.seamline.twin;

import static io.github.seamline.Seamline.afterCall;
import static io.github.seamline.Seamline.call;
import static io.github.seamline.Seamline.calls;
import static io.github.seamline.Seamline.evalAt;

import io.github.seamline.Frame;
import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import io.github.seamline.harness.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the points of each callee do, through the public API, what the twin's {@link Invocation} does at its calls. */
public final class CallWatch {
    private static final List<Class<?>> PRIMITIVES = List.of(
            boolean.class, byte.class, char.class, short.class, int.class, long.class, float.class, double.class);

    private final Map<Integer, String> refusals = new ConcurrentSkipListMap<>();
    private final ClassLoader loader;
    private final Probe.Listener listener;

    private CallWatch(ClassLoader loader, Probe.Listener listener) {
        this.loader = loader;
        this.listener = listener;
    }

    /**
     * Injects before and after the calls of every callee, in the open scope.
     *
     * @return Seamline's message for each ID whose point it refuses; the refusal of a name joins them at its hit
     */
    public static Map<Integer, String> points(List<Callee> callees, ClassLoader loader, Probe.Listener listener) {
        CallWatch watch = new CallWatch(loader, listener);
        callees.forEach(watch::watch);
        return watch.refusals;
    }

    private void watch(Callee callee) {
        Class<?> in = load(callee.in());
        Class<?> owner = load(callee.owner());
        Class<?>[] types = callee.types().stream().map(this::load).toArray(Class<?>[]::new);
        if (callee.isAny()) {
            Class<?>[] owners =
                    Stream.concat(Stream.of(types), Stream.of(owner)).toArray(Class<?>[]::new);
            watch(callee.id(), false, () -> calls(in, owners));
        } else {
            watch(callee.id(), false, () -> call(in, owner, callee.method(), types));
            watch(callee.id() + 1, true, () -> afterCall(in, owner, callee.method(), types));
        }
    }

    private void watch(int id, boolean after, Supplier<Point> point) {
        try {
            evalAt(point.get().optional(), frame -> {
                listener.hit(id, listener.wantsValues(id) ? read(id, after, frame) : null);
            });
        } catch (SeamlineException refusal) {
            refusals.put(id, refusal.getMessage());
        }
    }

    private Object[] read(int id, boolean after, Frame frame) {
        try {
            Set<String> names = frame.names();
            Object target = names.contains("$target") ? frame.get("$target") : null;
            List<Object> arguments = new ArrayList<>();
            while (names.contains("$" + (arguments.size() + 1))) {
                arguments.add(frame.get("$" + (arguments.size() + 1)));
            }
            if (!after) {
                String callee = frame.get("$callee");
                return Summary.ofCall(callee.substring(callee.lastIndexOf('.') + 1), target, arguments.toArray(), null);
            } else if (names.contains("$thrown")) {
                return Summary.ofCall("threw", target, arguments.toArray(), frame.get("$thrown"));
            }
            Object result = names.contains("$result") ? frame.get("$result") : null;
            return Summary.ofCall("returned", target, arguments.toArray(), result);
        } catch (SeamlineException refusal) {
            refusals.putIfAbsent(id, refusal.getMessage());
            return new Object[0];
        }
    }

    private Class<?> load(String name) {
        if (name.endsWith("[]")) {
            return load(name.substring(0, name.length() - 2)).arrayType();
        }
        return PRIMITIVES.stream()
                .filter(primitive -> primitive.getName().equals(name))
                .findFirst()
                .orElseGet(() -> Subject.load(loader, name));
    }
}
