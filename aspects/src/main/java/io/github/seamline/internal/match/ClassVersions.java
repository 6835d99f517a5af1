package io.github.seamline.internal.match;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The versions of class files that Seamline can weave. */
public final class ClassVersions {
    /** The newest that the embedded ASM reads. */
    static final int NEWEST = Opcodes.V27;

    private static final int JAVA_0 = 44;

    private ClassVersions() {}

    /** Returns why a class file is too old or too new, as the rest of a sentence that starts with its name; or null. */
    public static @Nullable String whyUnsupported(byte[] bytes) {
        int major = bytes.length < 8 ? NEWEST : (bytes[6] & 0xFF) << 8 | (bytes[7] & 0xFF);
        if (major > NEWEST) {
            return " is compiled for Java " + (major - JAVA_0) + ", and this Seamline reads class files up to Java "
                    + (NEWEST - JAVA_0) + ". Upgrade Seamline, or compile with --release " + (NEWEST - JAVA_0) + ".";
        }
        return major < Opcodes.V1_5 ? " is compiled for a Java older than 5. Compile it with a later target." : null;
    }
}
