package io.github.seamline.internal.agent;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the engine and its libraries from a folder within the agent jar, where the application cannot see them. They in
 * turn see only the JDK and Seamline's runtime. Its classes have no code source, so coverage agents leave them alone.
 */
final class PrivateLoader extends ClassLoader {
    private static final String FOLDER = "META-INF/seamline/private/";
    private static final String SEAMLINE = "io.github.seamline.";
    private static final String NEEDS_SQL = "org.aspectj.util.LangUtil";
    private static final String BRIDGE = SEAMLINE + "internal.bridge.";

    static {
        registerAsParallelCapable();
    }

    private final File file;
    private final ZipFile jar;

    PrivateLoader() throws IOException {
        super(jdkLoader());
        URL location = PrivateLoader.class.getProtectionDomain().getCodeSource().getLocation();
        try {
            file = new File(location.toURI());
        } catch (URISyntaxException e) {
            throw new IOException("Cannot open the agent jar at " + location, e);
        }
        jar = new ZipFile(file);
    }

    /** Returns the loader that sees only the JDK: the platform loader, or the extension loader of Java 8. */
    private static ClassLoader jdkLoader() {
        ClassLoader loader = getSystemClassLoader();
        while (loader.getParent() != null) {
            loader = loader.getParent();
        }
        return loader;
    }

    File file() {
        return file;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        ZipEntry entry = name.startsWith("java.") || name.startsWith(BRIDGE)
                ? null
                : jar.getEntry(FOLDER + name.replace('.', '/') + ".class");
        if (entry == null) {
            return name.startsWith(SEAMLINE) && !name.startsWith(BRIDGE)
                    ? Class.forName(name, false, PrivateLoader.class.getClassLoader())
                    : getParent().loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream in = jar.getInputStream(entry)) {
                byte[] bytes = new byte[(int) entry.getSize()];
                new DataInputStream(in).readFully(bytes);
                return defineClass(name, name.equals(NEEDS_SQL) ? withoutSql(bytes) : bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    /**
     * AspectJ's one use of {@code java.sql} is to look into an SQLException for a message, and a modular application may run
     * without that module. There, a class whose name is just as long takes the exception's place in the class file.
     */
    private byte[] withoutSql(byte[] bytes) {
        try {
            getParent().loadClass("java.sql.SQLException");
            return bytes;
        } catch (ClassNotFoundException absent) {
            return new String(bytes, StandardCharsets.ISO_8859_1)
                    .replace("java/sql/SQLException", "java/lang/VerifyError")
                    .getBytes(StandardCharsets.ISO_8859_1);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : getParent().getResource(name);
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        ZipEntry entry = jar.getEntry(FOLDER + name);
        try {
            return entry != null ? jar.getInputStream(entry) : getParent().getResourceAsStream(name);
        } catch (IOException e) {
            return null;
        }
    }

    @Override
    protected @Nullable URL findResource(String name) {
        try {
            return jar.getEntry(FOLDER + name) == null
                    ? null
                    : URI.create("jar:" + file.toURI().toString().replace("!", "%21") + "!/" + FOLDER + name)
                            .toURL();
        } catch (MalformedURLException e) {
            return null;
        }
    }
}
