package io.github.seamline.internal.spi;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A place in bytecode at which a thread can be stopped: a gap between statements, a return, or the moment before or
 * after one call or field access. There is one instance for each, shared by every point that means it and by every
 * loader's copy of the class. It holds no class, so the runtime must let go of what it attached once that is cleared.
 */
public interface JoinPoint {
    /** Returns the parameters and locals in scope, in order of declaration, and the values that have {@code $} names. */
    List<Variable> variables();

    /** Returns why there is no {@code this} here, as a clause such as "the method is static", or null if there is. */
    @Nullable
    String whyNoThis();

    /**
     * Returns the names of the locals in scope around each enclosing class, starting with the declaring class. They hide
     * the fields of classes further out, and can be read where the compiler kept them in a {@code val$} field.
     */
    List<Set<String>> enclosingLocals();

    /** Returns the source's static imports, such as {@code a.B.NAME} and {@code a.B.*}. */
    List<String> staticImports();

    /** Returns the JVM descriptor of what the method returns. */
    String returnDescriptor();

    /** Returns the JVM descriptor of what an answer must be, or null if this is no call or field access. */
    @Nullable
    String answerDescriptor();

    /** Returns the call that this join point stands before, in one loader's copy of its class; or null. */
    default @Nullable WatchedMember callAhead(Class<?> in) {
        return null;
    }

    /** Returns the reason and remedy, as sentences, if nothing can be answered here. */
    @Nullable
    String whyNoAnswer();

    /** Returns the reason and remedy, as sentences, if nothing can return from here. */
    @Nullable
    String whyNoReturn();

    /** Returns the reason and remedy, as sentences, if nothing can be thrown from here. */
    @Nullable
    String whyNoThrow();

    /**
     * Sends every arrival to a receiver, which must not throw; null puts the join point back at rest. A change
     * deoptimises the code that holds the join point.
     */
    void arm(@Nullable Consumer<Arrival> receiver);
}
