package io.github.seamline.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A folder with a {@code pom.xml}, and its place among the modules of a build, as far as that shows without Maven. */
final class MavenProject {
    private static final Pattern MODULE = Pattern.compile("<module>\\s*([^<]*?)\\s*</module>");

    final Path folder;

    MavenProject(Path folder) {
        this.folder = folder;
    }

    /** Returns this project's folder and those of its modules at any depth, in any profile. */
    Set<Path> withModules() throws IOException {
        Set<Path> found = new LinkedHashSet<>();
        Deque<Path> pending = new ArrayDeque<>(Collections.singleton(folder));
        for (Path next = pending.poll(); next != null; next = pending.poll()) {
            Path pom = next.resolve("pom.xml");
            if (Files.isRegularFile(pom) && found.add(next)) {
                // Without its zeros, UTF-16 reads as well as any other charset.
                String text = new String(Files.readAllBytes(pom), StandardCharsets.UTF_8).replace("\0", "");
                Matcher module = MODULE.matcher(text.replaceAll("(?s)<!--.*?-->", ""));
                while (module.find()) {
                    pending.add(next.resolve(module.group(1).replaceFirst("/pom\\.xml$", ""))
                            .normalize());
                }
            }
        }
        return found;
    }

    /** Returns the folder of the outermost project that has this one as a module, or else this one's own. */
    Path reactor() throws IOException {
        Path outermost = folder;
        for (Path above = folder.getParent(); above != null; above = above.getParent()) {
            if (new MavenProject(above).withModules().contains(folder)) {
                outermost = above;
            }
        }
        return outermost;
    }
}
