package io.github.seamline.internal.watch;

import io.github.seamline.internal.spi.CallFilter;
import io.github.seamline.internal.spi.Watcher;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Finds the static fields that a class initialiser fills from the clock, chance, the environment or a file. Such a field looks
 * like a constant, but may have another value in the JVM that replays. The initialiser may have run long
 * before anything was watched, so the answer is taken from the class files.
 *
 * <p>The search follows values, and not statements. So it leaves out {@code STEPS} here, and finds only
 * {@code HOME} and {@code SETTINGS}:
 *
 * <pre>{@code
 * static final String HOME = System.getenv("HOME").trim();
 * static final int[] STEPS = {1, 2};
 * static final Properties SETTINGS = new Properties();
 * static { SETTINGS.load(new FileReader("app.properties")); }
 * }</pre>
 */
final class WorldConstantFinder {
    /** How many methods and initialisers of the project may lie between a field and the world. */
    private static final int DEEPEST_SEARCH = 8;

    /** Stands for the result among the names of the fields that a method fills. */
    private static final String RESULT = "<result>";

    private final Watcher watcher;
    private final CallFilter world;
    private final @Nullable ClassLoader loader;
    private final Map<String, ClassNode> classes = new HashMap<>();

    /** For each method whose search has begun, what it fills from the world. */
    private final Map<String, Set<String>> searched = new HashMap<>();

    private int depth;

    private WorldConstantFinder(Watcher watcher, CallFilter world, @Nullable ClassLoader loader) {
        this.watcher = watcher;
        this.world = world;
        this.loader = loader;
    }

    /** Returns the names of such fields of one class. {@code world} says which calls count. */
    static Set<String> in(Class<?> type, Watcher watcher, CallFilter world) {
        return new WorldConstantFinder(watcher, world, type.getClassLoader())
                .filledFromWorld(type.getName().replace('.', '/'), "<clinit>", "()V");
    }

    private Set<String> filledFromWorld(String owner, String name, String descriptor) {
        Set<String> known = searched.get(owner + "." + name + descriptor);
        if (known != null || depth >= DEEPEST_SEARCH) {
            return known != null ? known : Collections.emptySet();
        }
        Set<String> filled = new HashSet<>();
        searched.put(owner + "." + name + descriptor, filled);
        depth++;
        for (MethodNode method : classes.computeIfAbsent(owner, this::classOfProject).methods) {
            if (method.name.equals(name) && method.desc.equals(descriptor)) {
                follow(owner, method, filled);
            }
        }
        depth--;
        return filled;
    }

    /** Marks the instructions whose values come from the world, until there are no more. */
    private void follow(String owner, MethodNode method, Set<String> filled) {
        OperandSources sources = new OperandSources(owner, method);
        Set<AbstractInsnNode> marked = new HashSet<>();
        for (int before = -1; marked.size() > before; ) {
            before = marked.size();
            for (AbstractInsnNode at : method.instructions) {
                List<? extends SourceValue> operands = sources.of(at);
                if (!readsWorld(at) && operands.stream().allMatch(value -> Collections.disjoint(value.insns, marked))) {
                    continue;
                }
                marked.add(at);
                if (at.getOpcode() >= Opcodes.IRETURN && at.getOpcode() <= Opcodes.ARETURN) {
                    filled.add(RESULT);
                } else if (at.getOpcode() == Opcodes.PUTSTATIC) {
                    addOwnField(at, owner, filled);
                } else if (changesFirstOperand(at) && !operands.isEmpty()) {
                    marked.addAll(operands.get(0).insns);
                    operands.get(0).insns.forEach(source -> addOwnField(source, owner, filled));
                }
            }
        }
    }

    private boolean readsWorld(AbstractInsnNode at) {
        if (at.getOpcode() == Opcodes.GETSTATIC) {
            FieldInsnNode field = (FieldInsnNode) at;
            return filledFromWorld(field.owner, "<clinit>", "()V").contains(field.name);
        } else if (!(at instanceof MethodInsnNode)) {
            return false;
        }
        MethodInsnNode call = (MethodInsnNode) at;
        if (namesSeparator(call.getPrevious())) {
            return false;
        }
        return world.accepts(call.owner.replace('/', '.'), call.name.replace("<init>", "new"), call.desc)
                || (!call.desc.endsWith(")V")
                        && filledFromWorld(call.owner, call.name, call.desc).contains(RESULT));
    }

    /** Old code reads the line separator as a property, and new code asks {@code System.lineSeparator()}, which only computes. */
    private static boolean namesSeparator(@Nullable AbstractInsnNode argument) {
        return argument instanceof LdcInsnNode
                && ((LdcInsnNode) argument).cst.toString().matches("(line|file|path)\\.separator");
    }

    private static boolean changesFirstOperand(AbstractInsnNode at) {
        if (at instanceof MethodInsnNode && at.getOpcode() != Opcodes.INVOKESTATIC) {
            String name = ((MethodInsnNode) at).name;
            return name.equals("<init>") || name.startsWith("load") || StaticMutations.isMutator(name);
        }
        return at.getOpcode() == Opcodes.PUTFIELD
                || (at.getOpcode() >= Opcodes.IASTORE && at.getOpcode() <= Opcodes.SASTORE);
    }

    private static void addOwnField(AbstractInsnNode at, String owner, Set<String> filled) {
        boolean isStatic = at.getOpcode() == Opcodes.GETSTATIC || at.getOpcode() == Opcodes.PUTSTATIC;
        if (isStatic && ((FieldInsnNode) at).owner.equals(owner)) {
            filled.add(((FieldInsnNode) at).name);
        }
    }

    /** Returns a class with no members for one that is not the project's. */
    private ClassNode classOfProject(String name) {
        try {
            Class<?> type = Class.forName(name.replace('/', '.'), false, loader);
            return watcher.isInProject(type) ? StoredClassFiles.read(type) : new ClassNode();
        } catch (ClassNotFoundException | LinkageError e) {
            return new ClassNode();
        }
    }
}
