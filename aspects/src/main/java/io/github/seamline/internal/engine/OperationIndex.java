package io.github.seamline.internal.engine;

import io.github.seamline.internal.operation.ClassHierarchy;
import io.github.seamline.internal.operation.ClassOperations;
import io.github.seamline.internal.operation.MemberUse;
import io.github.seamline.internal.operation.Operation;
import io.github.seamline.internal.parse.SourceFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What a class and the classes nested in it call, read and write. It holds no class and no code. */
final class OperationIndex {
    /** The operations of one class that have the same use. */
    static final class Uses {
        /** The internal name of the class whose code holds them. */
        final String holder;

        final MemberUse use;

        /** The names of the methods whose text holds them, also within a lambda. */
        final Set<String> methods = new TreeSet<>();

        Uses(String holder, MemberUse use) {
            this.holder = holder;
            this.use = use;
        }
    }

    final List<Uses> uses = new ArrayList<>();

    /** The internal names of the class and its nested classes. */
    final Set<String> classes = new LinkedHashSet<>();

    final @Nullable SourceFile source;

    /** The name of the source file, or of the class if the class file does not give it. */
    final String fileName;

    /**
     * Reads a class and its nested classes.
     *
     * @param resources gives the bytes of a class by its internal name, or null
     */
    OperationIndex(String name, @Nullable SourceFile source, Function<String, byte @Nullable []> resources) {
        this.source = source;
        ClassHierarchy hierarchy = new ClassHierarchy(resources);
        String declaredFile = null;
        Deque<String> open = new ArrayDeque<>(Collections.singleton(name));
        while (!open.isEmpty()) {
            String next = open.poll();
            ClassOperations scanned = classes.contains(next) ? null : scan(resources.apply(next), hierarchy);
            if (scanned != null) {
                classes.add(next);
                declaredFile = declaredFile != null ? declaredFile : scanned.node.sourceFile;
                scanned.node.innerClasses.stream()
                        .map(nested -> nested.name)
                        .filter(nested -> nested.startsWith(name + "$"))
                        .sorted()
                        .forEach(open::add);
                add(scanned);
            }
        }
        this.fileName = declaredFile != null ? declaredFile : MemberUse.simpleName(name) + ".class";
    }

    private @Nullable ClassOperations scan(byte @Nullable [] bytes, ClassHierarchy hierarchy) {
        if (bytes == null) {
            return null;
        }
        ClassNode node = new ClassNode();
        ClassOutline.read(bytes, node);
        return new ClassOperations(node, source == null ? null : source.text(), hierarchy);
    }

    private void add(ClassOperations scanned) {
        Map<String, Uses> byIdentity = new LinkedHashMap<>();
        Map<String, String> hosts = hostsOfLambdas(scanned.node);
        for (Operation operation : scanned.operations) {
            String method = operation.method.node.name;
            for (int depth = 0; hosts.containsKey(method) && depth < hosts.size(); depth++) {
                method = hosts.get(method);
            }
            byIdentity
                    .computeIfAbsent(operation.use.identity(), key -> new Uses(scanned.node.name, operation.use))
                    .methods
                    .add(method);
        }
        uses.addAll(byIdentity.values());
    }

    /** Returns, by the name of each lambda's method, the name of the method that makes the lambda. */
    private static Map<String, String> hostsOfLambdas(ClassNode node) {
        Map<String, String> hosts = new HashMap<>();
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof InvokeDynamicInsnNode && !method.name.equals("$deserializeLambda$")) {
                    for (Object argument : ((InvokeDynamicInsnNode) instruction).bsmArgs) {
                        if (argument instanceof Handle
                                && ((Handle) argument).getName().startsWith("lambda$")) {
                            hosts.put(((Handle) argument).getName(), method.name);
                        }
                    }
                }
            }
        }
        return hosts;
    }
}
