package io.github.seamline.internal.capture;

import io.github.seamline.Capture;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Nearest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hits of one capture. Safe for use from several threads. */
public final class Recording implements Capture {
    private final String point;
    private final String position;
    private final List<String[]> names = new ArrayList<>();
    private final List<@Nullable Object[]> values = new ArrayList<>();

    /**
     * Starts an empty recording.
     *
     * @param point the point's name, such as {@code <FOO:1>}
     * @param position where it is, such as {@code Foo.java:12}
     */
    public Recording(String point, String position) {
        this.point = point;
        this.position = position;
    }

    /**
     * Records one hit. Neither array is changed afterwards, and hits with the same names should pass the same array.
     *
     * @throws SeamlineException past a limit on hits, depth or size
     */
    public synchronized void add(String[] hitNames, @Nullable Object[] hitValues) {
        names.add(hitNames);
        values.add(hitValues);
    }

    @Override
    public synchronized int hits() {
        return names.size();
    }

    @Override
    public <T extends @Nullable Object> T get(String name) {
        return live(name);
    }

    @Override
    public synchronized <T extends @Nullable Object> List<T> all(String name) {
        List<T> all = new ArrayList<>();
        for (int hit = 0; hit < hits(); hit++) {
            all.add(value(hit, name));
        }
        return all;
    }

    @Override
    public synchronized <T extends @Nullable Object> T live(String name) {
        return value(hits() - 1, name);
    }

    static String placeOf(Capture capture) {
        return capture instanceof Recording
                ? ((Recording) capture).point + " (" + ((Recording) capture).position + ")"
                : "the point";
    }

    synchronized @Nullable String whyAbsent(String name) {
        if (names.isEmpty()) {
            return placeOf(this) + " was never hit, so '" + name + "' has no value.";
        }
        List<String> last = Arrays.asList(names.get(names.size() - 1));
        return last.contains(name)
                ? null
                : "'" + name + "' was not captured at " + placeOf(this) + ". Nearest: "
                        + String.join(", ", Nearest.to(name, last)) + ".";
    }

    @SuppressWarnings({"unchecked", "NullAway"})
    private <T extends @Nullable Object> T value(int hit, String name) {
        int index = hit < 0 ? -1 : Arrays.asList(names.get(hit)).indexOf(name);
        if (index < 0) {
            throw new SeamlineException("'" + name + "' was not captured at " + point + " (" + position + ").");
        }
        return (T) values.get(hit)[index];
    }
}
