package io.github.seamline.internal.watch;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads a loaded class's file as the compiler wrote it, without the changes of any agent. */
final class StoredClassFiles {
    private StoredClassFiles() {}

    /** Returns a class with no members if the file cannot be read. Whoever searches it then finds nothing, which is safe. */
    static ClassNode read(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            ClassNode node = new ClassNode();
            if (file != null) {
                new ClassReader(file).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            }
            return node;
        } catch (IOException | IllegalArgumentException e) {
            return new ClassNode();
        }
    }
}
