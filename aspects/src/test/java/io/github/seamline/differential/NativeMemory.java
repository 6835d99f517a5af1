package io.github.seamline.differential;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** HotSpot lists a class's methods by the addresses of their names, which any other work in the JVM may shift. */
final class NativeMemory {
    private static final int HOLES = 1_000_000;

    private NativeMemory() {}

    /** Leaves small holes for malloc to fill in a random order, so that reflection lists methods in one too. */
    static void scramble(long seed) throws ReflectiveOperationException {
        Field instance = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Object unsafe = instance.get(null);
        Method allocate = unsafe.getClass().getMethod("allocateMemory", long.class);
        Method free = unsafe.getClass().getMethod("freeMemory", long.class);

        Random random = new Random(seed);
        List<Object> holes = new ArrayList<>();
        for (int i = 0; i < HOLES; i++) {
            holes.add(allocate.invoke(unsafe, 16L + random.nextInt(64)));
            // This one stays, or the holes on its sides would merge.
            allocate.invoke(unsafe, 16L);
        }
        Collections.shuffle(holes, random);
        for (Object hole : holes) {
            free.invoke(unsafe, hole);
        }
    }
}
