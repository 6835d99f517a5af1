package io.github.seamline.internal.state;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells whether the project still has snapshots of format 1. At a hit it is not yet known which file the capture will
 * be held against. So while there are any, values that format 1 shows differently are frozen in both formats.
 */
public final class Format1Files {
    /** A folder with more files than this is searched once in a run, and a smaller one for each capture. */
    private static final int SEARCHED_AGAIN = 200;

    private static final Map<String, Boolean> LARGE_FOLDERS = new ConcurrentHashMap<>();

    private Format1Files() {}

    /** Returns the setting for the folder that holds all snapshots. */
    public static String snapshotFolder() {
        String setting = System.getProperty("seamline.snapshotDir", "");
        return setting.trim().isEmpty() ? "src/test/snapshots" : setting;
    }

    static boolean exist() {
        String folder = snapshotFolder();
        Boolean known = LARGE_FOLDERS.get(folder);
        if (known != null || !new File(folder).isDirectory()) {
            return known != null && known;
        }
        try (Stream<Path> tree = Files.walk(Paths.get(folder), 2, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files =
                    tree.filter(file -> file.toString().endsWith(".snap")).collect(Collectors.toList());
            boolean found = files.stream().anyMatch(Format1Files::mayBeFormat1);
            if (files.size() > SEARCHED_AGAIN) {
                LARGE_FOLDERS.put(folder, found);
            }
            return found;
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            return true;
        }
    }

    /** Returns false if a file is missing or begins like one of format 2. */
    public static boolean mayBeFormat1(Path file) {
        byte[] start = new byte[64];
        // Unlike a channel, a FileInputStream also works on a thread that has been interrupted.
        try (InputStream in = new FileInputStream(file.toFile())) {
            int length = Math.max(0, in.read(start));
            return !new String(start, 0, length, StandardCharsets.ISO_8859_1).contains("format 2");
        } catch (IOException e) {
            return file.toFile().exists();
        }
    }
}
