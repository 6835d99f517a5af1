package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import io.github.seamline.TypeRules;
import io.github.seamline.internal.Jdk;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds and runs the {@link TypeRules} that the project's service files name. ServiceLoader will not do: it passes over
 * a class in a named module, which is where Surefire puts tests.
 */
final class TypeRulesFiles {
    private static final String FILE = "META-INF/services/" + TypeRules.class.getName();

    private TypeRulesFiles() {}

    private static ClassLoader loader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader loader =
                context != null && context.getResource(FILE) != null ? context : TypeRules.class.getClassLoader();
        return loader != null ? loader : ClassLoader.getSystemClassLoader();
    }

    static void declareAll(TypeRules.ProjectTypes types) {
        ClassLoader loader = loader();
        Set<String> loaded = new HashSet<>();
        try {
            for (URL file : Collections.list(loader.getResources(FILE))) {
                for (String name : namesIn(file)) {
                    if (loaded.add(name)) {
                        run(name, file, loader, types);
                    }
                }
            }
        } catch (IOException e) {
            throw new SeamlineException("Cannot read " + FILE + ": " + e + ". Check its permissions.", e);
        }
    }

    private static List<String> namesIn(URL file) throws IOException {
        List<String> names = new ArrayList<>();
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(file.openStream(), StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.indexOf('\0') >= 0) {
                    throw new SeamlineException(file + " is not UTF-8. Save it as UTF-8.");
                }
                String name = line.replace("\ufeff", "").replaceFirst("#.*", "").trim();
                if (!name.isEmpty()) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    private static void run(String name, URL file, ClassLoader loader, TypeRules.ProjectTypes types) {
        try {
            Class<? extends TypeRules> rules = Class.forName(name, true, loader).asSubclass(TypeRules.class);
            Jdk.accessible(rules.getDeclaredConstructor()).newInstance().declare(types);
        } catch (SeamlineException e) {
            throw e;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            throw new SeamlineException(
                    "Cannot use the rules " + Quoting.string(name) + " that " + file + " names: " + cause
                            + ". Each line"
                            + " must name a class that implements TypeRules and has a constructor without parameters.",
                    cause);
        }
    }
}
