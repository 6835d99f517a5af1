package io.github.seamline.internal.match;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Reads the class files around the one being woven, as resources: no application class is loaded. */
public final class ClassFiles {
    private static final String OBJECT = "java/lang/Object";

    private final ClassNode woven;
    private @Nullable ClassNode compiled;
    private final Function<String, byte @Nullable []> resources;
    private final Map<String, Optional<ClassNode>> read = new HashMap<>();

    /**
     * Starts with the class being woven.
     *
     * @param resources gives the bytes of a class by its internal name, or null
     */
    public ClassFiles(ClassNode woven, Function<String, byte @Nullable []> resources) {
        this.woven = woven;
        this.resources = resources;
        read.put(woven.name, Optional.of(woven));
    }

    /** Returns the nearest common superclass. A class that cannot be found counts as a direct child of Object. */
    public String commonSuperclass(String first, String second) {
        Set<String> ancestors = new HashSet<>();
        for (String at = first; at != null && ancestors.add(at); ) {
            at = superclassOf(at);
        }
        Set<String> seen = new HashSet<>();
        for (String at = second; at != null && seen.add(at); at = superclassOf(at)) {
            if (ancestors.contains(at)) {
                return at;
            }
        }
        return OBJECT;
    }

    /** Returns whether code in a class may cast to a type. */
    public boolean isAccessible(Type type, String from) {
        Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
        if (element.getSort() != Type.OBJECT
                || packageOf(element.getInternalName()).equals(packageOf(from))) {
            return true;
        }
        Class<?> platform = platformClass(element.getInternalName());
        if (platform != null) {
            return (platform.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
        }
        ClassNode node = read(element.getInternalName());
        return node == null || (node.access & Opcodes.ACC_PUBLIC) != 0;
    }

    /**
     * Returns the class being woven as it is on disk, before other agents changed it. If there is no such file with debug
     * information, this is the class as it was handed on.
     */
    public ClassNode asCompiled() {
        if (compiled == null) {
            compiled = Optional.ofNullable(resources.apply(woven.name))
                    .flatMap(bytes -> parse(bytes, 0))
                    .filter(StaleSourceCheck::hasDebugInformation)
                    .orElse(woven);
        }
        return compiled;
    }

    static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    @Nullable
    ClassNode read(String name) {
        return read.computeIfAbsent(
                        name,
                        key -> Optional.ofNullable(resources.apply(key))
                                .flatMap(bytes -> parse(bytes, ClassReader.SKIP_DEBUG)))
                .orElse(null);
    }

    private static Optional<ClassNode> parse(byte[] bytes, int options) {
        try {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, options | ClassReader.SKIP_FRAMES);
            return Optional.of(node);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private @Nullable String superclassOf(String name) {
        Class<?> platform = platformClass(name);
        if (platform != null) {
            return platform.getSuperclass() == null ? null : Type.getInternalName(platform.getSuperclass());
        }
        ClassNode node = read(name);
        return node == null ? null : node.superName;
    }

    /** The JDK's own classes are quicker to load than to read. Every loader leaves names in {@code java/} to the JDK. */
    private static @Nullable Class<?> platformClass(String name) {
        try {
            return name.startsWith("java/")
                    ? Class.forName(name.replace('/', '.'), false, ClassFiles.class.getClassLoader())
                    : null;
        } catch (ClassNotFoundException e) {
            return null;
        }
    }
}
