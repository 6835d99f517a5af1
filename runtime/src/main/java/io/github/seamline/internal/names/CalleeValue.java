package io.github.seamline.internal.names;

import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Variable;
import org.jspecify.annotations.Nullable;

/** {@code $callee}: the member that a call or a field access uses, as the point names it. */
final class CalleeValue extends NamedValue {
    private final JoinPoint joinPoint;

    CalleeValue(JoinPoint joinPoint) {
        super(Variable.CALLEE);
        this.joinPoint = joinPoint;
    }

    @Override
    public void checkReadable(Place place) {
        // It always has a value.
    }

    @Override
    Class<?> declaredType() {
        return String.class;
    }

    @Override
    public @Nullable Object read(Arrival arrival, Place place) {
        return place.calleeAt(joinPoint);
    }

    @Override
    Conversion conversion(Place place) {
        throw cannot("assign", place, "it only names the member", "To call something else, use computeAt.");
    }

    @Override
    void store(Arrival arrival, @Nullable Object converted, Place place) {
        throw new IllegalStateException("No value converts to " + name);
    }
}
