package io.github.seamline.internal.watch;

import io.github.seamline.internal.spi.WatchListener;
import io.github.seamline.internal.spi.WatchedClass;
import io.github.seamline.internal.spi.WatchedMember;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.commons.JSRInlinerAdapter;

/** Weaves the watching into one class. It adds no member, so a class that is already loaded can take it. */
final class ClassWatching {
    /** The calls that other tools have woven in. */
    private static final Pattern OF_TOOLS = Pattern.compile(
            "io/github/seamline/internal/.*|org/(jacoco|aspectj|mockito/internal|pitest)/.*|sun/pitest/.*|com/intellij/rt/.*|\\[.*");

    final String name;
    final WatchRegistry registry;
    final StaticMutations mutations;
    final boolean branches;

    private final byte[] bytes;
    private final ClassLoader loader;
    private final WatchListener listener;
    private final Set<String> oversized = new HashSet<>();
    private WatchedClass watched;

    ClassWatching(String name, byte[] bytes, ClassLoader loader, ProjectWatcher watcher, WatchListener listener) {
        this.name = name;
        this.bytes = bytes;
        this.loader = loader;
        this.listener = listener;
        this.registry = watcher.registry;
        this.mutations = watcher.mutations;
        this.branches = watcher.countsBranches();
        this.watched = new WatchedClass(name.replace('/', '.'), null, loader);
    }

    /** Returns whether a class is one of Hibernate's that load lazy associations. */
    static boolean loadsLazily(String name) {
        return name.startsWith("org/hibernate/")
                && (name.endsWith("/AbstractPersistentCollection") || name.endsWith("/AbstractLazyInitializer"));
    }

    /** Returns whether a compiler or a tool made a member up. */
    static boolean isGenerated(String member) {
        return member.startsWith("$")
                || member.startsWith("ajc$")
                || member.startsWith("class$")
                || member.startsWith("this$")
                || member.startsWith("val$");
    }

    byte[] weave() {
        while (true) {
            try {
                return attempt();
            } catch (MethodTooLargeException e) {
                if (!oversized.add(e.getMethodName() + e.getDescriptor())) {
                    throw e;
                }
            }
        }
    }

    int register(
            WatchedMember.MemberKind kind, String owner, String member, String descriptor, int modifiers, int line) {
        return registry.add(
                new WatchedMember(kind, owner.replace('/', '.'), member, descriptor, modifiers, watched, line));
    }

    boolean mayCross(String owner, String method) {
        return !isGenerated(method)
                && !method.startsWith("access$")
                && listener.mayCross(owner.replace('/', '.'), method.equals("<init>") ? "new" : method)
                && !OF_TOOLS.matcher(owner).matches();
    }

    /** Returns whether a method of the JDK is given a function, which may be a collaborator that it is going to call. */
    static boolean takesFunction(String owner, String descriptor) {
        String parameters = descriptor.substring(0, descriptor.indexOf(')'));
        return owner.startsWith("java/util/")
                && (parameters.contains("Ljava/util/function/") || parameters.contains("Ljava/util/Comparator;"));
    }

    private byte[] attempt() {
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(reader, 0);
        boolean hasFrames = reader.readUnsignedShort(6) >= Opcodes.V1_6;
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public void visitSource(@Nullable String source, @Nullable String debug) {
                        watched = new WatchedClass(watched.name, source, loader);
                        super.visitSource(source, debug);
                    }

                    @Override
                    public MethodVisitor visitMethod(
                            int access,
                            String method,
                            String descriptor,
                            @Nullable String signature,
                            String @Nullable [] thrown) {
                        MethodVisitor out = super.visitMethod(access, method, descriptor, signature, thrown);
                        WatchedMember.MemberKind kind = kindOf(access, method, descriptor);
                        if (kind == null) {
                            return out;
                        }
                        return new JSRInlinerAdapter(
                                Opcodes.ASM9, null, access, method, descriptor, signature, thrown) {
                            @Override
                            public void visitEnd() {
                                super.visitEnd();
                                AnalyzerAdapter analyzer =
                                        new AnalyzerAdapter(ClassWatching.this.name, access, method, descriptor, out);
                                accept(new WatchedMethodWriter(
                                        ClassWatching.this, this, kind, new WatchCode(analyzer, maxLocals, hasFrames)));
                            }
                        };
                    }
                },
                ClassReader.EXPAND_FRAMES);
        return writer.toByteArray();
    }

    private WatchedMember.@Nullable MemberKind kindOf(int access, String method, String descriptor) {
        if ((access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) != 0 || isGenerated(method)) {
            return null;
        } else if (loadsLazily(name)) {
            return method.equals("initialize") || method.equals("forceInitialization")
                    ? WatchedMember.MemberKind.LAZY_LOAD
                    : null;
        } else if (method.equals("<clinit>")) {
            return WatchedMember.MemberKind.CLASS_INITIALISER;
        }
        return oversized.contains(method + descriptor)
                ? WatchedMember.MemberKind.OVERSIZED_METHOD
                : WatchedMember.MemberKind.METHOD;
    }
}
