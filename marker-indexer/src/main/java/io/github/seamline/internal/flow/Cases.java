package io.github.seamline.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cases of one switch statement or expression, and the step that each leads to. */
public final class Cases {
    /** One {@code case} or {@code default} entry. */
    public static final class CaseEntry {
        public final List<ConstantExpression> constants = new ArrayList<>();
        public final List<Local> bindings = new ArrayList<>();
        public final Step target;

        /** The lines of its {@code case} label, including a {@code when} clause. */
        public final Lines lines;

        public boolean isPattern;
        public boolean isNull;

        public CaseEntry(Step target, Lines lines) {
            this.target = target;
            this.lines = lines;
        }
    }

    public final List<CaseEntry> entries = new ArrayList<>();

    /** Where a value that no entry names goes; null if a switch expression has no default. */
    public @Nullable Step otherwise;

    public boolean hasPatterns() {
        return entries.stream().anyMatch(entry -> entry.isPattern);
    }
}
