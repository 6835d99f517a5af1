package io.github.seamline.differential;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What is varied between runs on purpose, so that a test that depends on it makes the twin differ from itself.
 *
 * @param shift moves identity hashes and thread IDs
 * @param sequentialHashes whether identity hashes are counted up, or are random as usual
 * @param scrambled whether native memory is laid out anew, which changes the order of reflected methods
 * @param hasty whether garbage is collected often. Hits make garbage, so under Seamline weak references go sooner
 */
record Conditions(int shift, boolean sequentialHashes, boolean scrambled, boolean hasty) implements Serializable {
    /**
     * The twin's second opinions. Those with sequential hashes cover every shift modulo four, on which the collisions of
     * combined hashes depend. The JDK's own classes get their hashes before any shift, so one has random hashes.
     */
    static final List<Conditions> SECOND_OPINIONS = List.of(
            new Conditions(4, true, true, false),
            new Conditions(5, true, true, true),
            new Conditions(6, true, true, false),
            new Conditions(7, true, true, true),
            new Conditions(8, false, true, false),
            new Conditions(9, true, true, true));

    /** From here on, identity hashes keep their number of digits for a long time. */
    private static final int FIRST_HASH = 0x100000;

    static Conditions shiftedBy(int shift) {
        return new Conditions(shift, true, false, false);
    }

    List<String> jvmOptions() {
        List<String> options = new ArrayList<>();
        if (sequentialHashes) {
            options.addAll(List.of("-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=3"));
        }
        if (hasty) {
            options.addAll(List.of("-Xmn1m", "-XX:SoftRefLRUPolicyMSPerMB=0"));
        }
        return options;
    }

    /** Does what options cannot, in the JVM that will run the tests. */
    void establish() throws ReflectiveOperationException {
        int hash;
        do {
            hash = System.identityHashCode(new Object());
        } while (hash < FIRST_HASH + 7919 * shift);
        for (int i = 0; i < shift; i++) {
            new Thread(() -> {}).start();
        }
        if (scrambled) {
            NativeMemory.scramble(shift);
        }
    }
}
