package io.github.seamline.internal.source;

import io.github.seamline.internal.jdk.Backports;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A folder or a jar of source files. Entries are named by their paths within it, with forward slashes. */
public final class SourceRoot {
    public final File location;
    private final boolean isArchive;
    private @Nullable ZipFile archive;

    public SourceRoot(File location) {
        this.location = location;
        this.isArchive = location.isFile();
    }

    /** Returns a number that changes when an entry does; 0 if there is no such entry. */
    public long stamp(String entry) {
        if (isArchive) {
            ZipEntry found = archive().getEntry(entry);
            return found == null ? 0 : found.getCrc() + 1;
        }
        File file = new File(location, entry);
        long modified = file.lastModified();
        return modified == 0 && !file.isFile() ? 0 : (modified * 31 + file.length()) | 1;
    }

    /** Reads an entry, but no more of it than shows that it is past {@link SourceDecoder#MAX_BYTES}. */
    public byte[] read(String entry) {
        try (InputStream in = isArchive
                ? archive().getInputStream(archive().getEntry(entry))
                : new FileInputStream(new File(location, entry))) {
            return Backports.readNBytes(in, SourceDecoder.MAX_BYTES + 1);
        } catch (IOException e) {
            throw new SourceException(describe(entry) + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** Returns every Java source file, sorted. */
    public List<String> entries() {
        List<String> entries = new ArrayList<>();
        if (isArchive) {
            archive().stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".java"))
                    .forEach(entries::add);
        } else {
            list(location, "", new HashSet<>(), entries);
        }
        Collections.sort(entries);
        return entries;
    }

    public String describe(String entry) {
        return isArchive ? location + "!/" + entry : new File(location, entry).toString();
    }

    private static void list(File folder, String prefix, Set<Path> visited, List<String> entries) {
        String[] names = folder.list();
        try {
            if (names == null || !visited.add(folder.toPath().toRealPath())) {
                return;
            }
        } catch (IOException e) {
            return;
        }
        for (String name : names) {
            if (name.endsWith(".java") && new File(folder, name).isFile()) {
                entries.add(prefix + name);
            } else if (!name.startsWith(".")) {
                list(new File(folder, name), prefix + name + "/", visited, entries);
            }
        }
    }

    private synchronized ZipFile archive() {
        if (archive == null) {
            try {
                archive = new ZipFile(location);
            } catch (IOException e) {
                throw new SourceException(location + " cannot be opened as a jar of sources: " + e.getMessage(), e);
            }
        }
        return archive;
    }
}
