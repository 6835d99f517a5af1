package io.github.seamline.internal.agent;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.instrument.Instrumentation;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Attaches the agent to a JVM that was started without {@code -javaagent}.
 *
 * <p>A JVM may not attach to itself, so a second one does it, running {@link AttachProgram}. What that loads is not the
 * agent jar but a temporary one with that class alone. The JVM adds an agent's jar to the system class path, where a
 * second copy of the API would split it between two loaders.
 */
public final class SelfAttach {
    private SelfAttach() {}

    /** Returns whether this JVM has the agent, for this copy of Seamline or for another. The runtime calls this. */
    public static boolean isInstalled() throws ReflectiveOperationException {
        return Boolean.TRUE.equals(callInSystemLoader("isInstalled"));
    }

    /** Attaches and installs the agent. Returns null, or else the reason why it could not. The runtime calls this. */
    public static @Nullable String attach() {
        try {
            PrivateLoader loader = new PrivateLoader();
            String printed = runAttachProgram();
            Object instrumentation = callInSystemLoader("instrumentation");
            if (instrumentation == null) {
                return printed.isEmpty() ? "the JVM did not load it" : printed;
            }
            callInSystemLoader("noteInstalled");
            SeamlineAgent.install(loader, "installLate", (Instrumentation) instrumentation);
            return null;
        } catch (IOException | ReflectiveOperationException | SecurityException e) {
            return String.valueOf(e.getCause() == null ? e : e.getCause());
        }
    }

    /** Returns null also if the system class loader has no {@link AttachProgram} yet. */
    private static @Nullable Object callInSystemLoader(String method) throws ReflectiveOperationException {
        try {
            return Class.forName(AttachProgram.class.getName(), true, ClassLoader.getSystemClassLoader())
                    .getMethod(method)
                    .invoke(null);
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    /** Returns what the program printed. It has loaded the agent, or failed to, by the time that its output ends. */
    private static String runAttachProgram() throws IOException, ReflectiveOperationException {
        String jar = writeJar().getPath();
        File home = new File(System.getProperty("java.home"));
        // Java 8 keeps the attach API beside the runtime, and later versions have it as a module.
        String classPath = jar + File.pathSeparator + new File(home.getParentFile(), "lib/tools.jar");
        ProcessBuilder java = new ProcessBuilder(
                new File(home, "bin/java").getPath(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx32m",
                "-cp",
                classPath,
                AttachProgram.class.getName(),
                processId(),
                jar);
        // These may name a debugger's port or other agents, which are meant for this JVM alone.
        java.environment().keySet().removeAll(Arrays.asList("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = java.redirectErrorStream(true).start();
        process.getOutputStream().close();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        copy(process.getInputStream(), printed);
        return new String(printed.toByteArray(), Charset.defaultCharset()).trim();
    }

    private static File writeJar() throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.putValue("Agent-Class", AttachProgram.class.getName());
        attributes.putValue("Can-Retransform-Classes", "true");
        // A build may point java.io.tmpdir at a folder of its own, which nothing has made yet.
        File folder = new File(System.getProperty("java.io.tmpdir")).getAbsoluteFile();
        folder.mkdirs();
        File file = File.createTempFile("seamline-attach", ".jar", folder);
        file.deleteOnExit();
        String entry = AttachProgram.class.getName().replace('.', '/') + ".class";
        // On Java 8, a stream from Files would close itself if the test's thread has been interrupted.
        try (JarOutputStream jar = new JarOutputStream(new FileOutputStream(file), manifest)) {
            jar.putNextEntry(new ZipEntry(entry));
            copy(Objects.requireNonNull(AttachProgram.class.getResourceAsStream("/" + entry)), jar);
        }
        return file;
    }

    private static String processId() throws ReflectiveOperationException {
        try {
            Class<?> handle = Class.forName("java.lang.ProcessHandle");
            return String.valueOf(
                    handle.getMethod("pid").invoke(handle.getMethod("current").invoke(null)));
        } catch (ClassNotFoundException java8) {
            String processAtHost = ManagementFactory.getRuntimeMXBean().getName();
            return processAtHost.substring(0, processAtHost.indexOf('@'));
        }
    }

    private static void copy(InputStream from, OutputStream to) throws IOException {
        try (InputStream in = from) {
            byte[] buffer = new byte[4096];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                to.write(buffer, 0, count);
            }
        }
    }
}
