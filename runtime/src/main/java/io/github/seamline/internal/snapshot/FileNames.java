package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.Quoting;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns any name into one file name that is safe on every system. Different names stay different. */
public final class FileNames {
    private static final int LONGEST = 120;
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9])(\\..*)?");

    private FileNames() {}

    public static String of(String name) {
        StringBuilder safe = new StringBuilder();
        for (byte b : lossless(name)) {
            boolean plain = b > 0 && (Character.isLetterOrDigit(b) || "._-$+,=()@ ".indexOf(b) >= 0);
            boolean badStart = safe.length() == 0
                    && (b == '.' || b == ' ' || DEVICE.matcher(name).matches());
            safe.append(plain && !badStart ? String.valueOf((char) b) : String.format(Locale.ROOT, "%%%02X", b & 0xff));
        }
        return safe.length() <= LONGEST
                ? safe.toString()
                : safe.substring(0, LONGEST - 17) + "~" + Long.toHexString(Hashes.of(name));
    }

    /** UTF-8 has no bytes for half a surrogate pair, but its escape has. */
    private static byte[] lossless(String name) {
        String quoted = Quoting.string(name);
        return quoted.substring(1, quoted.length() - 1).getBytes(StandardCharsets.UTF_8);
    }
}
