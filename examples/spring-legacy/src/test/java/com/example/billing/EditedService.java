package com.example.billing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import javax.tools.ToolProvider;

/** Compiles a copy of the legacy service with its source edited, so that the example can show what a slip does. */
final class EditedService {
    private static final Path LEGACY = Paths.get("src/main/java/com/example/billing/legacy/BillingService.java");

    private EditedService() {}

    /** The replacements come in pairs: a piece of the source, and what takes its place. */
    static Billing of(String... replacements) throws IOException, ReflectiveOperationException {
        String source = new String(Files.readAllBytes(LEGACY), UTF_8).replace("billing.legacy;", "billing.edited;");
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(source, containsString(replacements[i]));
            source = source.replace(replacements[i], replacements[i + 1]);
        }
        Path folder = Files.createTempDirectory(Paths.get("target"), "edited");
        Path file = Files.write(folder.resolve("BillingService.java"), source.getBytes(UTF_8));
        int exitCode = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", folder.toString(), file.toString());
        assertThat("javac's exit code", exitCode, is(0));

        ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Billing.class.getClassLoader());
        return (Billing) loader.loadClass("com.example.billing.edited.BillingService")
                .getConstructor()
                .newInstance();
    }
}
