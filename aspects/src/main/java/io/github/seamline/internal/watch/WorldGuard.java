package io.github.seamline.internal.watch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Weaves a report into the methods of the JDK that every connection, process and written file goes through. */
final class WorldGuard {
    private static final String CONNECTS = "opens a connection";
    private static final String WRITES = "writes a file";

    /** A class, its action, and the methods that do it. */
    private static final String[][] DOORS = {
        {"java/net/Socket", CONNECTS, "connect"},
        {"java/net/ServerSocket", CONNECTS, "bind"},
        {"java/net/DatagramSocket", CONNECTS, "send"},
        {"sun/nio/ch/SocketChannelImpl", CONNECTS, "connect", "blockingConnect"},
        {"sun/nio/ch/AsynchronousSocketChannelImpl", CONNECTS, "connect"},
        {"sun/nio/ch/DatagramChannelImpl", CONNECTS, "send", "connect"},
        {"sun/net/www/protocol/http/HttpURLConnection", CONNECTS, "plainConnect"},
        {"jdk/internal/net/http/HttpClientImpl", CONNECTS, "send", "sendAsync"},
        {"java/sql/DriverManager", CONNECTS, "getConnection"},
        {"java/lang/ProcessBuilder", "starts a process", "start", "startPipeline"},
        {"java/io/FileOutputStream", WRITES, "open"},
        {"java/io/RandomAccessFile", WRITES, "open"},
        {"java/io/File", WRITES, "delete", "mkdir", "renameTo", "createNewFile", "createTempFile"},
        {"java/nio/channels/FileChannel", WRITES, "open"},
        {"java/nio/channels/AsynchronousFileChannel", WRITES, "open"},
        {
            "java/nio/file/Files",
            WRITES,
            "newOutputStream",
            "newByteChannel",
            "createDirectory",
            "delete",
            "deleteIfExists",
            "move",
            "copy",
            "createLink",
            "createSymbolicLink"
        },
    };

    private static final Map<String, List<String>> BY_CLASS = new HashMap<>();

    static {
        for (String[] door : DOORS) {
            BY_CLASS.put(door[0], Arrays.asList(door));
        }
    }

    private WorldGuard() {}

    static boolean covers(String name) {
        return BY_CLASS.containsKey(name);
    }

    static byte[] weave(String name, byte[] bytes) {
        List<String> door = Objects.requireNonNull(BY_CLASS.get(name));
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access,
                            String method,
                            String descriptor,
                            @Nullable String signature,
                            String @Nullable [] thrown) {
                        MethodVisitor out = super.visitMethod(access, method, descriptor, signature, thrown);
                        return door.contains(method) && !passesOn(method, descriptor)
                                ? new ReportWriter(out, door.get(1), descriptor)
                                : out;
                    }
                },
                0);
        return writer.toByteArray();
    }

    /** These may only read. If they write, they do it through another method that is guarded. */
    private static boolean passesOn(String method, String descriptor) {
        return descriptor.endsWith("OutputStream;)J")
                || (descriptor.contains("[Ljava/nio/file/OpenOption;") && !method.equals("newOutputStream"));
    }

    /** Reports on entry, with the options or mode if they tell reading from writing. */
    private static final class ReportWriter extends MethodVisitor {
        private final String action;
        private final String descriptor;

        ReportWriter(MethodVisitor out, String action, String descriptor) {
            super(Opcodes.ASM9, out);
            this.action = action;
            this.descriptor = descriptor;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            visitLdcInsn(action);
            if (descriptor.startsWith("(Ljava/nio/file/Path;Ljava/util/Set;")) {
                visitVarInsn(Opcodes.ALOAD, 1);
            } else if (descriptor.equals("(Ljava/lang/String;I)V") && action.equals(WRITES)) {
                visitVarInsn(Opcodes.ILOAD, 2);
                visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Integer", "valueOf", "(I)Ljava/lang/Integer;", false);
            } else {
                visitInsn(Opcodes.ACONST_NULL);
            }
            visitMethodInsn(
                    Opcodes.INVOKESTATIC, WatchCode.WATCH, "world", "(Ljava/lang/String;Ljava/lang/Object;)V", false);
        }

        @Override
        public void visitMaxs(int maxStack, int maxLocals) {
            super.visitMaxs(Math.max(maxStack, 2), maxLocals);
        }
    }
}
