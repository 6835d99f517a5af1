package io.github.seamline.internal.cli;

import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceRoot;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Java files under some paths, each once, without hidden folders and build output. */
final class SourceTree {
    private static final Set<String> OUTPUT =
            new HashSet<>(Arrays.asList("target", "build", "out", "bin", "node_modules"));

    /** A folder such as {@code build} is build output only beside one of these. Elsewhere it is a package. */
    private static final List<String> PROJECT_SIGNS = Arrays.asList(
            "pom.xml",
            "build.gradle",
            "build.gradle.kts",
            "settings.gradle",
            "settings.gradle.kts",
            "build.xml",
            "package.json",
            "src");

    /** A file in a folder or a jar. */
    static final class JavaFile {
        final SourceRoot root;
        final String name;

        /** Its path as the user would write it. */
        final String path;

        JavaFile(SourceRoot root, String name, String path) {
            this.root = root;
            this.name = name;
            this.path = path;
        }
    }

    final List<JavaFile> entries = new ArrayList<>();
    final List<Problem> problems = new ArrayList<>();
    private final Set<Object> seen = new HashSet<>();
    private final Progress progress;

    SourceTree(List<Path> paths, Progress progress) {
        this.progress = progress;
        for (Path path : paths.isEmpty() ? Collections.singletonList(Paths.get("")) : paths) {
            if (!Files.exists(path)) {
                throw new UsageException(path + " does not exist.");
            }
            visit(path, null);
        }
    }

    /** Visits a path that the user has named, or one in a folder. */
    private void visit(Path path, @Nullable SourceRoot folder) {
        String name = String.valueOf(path.getFileName());
        boolean wanted = folder == null || name.endsWith(".java");
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!(wanted || attributes.isDirectory())
                    || !seen.add(attributes.fileKey() != null ? attributes.fileKey() : path.toRealPath())) {
                return;
            }
            if (attributes.isDirectory()) {
                list(path);
            } else if (name.endsWith(".jar") || name.endsWith(".zip")) {
                SourceRoot archive = new SourceRoot(path.toFile());
                archive.entries().forEach(entry -> entries.add(new JavaFile(archive, entry, archive.describe(entry))));
            } else if (!attributes.isRegularFile()) {
                problems.add(new Problem(Problem.Category.UNREADABLE, path.toString(), 0, "It is not a regular file."));
            } else if (folder != null) {
                entries.add(new JavaFile(folder, name, path.toString()));
            } else {
                entries.add(new JavaFile(
                        new SourceRoot(path.toAbsolutePath().toFile().getParentFile()), name, path.toString()));
            }
            progress.found(entries.size());
        } catch (IOException | DirectoryIteratorException e) {
            // A broken link matters only if it is a source file, or the user has named it.
            if (wanted || Files.exists(path)) {
                problems.add(
                        new Problem(Problem.Category.UNREADABLE, path.toString(), 0, "It cannot be read: " + e + "."));
            }
        } catch (SourceException e) {
            problems.add(new Problem(Problem.Category.UNREADABLE, path.toString(), 0, CommonOptions.messageOf(e)));
        }
    }

    private void list(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(children::add);
        }
        Collections.sort(children);
        SourceRoot root = new SourceRoot(folder.toAbsolutePath().toFile());
        for (Path child : children) {
            String name = child.getFileName().toString();
            if (!name.startsWith(".") && !(OUTPUT.contains(name) && isProject(folder))) {
                visit(child, root);
            }
        }
    }

    private static boolean isProject(Path folder) {
        return PROJECT_SIGNS.stream().anyMatch(sign -> Files.exists(folder.resolve(sign)));
    }
}
