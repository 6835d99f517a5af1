package io.github.seamline.scopes;

import java.lang.ref.WeakReference;
import java.util.List;

/** Finds out whether objects are still held. */
final class Garbage {
    private Garbage() {}

    static long survivorsOf(List<WeakReference<Object>> references) {
        long survivors = references.size();
        for (int collections = 0; survivors > 0 && collections < 10; collections++) {
            System.gc();
            survivors = references.stream()
                    .filter(reference -> reference.get() != null)
                    .count();
        }
        return survivors;
    }
}
