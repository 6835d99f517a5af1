package io.github.seamline.internal.operation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** A value on the operand stack or in a slot. A reference also knows the instruction that pushed it. */
public final class TracedValue extends BasicValue {
    private static final Type OBJECT = Type.getObjectType("java/lang/Object");

    /** Null for {@code this} in a constructor, and where several instructions may have pushed the value. */
    public final @Nullable AbstractInsnNode producer;

    /** Whether it is an object whose constructor has not been called yet, which code may only move around. */
    public final boolean awaitsConstructor;

    TracedValue(@Nullable AbstractInsnNode producer, boolean awaitsConstructor) {
        super(OBJECT);
        this.producer = producer;
        this.awaitsConstructor = awaitsConstructor;
    }

    public static boolean awaitsConstructor(BasicValue value) {
        return value instanceof TracedValue && ((TracedValue) value).awaitsConstructor;
    }

    static @Nullable AbstractInsnNode producerOf(BasicValue value) {
        return value instanceof TracedValue ? ((TracedValue) value).producer : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TracedValue
                && ((TracedValue) other).producer == producer
                && ((TracedValue) other).awaitsConstructor == awaitsConstructor;
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(producer);
    }
}
