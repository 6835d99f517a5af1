package io.github.seamline.internal.snapshot;

/** Some stored and some new items of an unordered container. */
final class ItemGroup {
    final Ints left;
    final Ints right;

    ItemGroup(Ints left, Ints right) {
        this.left = left;
        this.right = right;
    }

    void addAll(ItemGroup other) {
        copy(other.left, 0, left);
        copy(other.right, 0, right);
    }

    ItemGroup inTextOrder() {
        left.sort();
        right.sort();
        return this;
    }

    /** Pairs the items in their order, and returns those of the longer side that are left over. */
    ItemGroup zip(Ints pairs) {
        int count = Math.min(left.size(), right.size());
        for (int i = 0; i < count; i++) {
            pairs.add(left.get(i));
            pairs.add(right.get(i));
        }
        ItemGroup rest = new ItemGroup(new Ints(), new Ints());
        copy(left, count, rest.left);
        copy(right, count, rest.right);
        return rest;
    }

    private static void copy(Ints source, int from, Ints target) {
        for (int i = from; i < source.size(); i++) {
            target.add(source.get(i));
        }
    }
}
