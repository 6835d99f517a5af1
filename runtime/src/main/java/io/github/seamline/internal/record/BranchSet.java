package io.github.seamline.internal.record;

/** The branches that one pass has taken. It is added to at every branch, so it allocates nothing for that. */
final class BranchSet {
    private int[] table = new int[64];
    private int size;
    private long hash;

    void add(int branch) {
        int key = branch == 0 ? 1 : branch;
        int slot = ((key * 0x9e3779b9) >>> 8) & (table.length - 1);
        while (table[slot] != 0) {
            if (table[slot] == key) {
                return;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = key;
        long mixed = key * 0x9e3779b97f4a7c15L;
        hash += (mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L;
        if (2 * ++size > table.length) {
            grow();
        }
    }

    /** Returns a hash that does not depend on the order in which the branches were taken. */
    long hash() {
        return hash;
    }

    private void grow() {
        int[] old = table;
        table = new int[4 * old.length];
        size = 0;
        hash = 0;
        for (int key : old) {
            if (key != 0) {
                add(key);
            }
        }
    }
}
