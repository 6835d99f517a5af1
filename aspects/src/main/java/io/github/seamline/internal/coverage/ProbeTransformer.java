package io.github.seamline.internal.coverage;

import io.github.seamline.internal.agent.ReplayLauncher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.jacoco.core.data.ExecutionDataWriter;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.IExecutionDataAccessorGenerator;
import org.jacoco.core.runtime.RuntimeData;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Puts JaCoCo's probes into the project's classes as they load, and hands out what the probes have seen. */
public final class ProbeTransformer implements ClassFileTransformer, IExecutionDataAccessorGenerator {
    private final RuntimeData data = new RuntimeData();
    private final Instrumenter instrumenter = new Instrumenter(this);

    /** The locations of the jars that hold a region. Classes in other jars are libraries. */
    private final Set<String> subjectJars = new HashSet<>();

    private ProbeTransformer(Collection<String> subjects) {
        for (String subject : subjects) {
            String resource = String.valueOf(ClassLoader.getSystemResource(subject.replace('.', '/') + ".class"));
            if (resource.startsWith("jar:")) {
                subjectJars.add(resource.substring("jar:".length(), resource.lastIndexOf("!/")));
            }
        }
    }

    /**
     * Starts to place probes. This transformer cannot retransform, which puts it ahead of Seamline's others, just as
     * JaCoCo's own agent would be.
     *
     * @param subjects the names of the classes that have the regions
     */
    public static ProbeTransformer install(Instrumentation instrumentation, Collection<String> subjects) {
        ProbeTransformer transformer = new ProbeTransformer(subjects);
        ReplayLauncher.probes = transformer.data;
        instrumentation.addTransformer(transformer);
        return transformer;
    }

    /** Returns, in JaCoCo's format, the probes that have been passed since the last call. */
    public byte[] takeProbes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ExecutionDataWriter writer = new ExecutionDataWriter(bytes);
        data.collect(writer, writer, true);
        return bytes.toByteArray();
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        CodeSource source = domain == null ? null : domain.getCodeSource();
        if (name == null || redefined != null || source == null || loader != ReplayLauncher.class.getClassLoader()) {
            return null;
        }
        String location = String.valueOf(source.getLocation());
        boolean inProject = location.endsWith("/") || subjectJars.contains(location);
        try {
            // A class that was generated into the project's loader has its location, but no file.
            return inProject && ClassLoader.getSystemResource(name + ".class") != null
                    ? instrumenter.instrument(bytes, name)
                    : null;
        } catch (IOException tooLargeOrProbedAlready) {
            // The replay goes on without coverage, and the report says that there is none for this class.
            return null;
        }
    }

    @Override
    public int generateDataAccessor(long classId, String className, int probeCount, MethodVisitor code) {
        code.visitFieldInsn(
                Opcodes.GETSTATIC, Type.getInternalName(ReplayLauncher.class), "probes", "Ljava/lang/Object;");
        RuntimeData.generateAccessCall(classId, className, probeCount, code);
        int stackSlotsOfAccessCall = 6;
        return stackSlotsOfAccessCall;
    }
}
