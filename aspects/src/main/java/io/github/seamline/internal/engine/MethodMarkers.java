package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Nearest;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.BodyKind;
import io.github.seamline.internal.index.Gap;
import io.github.seamline.internal.index.Outline;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.report.Anchor;
import io.github.seamline.internal.spi.Address;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the method or constructor that {@code entry} and {@code exit} name. */
final class MethodMarkers {
    private MethodMarkers() {}

    static Marker find(SourceFile source, Class<?> type, Address address) {
        Outline outline = source.outline();
        List<Body> declared = declaredIn(type, outline);
        boolean constructor = address.text.equals("<init>")
                || address.text.equals("new")
                || (address.text.equals(type.getSimpleName())
                        && declared.stream().noneMatch(body -> body.name.equals(address.text)));
        String name = constructor ? "<init>" : address.text;
        List<Body> overloads =
                declared.stream().filter(body -> body.name.equals(name)).collect(Collectors.toList());
        if (overloads.isEmpty()) {
            throw noSuchMethod(source, type, name, declared);
        }
        int best = overloads.stream()
                .mapToInt(body -> fit(body, address.parameters))
                .max()
                .getAsInt();
        List<Body> fitting = best < 0 && address.parameters.isEmpty()
                ? overloads
                : overloads.stream()
                        .filter(body -> best >= 0 && fit(body, address.parameters) == best)
                        .collect(Collectors.toList());
        if (fitting.size() != 1) {
            String given = address.parameters.stream().map(Class::getSimpleName).collect(Collectors.joining(", "));
            throw new SeamlineException((fitting.isEmpty()
                            ? type.getSimpleName() + " has no " + address.text + "(" + given + ")"
                            : address.text + " is overloaded in " + type.getSimpleName())
                    + ". It has "
                    + overloads.stream()
                            .map(body -> address.text + "(" + String.join(", ", body.parameterTypes) + ") at "
                                    + source.name + ":" + body.firstLine)
                            .collect(Collectors.joining(", "))
                    + ". Pick one by passing its parameter types.");
        }
        Body body = fitting.get(0);
        int index = outline.bodies.indexOf(body);
        return address.kind == Address.Kind.ENTRY
                ? entryOf(source, index)
                : new Marker(source, Anchor.exit(index), index, Gap.ENTRY, "exit of " + body.title, body.lastLine);
    }

    static Marker entryOf(SourceFile source, int index) {
        Body body = source.outline().bodies.get(index);
        if (body.entryGap < 0) {
            throw new SeamlineException("A jump cannot start at the entry of " + body.title + " (" + source.name + ":"
                    + body.firstLine + "), which is an expression. Use gotoAt(from, to).");
        }
        return Marker.at(source, body.entryGap, Gap.ENTRY, "entry of " + body.title, body.firstLine);
    }

    private static List<Body> declaredIn(Class<?> type, Outline outline) {
        String name = type.getName().substring(type.getName().lastIndexOf('.') + 1);
        List<Body> bodies = outline.bodies.stream()
                .filter(body ->
                        body.kind != BodyKind.LAMBDA && body.kind != BodyKind.INITIALISER && Body.fits(body.type, name))
                .collect(Collectors.toList());
        byte[] bytes = bodies.stream().anyMatch(body -> !body.type.equals(name))
                ? ClassOutline.bytesOf(type.getClassLoader(), type.getName().replace('.', '/'))
                : null;
        if (bytes != null) {
            ClassOutline compiled = new ClassOutline(bytes);
            bodies.removeIf(body -> body.lastLine < compiled.firstLine || body.firstLine > compiled.lastLine);
        }
        return bodies;
    }

    /**
     * Scores how well some types fit a body's parameters: -1 if they do not, and else the length of the type names as the
     * source writes them. So {@code java.sql.Date} beats {@code Date} where both would fit.
     */
    private static int fit(Body body, List<Class<?>> types) {
        if (body.parameterTypes.size() != types.size()) {
            return -1;
        }
        int spelled = 0;
        for (int i = 0; i < types.size(); i++) {
            String written = body.parameterTypes.get(i);
            String canonical = types.get(i).getCanonicalName();
            if (!("." + (canonical == null ? types.get(i).getSimpleName() : canonical)).endsWith("." + written)) {
                return -1;
            }
            spelled += written.length();
        }
        return spelled;
    }

    private static SeamlineException noSuchMethod(SourceFile source, Class<?> type, String name, List<Body> declared) {
        String missing =
                source.name + " has no " + (name.equals("<init>") ? "constructor" : "method '" + name + "' with a body")
                        + " in " + type.getName() + ".";
        for (Class<?> parent = type.getSuperclass();
                parent != null && parent != Object.class;
                parent = parent.getSuperclass()) {
            if (Arrays.stream(parent.getDeclaredMethods())
                    .anyMatch(method -> method.getName().equals(name))) {
                return new SeamlineException(
                        missing + " It is inherited from " + parent.getName() + ". Name that class instead.");
            }
        }
        for (Body body : source.outline().bodies) {
            if (body.name.equals(name) && body.kind == BodyKind.METHOD) {
                return new SeamlineException(
                        missing + " Another class of that file has " + body.title + " (" + source.name + ":"
                                + body.firstLine + "). Name that class instead, or use line(...) or a label.");
            }
        }
        List<String> nearest =
                Nearest.to(name, declared.stream().map(body -> body.name).collect(Collectors.toList()));
        return new SeamlineException(missing
                + (nearest.isEmpty() ? "" : " The nearest are " + String.join(", ", nearest) + ". Correct the name."));
    }
}
