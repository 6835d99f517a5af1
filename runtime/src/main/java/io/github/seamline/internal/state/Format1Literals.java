package io.github.seamline.internal.state;

import java.io.File;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The text that format 1 has for immutable values, where it differs from that of {@link Literals}. */
public final class Format1Literals {

    private Format1Literals() {}

    public static String of(@Nullable Object value) {
        if (value instanceof File || value instanceof Path) {
            return (value instanceof File ? "File(" : "Path(") + portable("", value.toString()) + ")";
        } else if (value instanceof URI || value instanceof URL) {
            String text = value.toString();
            String scheme = text.startsWith("file:///") ? "file://" : "file:";
            boolean file = text.startsWith(scheme);
            return (value instanceof URI ? "URI(" : "URL(")
                    + (file ? portable(scheme, text.substring(scheme.length())) : Quoting.string(text)) + ")";
        } else if (value instanceof InetSocketAddress) {
            InetSocketAddress address = (InetSocketAddress) value;
            return "InetSocketAddress(" + Quoting.string(address.getHostString()) + ", " + address.getPort() + ")";
        } else if (value instanceof Locale || (value != null && Literals.isQualifiedName(value))) {
            return Literals.byToString(value);
        }
        return Literals.of(value);
    }

    private static String portable(String scheme, String path) {
        String slashed = path.replace(File.separatorChar, '/');
        String property = null;
        int length = 0;
        for (String candidate : Arrays.asList("user.dir", "java.io.tmpdir", "user.home")) {
            String folder =
                    new File(System.getProperty(candidate, "")).getPath().replace(File.separatorChar, '/');
            if (folder.length() > Math.max(1, length) && (slashed + "/").startsWith(folder + "/")) {
                property = candidate;
                length = folder.length();
            }
        }
        if (property == null) {
            return Quoting.string(scheme + slashed);
        }
        return (scheme.isEmpty() ? "" : Quoting.string(scheme) + " + ") + property + " + "
                + Quoting.string(slashed.substring(length));
    }
}
