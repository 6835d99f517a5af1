package io.github.seamline.snapshots;

import io.github.seamline.snapshots.fixtures.Shop.Pair;
import io.github.seamline.snapshots.fixtures.Shop.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A seeded graph of objects and containers. Its seed fixes its content, and nothing of its hash order. */
final class RandomGraph {
    /** A leaf that can be changed, with a pattern for its path, in which a set's index is left open. */
    record Leaf(String path, Consumer<Object> setter) {}

    final List<Leaf> leaves = new ArrayList<>();
    final Object root;

    private final Random content;
    private final Random order;
    private final boolean linked;
    private final List<Object> earlier = new ArrayList<>();

    /** A linked graph has cycles and shared objects. */
    RandomGraph(long seed, long orderSeed, boolean linked) {
        this.content = new Random(seed);
        this.order = new Random(orderSeed);
        this.linked = linked;
        this.root = pair(Pattern.quote("value"), 5);
    }

    private void fill(String path, int depth, Consumer<Object> setter) {
        int kind = content.nextInt(depth <= 0 ? 3 : 9);
        if (kind == 0 && linked) {
            setter.accept(earlier.get(content.nextInt(earlier.size())));
        } else if (kind < 3) {
            // Few values, so that many objects look alike.
            Object[] values = {null, 1, 1L, 0.1, "1", "a = \"b\"\n", Status.PAID};
            setter.accept(values[content.nextInt(values.length)]);
            leaves.add(new Leaf(path, setter));
        } else {
            setter.accept(
                    switch (kind) {
                        case 3 -> list(path, depth);
                        case 4 -> map(path, depth);
                        case 5, 6 -> set(path, depth);
                        default -> pair(path, depth);
                    });
        }
    }

    private Pair pair(String path, int depth) {
        Pair pair = new Pair(null, null);
        earlier.add(pair);
        fill(path + "\\.left", depth - 1, value -> pair.left = value);
        fill(path + "\\.right", depth - 1, value -> pair.right = value);
        return pair;
    }

    private Object list(String path, int depth) {
        Object[] items = new Object[content.nextInt(4)];
        for (int i = 0; i < items.length; i++) {
            int index = i;
            fill(path + "\\[" + i + "]", depth - 1, value -> items[index] = value);
        }
        return content.nextBoolean() ? items : Arrays.asList(items);
    }

    private Object map(String path, int depth) {
        List<String> keys = new ArrayList<>(List.of("a", "b] = c", "d.e").subList(0, content.nextInt(4)));
        List<String> shuffled = new ArrayList<>(keys);
        Collections.shuffle(shuffled, order);
        Map<String, Object> map = order.nextBoolean() ? new LinkedHashMap<>() : new HashMap<>();
        shuffled.forEach(key -> map.put(key, null));
        keys.forEach(key -> fill(path + Pattern.quote("[\"" + key + "\"]"), depth - 1, value -> map.put(key, value)));
        return map;
    }

    private Object set(String path, int depth) {
        List<Pair> items = new ArrayList<>();
        for (int count = content.nextInt(4); count > 0; count--) {
            items.add(pair(path + "\\[\\d+]", depth - 1));
        }
        Collections.shuffle(items, order);
        return order.nextBoolean() ? new LinkedHashSet<>(items) : new HashSet<>(items);
    }
}
