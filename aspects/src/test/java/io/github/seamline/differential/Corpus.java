package io.github.seamline.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.seamline.harness.Project;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hamcrest.Matchers;
import org.junit.platform.launcher.Launcher;

/** A library that the build has fetched: its jar, its sources and its own tests. */
record Corpus(Path folder) {
    /** Returns the text of each source file whose path holds a match. */
    Map<String, String> sources(Pattern paths) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        try (ZipFile jar = new ZipFile(folder.resolve("sources.jar").toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (path.matches("[^-]*\\.java") && paths.matcher(path).find()) {
                    sources.put(path, decode(jar.getInputStream(entry).readAllBytes()));
                }
            }
        }
        return sources;
    }

    /** Returns the test classes whose names hold a match. */
    List<String> tests(Pattern names) throws IOException {
        try (ZipFile jar = new ZipFile(folder.resolve("tests.jar").toFile())) {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .filter(path -> path.matches("[^$]*Test\\.class") && !path.contains("jmh_generated"))
                    .map(path -> path.replace(".class", "").replace('/', '.'))
                    .filter(name -> names.matcher(name).find())
                    .sorted()
                    .toList();
        }
    }

    /** Returns the library's jar, which supplies resources and whatever is not planted, and what its tests need. */
    List<Path> classPath() throws IOException {
        List<Path> jars = new ArrayList<>(List.of(
                folder.resolve("library.jar"),
                folder.resolve("tests.jar"),
                Project.locationOf(Matchers.class),
                Project.locationOf(Launcher.class)));
        try (Stream<Path> support = Files.list(folder.resolveSibling("support"))) {
            support.sorted().forEach(jars::add);
        }
        return jars;
    }

    private static String decode(byte[] source) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(source)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(source, ISO_8859_1);
        }
    }
}
