package io.github.seamline.internal.boundary;

import io.github.seamline.internal.spi.Watcher;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/** Which constants of one class its initialiser takes from the world. The class files are searched once for each class. */
final class ConstantOrigins {
    private static final ClassValue<AtomicReference<ConstantOrigins>> BY_CLASS =
            new ClassValue<AtomicReference<ConstantOrigins>>() {
                @Override
                protected AtomicReference<ConstantOrigins> computeValue(Class<?> type) {
                    return new AtomicReference<>();
                }
            };

    /** The names of the fields that come from any part of the world. */
    final Set<String> fromWorld;

    /** Those among them that come from the clock or chance. */
    final Set<String> fromClockOrChance;

    private ConstantOrigins(Class<?> type, Watcher watcher) {
        fromWorld = watcher.fieldsFilledFrom(WorldCalls::isWorld, type);
        fromClockOrChance =
                fromWorld.isEmpty() ? fromWorld : watcher.fieldsFilledFrom(WorldCalls::isClockOrChance, type);
    }

    static ConstantOrigins of(Class<?> type, Watcher watcher) {
        ConstantOrigins known = BY_CLASS.get(type).get();
        if (known == null) {
            known = new ConstantOrigins(type, watcher);
            BY_CLASS.get(type).set(known);
        }
        return known;
    }
}
