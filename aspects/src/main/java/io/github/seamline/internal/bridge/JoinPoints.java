package io.github.seamline.internal.bridge;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The static calls in woven code. */
public final class JoinPoints {
    private JoinPoints() {}

    /** Links the {@code invokedynamic} that guards a join point. It gives the door, or null at rest. */
    public static CallSite guard(MethodHandles.Lookup caller, String name, MethodType type, String key) {
        return JoinPointSwitch.of(key).site;
    }

    /** Guards a join point in a class file that is too old for {@code invokedynamic}. */
    public static @Nullable HitFactory poll(String key) {
        return JoinPointSwitch.of(key).door;
    }

    /** The call that stands for a join point. It does nothing: the aspect's advice on it dispatches the hit. */
    public static void reach(Hit hit) {}

    /** Returns a set of bypassed variables with one more in it. */
    public static BitSet bypass(@Nullable BitSet bypassed, int variable) {
        BitSet more = bypassed == null ? new BitSet() : bypassed;
        more.set(variable);
        return more;
    }

    /** Notes that a variable which a jump may have bypassed has a value now. */
    public static void assigned(@Nullable BitSet bypassed, int variable) {
        if (bypassed != null) {
            bypassed.clear(variable);
        }
    }

    /** Closes the resources of a {@code try} statement that an injection leaves, as that statement would. */
    public static void close(@Nullable AutoCloseable[] resources) throws Throwable {
        Throwable first = null;
        for (int i = resources.length - 1; i >= 0; i--) {
            AutoCloseable resource = resources[i];
            try {
                if (resource != null) {
                    resource.close();
                }
            } catch (Throwable thrown) {
                if (first == null) {
                    first = thrown;
                } else {
                    first.addSuppressed(thrown);
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
