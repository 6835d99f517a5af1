package io.github.seamline.internal.page;

import io.github.seamline.internal.cli.Json;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.snapshot.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/**
 * Writes the report as one file. Recorded text and source enter it only as JSON, which the script puts into text nodes.
 * The page's policy lets that one script run, and lets nothing be loaded.
 */
public final class ReportPage {
    private static final List<String> SCRIPTS =
            Arrays.asList("elements.js", "values.js", "source.js", "diagram.js", "difference.js", "views.js");

    private ReportPage() {}

    /** Replaces the file whole or not at all. */
    public static void write(Path file, Object data) throws IOException {
        StringBuilder script = new StringBuilder("\n'use strict';\n");
        for (String name : SCRIPTS) {
            script.append(resource(name));
        }
        String page = resource("report.html")
                .replace("@STYLE@", resource("report.css"))
                .replace("@SCRIPT_HASH@", hashOf(script.toString()))
                .replace("@SCRIPT@", script)
                .replace("@DATA@", Json.compact(data).replace("<", "\\u003c"));
        AtomicFile.write(file.toAbsolutePath(), page.getBytes(StandardCharsets.UTF_8), true);
    }

    /** A browser hashes a script with line feeds alone, whatever the file has. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream(name))) {
            return new String(Backports.readAllBytes(in), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hashOf(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
