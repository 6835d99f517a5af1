package io.github.seamline.internal.engine;

import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.match.ClassVersions;
import io.github.seamline.internal.source.SourceException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The little that is read from a class file to find its source, its nested classes and its constants. */
final class ClassOutline extends ClassVisitor {
    final List<String> nested = new ArrayList<>();
    final Set<String> constants = new HashSet<>();
    int firstLine = Integer.MAX_VALUE;
    int lastLine;
    private @Nullable String sourceFile;

    ClassOutline(byte[] bytes) {
        super(Opcodes.ASM9);
        read(bytes, this);
    }

    /** Reads a class file without its frames, or refuses one that is too new. */
    static void read(byte[] bytes, ClassVisitor visitor) {
        try {
            new ClassReader(bytes).accept(visitor, ClassReader.SKIP_FRAMES);
        } catch (IllegalArgumentException e) {
            String unsupported = ClassVersions.whyUnsupported(bytes);
            throw new SourceException(
                    unsupported != null
                            ? "The class" + unsupported
                            : "A class file cannot be read: " + e + ". Compile it again.",
                    e);
        }
    }

    static @Nullable String sourceFileOf(byte[] bytes) {
        return new ClassOutline(bytes).sourceFile;
    }

    /** Returns the bytes of a class as its loader has them on disk, or null. */
    static byte @Nullable [] bytesOf(ClassLoader loader, String internalName) {
        try (InputStream in = loader.getResourceAsStream(internalName + ".class")) {
            return in == null ? null : Backports.readAllBytes(in);
        } catch (IOException e) {
            return null;
        }
    }

    @Override
    public void visitSource(@Nullable String source, @Nullable String debug) {
        sourceFile = source;
    }

    @Override
    public void visitInnerClass(String name, @Nullable String outerName, @Nullable String innerName, int access) {
        nested.add(name);
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
        if (value != null) {
            constants.add(name);
        }
        return null;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitLineNumber(int line, org.objectweb.asm.Label start) {
                firstLine = Math.min(firstLine, line);
                lastLine = Math.max(lastLine, line);
            }
        };
    }
}
