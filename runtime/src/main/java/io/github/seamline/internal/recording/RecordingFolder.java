package io.github.seamline.internal.recording;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.snapshot.AtomicFile;
import io.github.seamline.internal.snapshot.DamagedException;
import io.github.seamline.internal.snapshot.FileNames;
import io.github.seamline.internal.snapshot.StoredText;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The folder that holds the recordings of one region. */
public final class RecordingFolder {
    public static final String EXTENSION = ".rec";

    public final Path path;

    /**
     * Finds a region's folder, which need not exist.
     *
     * @param stretch the two points of a stretch, or nothing for a whole method
     */
    public RecordingFolder(MethodName region, List<String> stretch) {
        StringBuilder name = new StringBuilder(region.name);
        region.parameters.forEach(
                type -> name.append('-').append(ClassLookup.simple(type).replace("[]", "Array")));
        // A stretch goes by its points alone, so that it can move to another method.
        String folder = stretch.isEmpty() ? name.toString() : plain(stretch.get(0)) + "-to-" + plain(stretch.get(1));
        path = root().resolve(FileNames.of(region.owner)).resolve(FileNames.of(folder));
    }

    /** Returns the folder that holds those of all regions. */
    public static Path root() {
        String setting = System.getProperty("seamline.recordingDir", "");
        try {
            return Paths.get(setting.trim().isEmpty() ? "src/test/recordings" : setting);
        } catch (InvalidPathException e) {
            throw new SeamlineException(
                    "-Dseamline.recordingDir=" + setting + " is no path: " + e.getReason() + ".", e);
        }
    }

    private static String plain(String point) {
        return point.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
    }

    /** Reads a recording. A file that cannot be used is refused with the cause, and left as it is. */
    public static Recording read(Path file) {
        String problem;
        try {
            // UTF-16 and CRLF make a file longer than the text that it holds.
            if (Files.size(file) > 3L * RecordingWriter.MOST_BYTES) {
                throw new SeamlineException("it is larger than the limit of 100 MB");
            }
            return RecordingReader.read(StoredText.decode(Files.readAllBytes(file)));
        } catch (SeamlineException e) {
            problem = e.getMessage();
        } catch (DamagedException e) {
            problem = "it " + e.getMessage() + ". Save it as UTF-8, or restore it from version control";
        } catch (IOException e) {
            problem = e + ". Check that path and its permissions";
        }
        throw new SeamlineException("The recording " + file + " cannot be read: " + problem + ".");
    }

    /** Writes a file whole or not at all, and returns false if there is one already that is not to be replaced. */
    public static boolean write(Path file, Recording recording, boolean replace) {
        try {
            return AtomicFile.write(file, replace, out -> {
                RecordingWriter.write(recording, out);
                return true;
            });
        } catch (IOException e) {
            throw new SeamlineException(
                    "the file " + file + " cannot be written: " + e
                            + ". Check that path and its permissions, or set -Dseamline.recordingDir",
                    e);
        }
    }

    /** Returns the name of the recording in a file. */
    public static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        String encoded = name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
        try {
            String decoded =
                    LiteralCodec.unquote('"' + java.net.URLDecoder.decode(encoded.replace("+", "%2B"), "UTF-8") + '"');
            return FileNames.of(decoded).equals(encoded) ? decoded : encoded;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return encoded;
        }
    }

    /** Returns the file for a name. */
    public Path file(String name) {
        return files().getOrDefault(name, newFile(name));
    }

    /** Returns the file for a name without looking whether one has been given that name by hand. */
    public Path newFile(String name) {
        return path.resolve(FileNames.of(name) + EXTENSION);
    }

    /** Returns the files by their names, with {@code a-2} before {@code a-10}. */
    public SortedMap<String, Path> files() {
        SortedMap<String, Path> files =
                new TreeMap<>(Comparator.comparing((String name) -> name.replaceFirst("-[0-9]+$", ""))
                        .thenComparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()));
        try (DirectoryStream<Path> all = Files.newDirectoryStream(path, "[!.]*" + EXTENSION)) {
            all.forEach(file -> files.put(nameOf(file), file));
        } catch (NoSuchFileException ignored) {
            // Nothing has been recorded yet.
        } catch (IOException e) {
            throw new SeamlineException(
                    "The recordings in " + path + " cannot be listed: " + e
                            + ". Check that path and its permissions, or set -Dseamline.recordingDir.",
                    e);
        }
        return files;
    }
}
