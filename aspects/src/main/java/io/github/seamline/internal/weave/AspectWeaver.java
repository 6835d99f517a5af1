package io.github.seamline.internal.weave;

import io.github.seamline.internal.jdk.Backports;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.bridge.Version;
import org.aspectj.weaver.Dump;
import org.aspectj.weaver.World;
import org.aspectj.weaver.loadtime.ClassLoaderWeavingAdaptor;
import org.aspectj.weaver.loadtime.DefaultWeavingContext;
import org.aspectj.weaver.loadtime.definition.Definition;
import org.aspectj.weaver.tools.WeavingAdaptor;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** AspectJ's load-time weaver, private to the agent: it knows Seamline's {@code aop.xml} and no other. */
public final class AspectWeaver extends ClassLoaderWeavingAdaptor {
    /** Not in META-INF, where any other weaver in the JVM would merge it with the project's own. */
    private static final String AOP_XML = "io/github/seamline/internal/bridge/aop.xml";

    private static final String ASPECT = "io/github/seamline/internal/bridge/InjectionAspect";
    private static @Nullable AspectWeaver instance;

    private final MessageHandler messages = new MessageHandler();

    private AspectWeaver() {}

    /** Starts the weaver and has it load what it needs, so that this can overlap with the parsing of the source. */
    public static void warmUp() {
        ClassNode owner = new ClassNode();
        owner.name = "seamline/WarmUp";
        MethodNode method = new MethodNode(Opcodes.ACC_STATIC, "run", "(L" + CodeSequence.HIT + ";)V", null, null);
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitMethodInsn(Opcodes.INVOKESTATIC, CodeSequence.JOIN_POINTS, "reach", method.desc, false);
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(1, 1);
        weave(owner, Collections.singletonList(method));
    }

    static boolean isJoinPoint(AbstractInsnNode instruction) {
        return calls(instruction, CodeSequence.JOIN_POINTS, "reach");
    }

    /** Weaves the aspects into the methods of a class, and returns the woven methods by name and descriptor. */
    public static Map<String, MethodNode> weave(ClassNode owner, Collection<MethodNode> methods) {
        // The weaver gets the class without its other members and attributes. With them it would pass over a class
        // that ajc has woven, and add members to an aspect. As a Java 5 class it needs no frames, which the weaver
        // would compute from classes that it cannot see.
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V1_5, Opcodes.ACC_PUBLIC, owner.name, null, "java/lang/Object", null);
        writer.visitSource(owner.sourceFile, null);
        methods.forEach(method -> method.accept(writer));
        ClassNode result = new ClassNode();
        new ClassReader(weaveClass(owner.name, writer)).accept(result, 0);

        Map<String, MethodNode> woven = new HashMap<>();
        result.methods.forEach(method -> woven.put(method.name + method.desc, method));
        for (MethodNode method : methods) {
            MethodNode advised = woven.get(method.name + method.desc);
            if (advised == null
                    || count(advised, instruction -> calls(instruction, ASPECT, "ajc$before"))
                            != count(method, AspectWeaver::isJoinPoint)) {
                throw new Refusal("AspectJ did not apply Seamline's advice to " + method.name + "()" + complaints()
                        + ". The agent jar's aop.xml must declare " + ASPECT.replace('/', '.')
                        + "; install the agent again.");
            }
            // The weaver takes a new slot at each join point, and one will do.
            for (AbstractInsnNode instruction : advised.instructions) {
                if (instruction instanceof VarInsnNode && ((VarInsnNode) instruction).var > method.maxLocals) {
                    ((VarInsnNode) instruction).var = method.maxLocals;
                }
            }
        }
        return woven;
    }

    @Override
    protected void createMessageHandler() {
        super.createMessageHandler();
        messages.ignore(IMessage.INFO);
        messages.ignore(IMessage.WEAVEINFO);
        messages.ignore(IMessage.DEBUG);
        super.setMessageHandler(messages);
    }

    private static synchronized byte[] weaveClass(String name, ClassWriter writer) {
        byte[] bytes = writer.toByteArray();
        if (instance == null) {
            Dump.setDumpOnException(false);
            forgetBuildTime();
            ClassLoader loader = AspectWeaver.class.getClassLoader();
            instance = new AspectWeaver();
            instance.initialize(loader, new Context(loader));
        }
        try {
            instance.messages.clearMessages();
            byte[] woven = instance.weaveClass(name.replace('/', '.'), bytes, false);
            return woven == null ? bytes : woven;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            instance.forgetMissingTypes();
        }
    }

    /**
     * The weaver keeps an exception for each type that it cannot see, for a dump that is never written. Their stack traces
     * would hold the classes whose code set the weaving off, and so keep an undeployed application from being collected.
     */
    private void forgetMissingTypes() {
        if (bcelWorld != null) {
            setPrivateField(World.class, bcelWorld, "dumpState_cantFindTypeExceptions", null);
        }
    }

    /**
     * The weaver would parse the date of its own build, for an attribute that is dropped. That loads the names of all
     * time zones, and fixes the default zone before the application can set {@code user.timezone}.
     */
    private static void forgetBuildTime() {
        setPrivateField(Version.class, null, "time", Version.NOTIME);
    }

    private static void setPrivateField(Class<?> type, @Nullable Object owner, String name, @Nullable Object value) {
        try {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            field.set(owner, value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The embedded AspectJ is not the one that the agent was written for", e);
        }
    }

    private static synchronized String complaints() {
        IMessage[] errors = instance == null ? new IMessage[0] : instance.messages.getMessages(IMessage.ERROR, true);
        return errors.length == 0
                ? ""
                : " (" + Backports.lines(errors[0].getMessage()).findFirst().orElse("") + " "
                        + Objects.toString(errors[0].getThrown(), "") + ")";
    }

    private static boolean calls(AbstractInsnNode instruction, String owner, String prefix) {
        return instruction instanceof MethodInsnNode
                && ((MethodInsnNode) instruction).owner.equals(owner)
                && ((MethodInsnNode) instruction).name.startsWith(prefix);
    }

    private static long count(MethodNode method, Predicate<AbstractInsnNode> test) {
        return Arrays.stream(method.instructions.toArray()).filter(test).count();
    }

    /** Supplies the one definition. */
    private static final class Context extends DefaultWeavingContext {
        Context(ClassLoader loader) {
            super(loader);
        }

        @Override
        public List<Definition> getDefinitions(ClassLoader loader, WeavingAdaptor adaptor) {
            try (InputStream in = loader.getResourceAsStream(AOP_XML)) {
                return in == null
                        ? Collections.emptyList()
                        : Collections.singletonList(
                                definitionIn(new String(Backports.readAllBytes(in), StandardCharsets.UTF_8)));
            } catch (IOException e) {
                throw new IllegalStateException("Cannot read " + AOP_XML, e);
            }
        }

        /**
         * Reads the two elements that Seamline's file uses. Each of AspectJ's own parsers needs the module {@code java.xml},
         * which a modular application may run without.
         */
        private static Definition definitionIn(String xml) {
            Definition definition = new Definition();
            Matcher element = Pattern.compile("(?s)<!--.*?-->|<aspect name=\"(.*?)\"|<weaver options=\"(.*?)\"")
                    .matcher(xml);
            while (element.find()) {
                if (element.group(1) != null) {
                    definition.getAspectClassNames().add(element.group(1));
                } else if (element.group(2) != null) {
                    definition.appendWeaverOptions(element.group(2));
                }
            }
            return definition;
        }
    }
}
