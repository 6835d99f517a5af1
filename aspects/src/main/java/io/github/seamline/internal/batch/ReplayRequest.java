package io.github.seamline.internal.batch;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the command asks of the replaying JVM. It travels in a file, since a command line has too little room. */
public final class ReplayRequest {
    /** The paths of the recordings. */
    public final List<String> files = new ArrayList<>();

    /** The names of the classes that have the regions. */
    public final Set<String> subjects = new LinkedHashSet<>();

    /** As in {@code Region.ignoring} and {@code Region.anyOrder}. */
    public final List<String> ignoring = new ArrayList<>();

    public final Set<String> anyOrder = new LinkedHashSet<>();

    static ReplayRequest read(Path file) throws IOException {
        ReplayRequest request = new ReplayRequest();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (Collection<String> part : request.parts()) {
                for (int left = in.readInt(); left > 0; left--) {
                    part.add(in.readUTF());
                }
            }
        }
        return request;
    }

    void write(Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Collection<String> part : parts()) {
                out.writeInt(part.size());
                for (String text : part) {
                    out.writeUTF(text);
                }
            }
        }
    }

    private List<Collection<String>> parts() {
        return Arrays.asList(files, subjects, ignoring, anyOrder);
    }
}
