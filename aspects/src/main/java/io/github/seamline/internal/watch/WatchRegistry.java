package io.github.seamline.internal.watch;

import io.github.seamline.internal.spi.WatchedMember;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The things that woven code names by number: methods, callees, fields and the tables of switches. */
final class WatchRegistry {
    private volatile Object[] entries = new Object[1024];
    private int size;

    int add(WatchedMember member) {
        return append(new RegisteredMember(member));
    }

    int add(SwitchTable table) {
        return append(table);
    }

    private synchronized int append(Object entry) {
        Object[] grown = size < entries.length ? entries : Arrays.copyOf(entries, 2 * size);
        grown[size] = entry;
        entries = grown;
        return size++;
    }

    WatchedMember member(int number) {
        return ((RegisteredMember) entries[number]).use();
    }

    SwitchTable table(int number) {
        return (SwitchTable) entries[number];
    }

    /** Tells which branch a switch takes for a key. Keys that share their code share a branch. */
    static final class SwitchTable {
        private final int firstBranch;
        private final Map<Integer, Integer> targets = new HashMap<>();

        SwitchTable(int firstBranch, int[] keys, Object[] labels, Object otherwise) {
            this.firstBranch = firstBranch;
            List<Object> all = Arrays.asList(labels);
            for (int i = 0; i < keys.length; i++) {
                targets.put(keys[i], labels[i].equals(otherwise) ? 0 : 1 + all.indexOf(labels[i]));
            }
        }

        int branchOf(int key) {
            return firstBranch + 7919 * targets.getOrDefault(key, 0);
        }
    }
}
