package io.github.seamline.neighbours;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a {@link Guest} saw in its JVM. */
final class Observations implements Serializable {
    private static final long serialVersionUID = 1;

    record Hit(int gap, List<Object> values) implements Serializable {}

    /** One run of all constructs. The advice is by construct, and the coverage by class. */
    record Pass(Map<String, List<String>> advice, Map<String, String> coverage) implements Serializable {}

    /** The run with nothing injected. */
    Pass idle;

    /** The run with a callback at every label. */
    Pass watched;

    final List<Hit> hits = new ArrayList<>();
    final Map<Integer, String> refusals = new TreeMap<>();
    final List<String> checks = new ArrayList<>();

    /** The stack trace of each construct or check that threw. */
    final Map<String, String> failures = new TreeMap<>();

    static void write(Path file, Object value) {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("unchecked")
    static <T> T read(Path file) {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return (T) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
