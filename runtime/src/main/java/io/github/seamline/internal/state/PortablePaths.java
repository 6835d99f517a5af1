package io.github.seamline.internal.state;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes paths and URIs so that the folders which differ from machine to machine are named by their property. */
public final class PortablePaths {
    private static final String[] PROPERTIES = {"user.dir", "java.io.tmpdir", "user.home"};
    private static final Pattern FILE_SCHEME = Pattern.compile("(jar:)?file:(//(?=/[^/]))?");
    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:(/.*)?");

    private static volatile @Nullable PortablePaths ofThisMachine;

    private final List<String> folders;
    private final char separator;

    /** Each way to spell each folder, with slashes, and the name of its property. */
    private final Map<String, String> inPaths = new LinkedHashMap<>();

    private final Map<String, String> inUris = new LinkedHashMap<>();

    /** Describes a machine by its file separator, and its working, temporary and home folders in that order. */
    public PortablePaths(char separator, List<String> folders) {
        this.separator = separator;
        this.folders = folders;
        for (int i = 0; i < PROPERTIES.length; i++) {
            add(folders.get(i), PROPERTIES[i]);
        }
    }

    static PortablePaths ofThisMachine() {
        List<String> folders = new ArrayList<>();
        for (String property : PROPERTIES) {
            folders.add(System.getProperty(property, ""));
        }
        PortablePaths known = ofThisMachine;
        if (known == null || !known.folders.equals(folders)) {
            known = new PortablePaths(File.separatorChar, folders);
            for (int i = 0; i < PROPERTIES.length; i++) {
                known.addRealPath(folders.get(i), PROPERTIES[i]);
            }
            ofThisMachine = known;
        }
        return known;
    }

    /** The temporary folder is reached through a link on macOS, and often by a short name on Windows. */
    private void addRealPath(String folder, String property) {
        try {
            add(folder.isEmpty() ? "" : new File(folder).getCanonicalPath(), property);
        } catch (IOException ignored) {
            // Then no path of the program is spelled that way either.
        }
    }

    private void add(String folder, String property) {
        String path = folder.replace(separator, '/').replaceFirst("/+$", "");
        if (path.isEmpty()) {
            return;
        }
        inPaths.putIfAbsent(path, property);
        // File.toURI puts a slash before a drive, and two more before the name of a server.
        String rooted = (path.startsWith("//") ? "//" : DRIVE.matcher(path).matches() ? "/" : "") + path;
        inUris.putIfAbsent(rooted, property);
        try {
            URI uri = new URI("file", "host", rooted, null);
            inUris.putIfAbsent(uri.getRawPath(), property);
            inUris.putIfAbsent(uri.toASCIIString().substring("file://host".length()), property);
        } catch (URISyntaxException ignored) {
            // A relative folder, which no URI begins with.
        }
    }

    /** Returns the text for a file's path, such as {@code user.dir + "/out.txt"}. */
    public String ofPath(String path) {
        return named("", path.replace(separator, '/'), inPaths);
    }

    /** Returns the text for a URI or URL, such as {@code "file:" + user.dir + "/out.txt"}. */
    public String ofUri(String uri) {
        Matcher scheme = FILE_SCHEME.matcher(uri);
        return scheme.lookingAt() ? named(scheme.group(), uri.substring(scheme.end()), inUris) : Quoting.string(uri);
    }

    private String named(String scheme, String path, Map<String, String> spellings) {
        String longest = "";
        for (String folder : spellings.keySet()) {
            // Windows ignores case in paths, and class loaders write %c3%bc where Path.toUri writes %C3%BC.
            boolean anyCase = separator == '\\' || folder.contains("%");
            if (folder.length() > longest.length()
                    && (path + "/").regionMatches(anyCase, 0, folder + "/", 0, folder.length() + 1)) {
                longest = folder;
            }
        }
        if (longest.isEmpty()) {
            return Quoting.string(scheme + path);
        }
        return (scheme.isEmpty() ? "" : Quoting.string(scheme) + " + ") + spellings.get(longest) + " + "
                + Quoting.string(path.substring(longest.length()));
    }
}
