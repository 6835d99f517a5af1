package io.github.seamline.internal.snapshot;

import java.util.function.Supplier;

/** The differences that a comparison found: the first twenty in words, and the count of all. */
final class Differences {
    private static final int LISTED = 20;
    private static final int LONGEST = 160;

    private final String wasCalled;
    private final String nowCalled;
    private final StringBuilder list = new StringBuilder();
    private int count;
    private boolean complete = true;

    /** Starts a list that calls the two sides by these words, such as "stored" and "now". */
    Differences(String wasCalled, String nowCalled) {
        this.wasCalled = wasCalled;
        this.nowCalled = nowCalled;
    }

    /** Adds a difference. Its hit counts from 1, and is 0 if it has none. */
    void add(int hit, Supplier<String> path, Supplier<String> was, Supplier<String> now) {
        if (++count > LISTED) {
            return;
        }
        String before = was.get();
        String after = now.get();
        int first = 0;
        while (first < Math.min(before.length(), after.length()) && before.charAt(first) == after.charAt(first)) {
            first++;
        }
        list.append(count > 1 ? "\n  " : "  ").append(hit > 0 ? "hit " + hit + ", " : "");
        list.append(shortened(path.get())).append(": ");
        list.append(wasCalled).append(' ').append(around(before, first)).append(", ");
        list.append(nowCalled).append(' ').append(around(after, first));
    }

    void stopCounting() {
        complete = false;
    }

    boolean isComplete() {
        return complete;
    }

    int count() {
        return count;
    }

    /** Puts a star for the middle of a very long path, so that {@code ignoring} still accepts it. */
    static String shortened(String path) {
        if (path.length() <= 2 * LONGEST) {
            return path;
        }
        int head = Math.max(path.lastIndexOf('.', LONGEST / 2), path.lastIndexOf('[', LONGEST / 2));
        int tail = path.indexOf('.', path.length() - LONGEST / 2);
        return path.substring(0, head < 0 ? LONGEST / 2 : head) + "*"
                + path.substring(tail < 0 ? path.length() - LONGEST / 2 : tail);
    }

    /** Returns the part of a long value in which it starts to differ. */
    private static String around(String value, int first) {
        if (value.length() <= LONGEST) {
            return value;
        }
        int from = Math.max(0, first - LONGEST / 2);
        int to = Math.min(value.length(), from + LONGEST);
        return (from > 0 ? "..." : "") + value.substring(from, to) + (to < value.length() ? "..." : "");
    }

    @Override
    public String toString() {
        return count > LISTED ? list + "\n  and " + (count - LISTED) + " more" : list.toString();
    }
}
