package io.github.seamline.internal.graph;

import io.github.seamline.internal.snapshot.Leniency;
import io.github.seamline.internal.snapshot.PathPatterns;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way to a value, such as {@code $1.lines[2].price}, and whether the user's patterns match it. */
public final class ValuePath {
    private static final int MOST_STEPS_SHOWN = 24;

    private final @Nullable ValuePath parent;

    /** The last step: a field's name, a key in brackets, or null for the item at {@link #index}. */
    private final @Nullable String name;

    private final int index;
    private final PathPatterns.PatternState patterns;

    /** The patterns that have matched some path from the same root. */
    private final BitSet used;

    private ValuePath(PathPatterns.PatternState start) {
        parent = null;
        name = "";
        index = 0;
        patterns = start;
        used = (BitSet) start.matched.clone();
    }

    /** Every object of a replay has a path, so a step becomes text only for a pattern or a message. */
    private ValuePath(ValuePath parent, @Nullable String name, int index) {
        this.parent = parent;
        this.name = name;
        this.index = index;
        used = parent.used;
        boolean settled = parent.patterns.ignored || parent.patterns.isDead();
        patterns = settled ? parent.patterns : parent.patterns.after(step(parent, name, index));
        used.or(patterns.matched);
    }

    /** Returns the empty path. A pattern that starts with {@code $} also matches behind the name of a callee. */
    public static ValuePath root(Collection<String> patterns) {
        List<String> all = new ArrayList<>();
        patterns.forEach(
                pattern -> Collections.addAll(all, pattern, pattern.startsWith("$") ? "*." + pattern : pattern));
        Leniency leniency = all.isEmpty() ? Leniency.NONE : Leniency.NONE.ignoring(all.toArray(new String[0]));
        return new ValuePath(new PathPatterns(leniency, true).start);
    }

    public ValuePath field(String name) {
        return new ValuePath(this, name, 0);
    }

    public ValuePath item(int index) {
        return new ValuePath(this, null, index);
    }

    /** Returns the path of a map's entry, by a text for its key. */
    ValuePath entry(String key) {
        return new ValuePath(this, "[" + key + "]", 0);
    }

    /** Returns the path of a part of a stored object, counting its fields and then its items. */
    public ValuePath part(StoredObject owner, int part) {
        if (part < owner.names.length) {
            return owner.kind == StoredKind.VIEW ? this : field(owner.names[part]);
        }
        int item = part - owner.names.length;
        if (owner.kind != StoredKind.MAP) {
            return item(item);
        }
        Object key = owner.items[item & ~1];
        return key instanceof ObjectId || item % 2 == 0
                ? entry("#" + item / 2).field(item % 2 == 0 ? "key" : "value")
                : entry(LiteralCodec.text(key));
    }

    /** Returns whether a pattern matches this path or the start of it. */
    public boolean isMatched() {
        return patterns.ignored;
    }

    /** Returns whether one of the root's patterns, by its index, has matched any path so far. */
    public boolean hasUsed(int pattern) {
        return used.get(2 * pattern) || used.get(2 * pattern + 1);
    }

    /** Returns the last step, with its dot or brackets. */
    public String lastName() {
        return parent == null ? "" : step(parent, name, index);
    }

    private static String step(ValuePath parent, @Nullable String name, int index) {
        if (name == null) {
            return "[" + index + "]";
        }
        return parent.parent == null || name.startsWith("[") ? name : "." + name;
    }

    /** Returns an object that is the same for two paths if the patterns treat all that lies behind them alike. */
    public Object patternState() {
        return patterns;
    }

    @Override
    public String toString() {
        List<String> steps = new ArrayList<>();
        for (ValuePath at = this; at != null; at = at.parent) {
            steps.add(at.lastName());
        }
        Collections.reverse(steps);
        if (steps.size() > MOST_STEPS_SHOWN) {
            int half = MOST_STEPS_SHOWN / 2;
            int left = steps.size() - MOST_STEPS_SHOWN;
            steps.subList(half, half + left).clear();
            steps.add(half, "(" + left + " more steps)");
        }
        return String.join("", steps);
    }
}
