package io.github.seamline.internal.match;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An exception handler. The table's entries with the same target and type are one handler. */
public final class Handler {
    public final Instruction entry;

    /** The internal name of what it catches; null for everything. */
    public final @Nullable String type;

    /** The instructions that it covers, in order. */
    final List<Instruction> covered = new ArrayList<>();

    Handler(Instruction entry, @Nullable String type) {
        this.entry = entry;
        this.type = type;
    }

    /** Returns how many instructions lie between an instruction and the stretch that this handler covers. */
    int distanceTo(int index) {
        return Math.max(0, Math.max(covered.get(0).index - index, index - covered.get(covered.size() - 1).index));
    }
}
