import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build, which links the lambdas of some packages in the agent's jar ahead of time. The JVM would generate a
 * class for each when it is first used, and a first run uses some hundreds in the parser, the matcher and the weaver.
 *
 * <p>All lambdas of one package and one interface share a class instead. With {@code x -> x + k} in the class {@code Host}:
 *
 * <pre>{@code
 * // In Host. The first is called in place of the invokedynamic instruction.
 * static Function lambda$make$7(int k) { return new Lambdas$Function(7, new Object[] {k}); }
 * static Object lambda$call$7(Object[] captured, Object x) { return lambda$0((Integer) captured[0], (Integer) x); }
 *
 * // In Lambdas$Function.
 * public Object apply(Object x) { switch (number) { ... case 7: return Host.lambda$call$7(captured, x); ... } }
 * }</pre>
 */
public final class LambdaLinker {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type OBJECTS = Type.getType(Object[].class);
    private static final Method CONSTRUCTOR = Method.getMethod("void <init>(int, Object[])");
    private static final int ADDED = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

    /** The class that the lambdas of one interface share, and for each lambda the method that runs it. */
    private record SharedClass(Type type, Type implemented, Method method, List<MethodInsnNode> calls) {}

    private final Map<String, SharedClass> shared = new LinkedHashMap<>();

    private LambdaLinker() {}

    /** Takes the jar, a folder within it, and the names of the packages in that folder. */
    public static void main(String[] arguments) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]), Map.of("noCompression", true))) {
            for (String name : Arrays.copyOfRange(arguments, 2, arguments.length)) {
                new LambdaLinker().linkPackage(jar.getPath(arguments[1], name));
            }
        }
    }

    private void linkPackage(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                write(file, linkClass(Files.readAllBytes(file)));
            }
        }
        for (Map.Entry<String, SharedClass> entry : shared.entrySet()) {
            write(folder.resolve(entry.getKey() + ".class"), bytesOf(entry.getValue()));
        }
    }

    /** Takes the time from the folder, so that the jar does not depend on when it was built. */
    private static void write(Path file, byte[] bytes) throws IOException {
        Files.setLastModifiedTime(Files.write(file, bytes), Files.getLastModifiedTime(file.getParent()));
    }

    private byte[] linkClass(byte[] bytes) {
        ClassNode host = new ClassNode();
        new ClassReader(bytes).accept(host, 0);
        int sites = 0;
        for (MethodNode method : List.copyOf(host.methods)) {
            for (AbstractInsnNode node : method.instructions.toArray()) {
                // A serialisable lambda has another bootstrap method, and stays as it is.
                if (node instanceof InvokeDynamicInsnNode site
                        && site.bsm.getName().equals("metafactory")) {
                    method.instructions.set(site, link(host, site, sites++));
                }
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        host.accept(writer);
        return sites == 0 ? bytes : writer.toByteArray();
    }

    /** Adds the two methods of a lambda to its host, and returns the instruction that makes the lambda. */
    private MethodInsnNode link(ClassNode host, InvokeDynamicInsnNode site, int index) {
        SharedClass target = sharedClassFor(host, site);
        Method make = new Method("lambda$make$" + index, site.desc);
        GeneratorAdapter code = new GeneratorAdapter(ADDED, make, null, null, host);
        code.newInstance(target.type);
        code.dup();
        code.push(target.calls.size());
        code.loadArgArray();
        code.invokeConstructor(target.type, CONSTRUCTOR);
        code.returnValue();
        code.endMethod();

        Type[] parameters = Stream.concat(Stream.of(OBJECTS), Arrays.stream(target.method.getArgumentTypes()))
                .toArray(Type[]::new);
        Method call = new Method("lambda$call$" + index, target.method.getReturnType(), parameters);
        writeCall(new GeneratorAdapter(ADDED, call, null, null, host), site);
        target.calls.add(callOf(host, call));
        return callOf(host, make);
    }

    private SharedClass sharedClassFor(ClassNode host, InvokeDynamicInsnNode site) {
        Type implemented = Type.getReturnType(site.desc);
        String name = "Lambdas$" + implemented.getClassName().replace('.', '_');
        return shared.computeIfAbsent(
                name,
                key -> new SharedClass(
                        Type.getObjectType(host.name.substring(0, host.name.lastIndexOf('/') + 1) + name),
                        implemented,
                        new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor()),
                        new ArrayList<>()));
    }

    /** Passes the captured values and then the arguments to the lambda's body, or to the method that it refers to. */
    private static void writeCall(GeneratorAdapter code, InvokeDynamicInsnNode site) {
        Type erased = (Type) site.bsmArgs[0];
        Handle body = (Handle) site.bsmArgs[1];
        Type owner = Type.getObjectType(body.getOwner());
        boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        Type[] captured = Type.getArgumentTypes(site.desc);
        for (int i = 0; i < captured.length; i++) {
            code.loadArg(0);
            code.push(i);
            code.arrayLoad(OBJECT);
            convert(code, OBJECT, wanted.get(i));
        }
        for (int i = 0; i < erased.getArgumentCount(); i++) {
            code.loadArg(i + 1);
            convert(code, erased.getArgumentTypes()[i], wanted.get(captured.length + i));
        }
        int opcode = switch (body.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            default -> Opcodes.INVOKESPECIAL;
        };
        code.visitMethodInsn(opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        // A result that nobody wants may stay on the stack.
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, constructs ? owner : Type.getReturnType(body.getDesc()), erased.getReturnType());
        }
        code.returnValue();
        code.endMethod();
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        boolean fromObject = from.getSort() >= Type.ARRAY;
        boolean toObject = to.getSort() >= Type.ARRAY;
        if (from.equals(to)) {
            return;
        } else if (fromObject) {
            // For a type of object, this only casts.
            code.unbox(to);
        } else if (toObject) {
            code.valueOf(from);
        } else {
            code.cast(from, to);
        }
    }

    private static MethodInsnNode callOf(ClassNode host, Method method) {
        boolean isInterface = (host.access & Opcodes.ACC_INTERFACE) != 0;
        return new MethodInsnNode(
                Opcodes.INVOKESTATIC, host.name, method.getName(), method.getDescriptor(), isInterface);
    }

    private static byte[] bytesOf(SharedClass shared) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String[] interfaces = {shared.implemented.getInternalName()};
        writer.visit(
                Opcodes.V1_8,
                Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC,
                shared.type.getInternalName(),
                null,
                OBJECT.getInternalName(),
                interfaces);
        writer.visitField(Opcodes.ACC_FINAL, "number", "I", null, null);
        writer.visitField(Opcodes.ACC_FINAL, "captured", OBJECTS.getDescriptor(), null, null);

        GeneratorAdapter code = new GeneratorAdapter(0, CONSTRUCTOR, null, null, writer);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        code.loadThis();
        code.loadArg(0);
        code.putField(shared.type, "number", Type.INT_TYPE);
        code.loadThis();
        code.loadArg(1);
        code.putField(shared.type, "captured", OBJECTS);
        code.returnValue();
        code.endMethod();

        code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, shared.method, null, null, writer);
        code.loadThis();
        code.getField(shared.type, "captured", OBJECTS);
        code.loadArgs();
        code.loadThis();
        code.getField(shared.type, "number", Type.INT_TYPE);
        Label[] cases = Stream.generate(Label::new).limit(shared.calls.size()).toArray(Label[]::new);
        code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
        for (int i = 0; i < cases.length; i++) {
            code.mark(cases[i]);
            shared.calls.get(i).accept(code);
            code.returnValue();
        }
        code.endMethod();
        return writer.toByteArray();
    }
}
