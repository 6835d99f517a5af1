package io.github.seamline.internal.cli;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Where output goes, and whether a person is watching it. */
public final class Terminal {
    public final PrintWriter out;
    public final PrintWriter err;
    final boolean hasColour;
    final boolean showsProgress;

    Terminal(
            PrintWriter out,
            PrintWriter err,
            boolean outIsTerminal,
            boolean errIsTerminal,
            Map<String, String> environment) {
        boolean dumb = "dumb".equals(environment.get("TERM"));
        this.out = out;
        this.err = err;
        this.hasColour = outIsTerminal
                && !dumb
                && environment.getOrDefault("NO_COLOR", "").isEmpty();
        this.showsProgress = errIsTerminal && !dumb;
    }

    static Terminal ofProcess() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        if (File.separatorChar == '\\' && !environment.containsKey("WT_SESSION") && !environment.containsKey("TERM")) {
            // The old Windows console prints escape sequences as they are.
            environment.put("NO_COLOR", "1");
        }
        return new Terminal(
                writer(System.out, "stdout"), writer(System.err, "stderr"), isTerminal(1), isTerminal(2), environment);
    }

    public String bold(String text) {
        return styled("1", text);
    }

    public String red(String text) {
        return styled("31", text);
    }

    public String green(String text) {
        return styled("32", text);
    }

    public String yellow(String text) {
        return styled("33", text);
    }

    private String styled(String code, String text) {
        return hasColour ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }

    /** Where the locale says ASCII, as in most containers, UTF-8 loses less than question marks would. */
    private static PrintWriter writer(OutputStream stream, String name) {
        String named = System.getProperty(name + ".encoding", System.getProperty("sun." + name + ".encoding"));
        Charset charset =
                named != null && Charset.isSupported(named) ? Charset.forName(named) : Charset.defaultCharset();
        return new PrintWriter(new OutputStreamWriter(
                stream, charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset));
    }

    /** Linux tells each stream apart. Elsewhere Java knows only whether input and output are both a terminal. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Paths.get("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException e) {
            return hasConsole();
        }
    }

    private static boolean hasConsole() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            // On JDK 22 to 24 there is a console even when output is redirected.
            return console.isPresent()
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }
}
