package io.github.seamline.internal.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Answers questions about supertypes and members from class files, so that no class of the application is loaded. */
public final class ClassHierarchy {
    private static final String OBJECT = "java/lang/Object";

    private final Function<String, byte @Nullable []> resources;
    private final Map<String, Optional<ClassNode>> classes = new HashMap<>();
    private final Map<String, Set<String>> supertypes = new HashMap<>();

    /**
     * Starts with no class read.
     *
     * @param resources gives the bytes of a class by its internal name, or null
     */
    public ClassHierarchy(Function<String, byte @Nullable []> resources) {
        this.resources = resources;
    }

    /** Returns a class, or null if there is no class file for it. The JDK's classes come without their code. */
    public @Nullable ClassNode read(String name) {
        return classes.computeIfAbsent(name, key -> Optional.ofNullable(parse(key)))
                .orElse(null);
    }

    /** Returns whether a type is another, or extends or implements it. */
    public boolean isSubtype(String type, String supertype) {
        return supertypesOf(type).contains(supertype);
    }

    /** Returns the class that declares the member that a name and descriptor resolve to; a null descriptor fits any. */
    public @Nullable ClassNode declarerOf(String owner, MemberUse use, @Nullable String descriptor) {
        for (String type : supertypesOf(owner)) {
            ClassNode node = read(type);
            if (node != null
                    && (use.kind == UseKind.CALL
                            ? methodIn(node, use.name, descriptor) != null
                            : fieldIn(node, use.name) != null)) {
                return node;
            }
        }
        return null;
    }

    /** Returns the method that a call resolves to, or null if no class file declares it. */
    public @Nullable MethodNode methodOf(MemberUse call) {
        ClassNode declarer = declarerOf(call.owner, call, call.descriptor);
        return declarer == null ? null : methodIn(declarer, call.name, call.descriptor);
    }

    /** Returns the methods of a name that a type declares or inherits, without the compiler's bridges. */
    public List<MethodNode> methodsNamed(String owner, String name) {
        List<MethodNode> methods = new ArrayList<>();
        for (String type : name.equals(MemberUse.CONSTRUCTOR) ? Collections.singleton(owner) : supertypesOf(owner)) {
            ClassNode node = read(type);
            for (MethodNode method : node == null ? Collections.<MethodNode>emptyList() : node.methods) {
                if (method.name.equals(name) && (method.access & Opcodes.ACC_SYNTHETIC) == 0) {
                    methods.add(method);
                }
            }
        }
        return methods;
    }

    /** Returns the field that a name means in a type, or null. */
    public @Nullable FieldNode fieldNamed(String owner, String name) {
        for (String type : supertypesOf(owner)) {
            ClassNode node = read(type);
            FieldNode field = node == null ? null : fieldIn(node, name);
            if (field != null) {
                return field;
            }
        }
        return null;
    }

    static @Nullable MethodNode methodIn(ClassNode node, String name, @Nullable String descriptor) {
        return node.methods.stream()
                .filter(method -> method.name.equals(name) && (descriptor == null || method.desc.equals(descriptor)))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable FieldNode fieldIn(ClassNode node, String name) {
        return node.fields.stream()
                .filter(field -> field.name.equals(name))
                .findFirst()
                .orElse(null);
    }

    /** Returns a type, its superclasses from the nearest on, and their interfaces. */
    private Set<String> supertypesOf(String type) {
        Set<String> known = supertypes.get(type);
        if (known == null) {
            known = new LinkedHashSet<>(Collections.singleton(type));
            supertypes.put(type, known);
            ClassNode node = read(type);
            if (node != null && node.superName != null) {
                known.addAll(supertypesOf(node.superName));
                for (String implemented : node.interfaces) {
                    known.addAll(supertypesOf(implemented));
                }
            }
            known.add(OBJECT);
        }
        return known;
    }

    private @Nullable ClassNode parse(String name) {
        byte[] bytes = name.startsWith("[") ? null : resources.apply(name);
        if (bytes == null) {
            return null;
        }
        // Only names and flags are needed here, which ASM can read from a version that is newer than itself.
        byte[] readable = bytes.clone();
        readable[6] = 0;
        readable[7] = (byte) Math.min(bytes[7] & 0xFF, Opcodes.V17);
        ClassNode node = new ClassNode();
        new ClassReader(readable)
                .accept(
                        node,
                        ClassReader.SKIP_FRAMES
                                | (name.startsWith("java/") ? ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG : 0));
        return node;
    }
}
