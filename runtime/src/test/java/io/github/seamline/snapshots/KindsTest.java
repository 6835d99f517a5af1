package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import com.google.common.collect.Multimap;
import com.google.protobuf.MessageLite;
import io.github.seamline.Capture;
import io.github.seamline.SnapshotMatcher;
import io.github.seamline.snapshots.fixtures.Kinds;
import io.github.seamline.snapshots.fixtures.Shop.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** For every supported kind of value: different values never match, and equal ones always do. */
public class KindsTest extends SnapshotFolder {
    private static final Map<String, Kinds.Kind> KINDS = Kinds.all();

    /** These are mutable, and only the JDK could make another. */
    private static final Set<String> NOT_COPIED = Set.of(
            "accumulator",
            "blob",
            "checksum",
            "choice-format",
            "cookie",
            "dom-attributes",
            "dom-nodes",
            "manifest",
            "parse-position",
            "stamped",
            "xml-result",
            "xml-source",
            "zip-entry");

    @DataProvider
    Object[] kinds() {
        return KINDS.keySet().toArray();
    }

    /** Does what a log statement or a lookup would, which fills the caches of many objects. */
    private static Object used(Object value) {
        try {
            new HashSet<>(List.of(value, value.toString()));
        } catch (IllegalStateException incompleteXmlDate) {
            return value;
        }
        if (value instanceof Iterable<?> items && !(value instanceof java.nio.file.Path)) {
            items.forEach(item -> String.valueOf(item));
        } else if (value instanceof Map<?, ?> map) {
            map.keySet().forEach(map::get);
            map.values().toString();
        } else if (value instanceof Multimap<?, ?> map) {
            map.keys().toString();
            map.entries().toString();
        } else if (value instanceof MessageLite message) {
            message.toByteArray();
        }
        return value;
    }

    @Test(dataProvider = "kinds")
    public void tenValuesHaveTenTextsHoweverTheyWereBuiltAndUsed(String name) throws Exception {
        Kinds.Kind kind = KINDS.get(name);
        List<Object> plain = new ArrayList<>();
        List<Object> otherwise = new ArrayList<>();
        for (int n = 0; n < 10; n++) {
            plain.add(kind.make(n, false));
            otherwise.add(used(kind.make(n, true)));
        }

        assertThat(textOf(otherwise), is(textOf(plain)));
        for (int n = 0; n < 9; n++) {
            SnapshotMatcher pinned = pinned(plain.get(n));
            for (int other = n + 1; other < 10; other++) {
                assertThat(n + " against " + other, otherwise.get(other), not(pinned));
            }
        }
    }

    @Test(dataProvider = "kinds")
    public void aCopyHasTheSameSnapshot(String name) throws Exception {
        Capture capture = hit("x", KINDS.get(name).make(3, false));

        if (NOT_COPIED.contains(name)) {
            assertThat(refusal(() -> capture.get("x")), containsString("Cannot copy"));
        } else {
            assertThat(textOf(hit("x", capture.get("x"))), is(textOf(capture)));
        }
    }

    @Test
    public void oneChangedValueAnywhereInARandomNestIsSeen() throws Exception {
        for (long seed = 0; seed < Integer.getInteger("nests.count", 150); seed++) {
            SnapshotMatcher pinned = pinned(new Nest(seed, false, -1).make(0));
            Nest equal = new Nest(seed, true, -1);

            assertThat("seed " + seed, equal.make(0), pinned);
            assertThat(
                    "seed " + seed, new Nest(seed, true, new Random(seed).nextInt(equal.leaves)).make(0), not(pinned));
        }
    }

    /** Lists, maps, sets and objects, nested at random, with a value of a random kind at each leaf. */
    private static final class Nest {
        private final List<Kinds.Kind> kinds = List.copyOf(KINDS.values());
        private final Random random;
        private final boolean otherwise;
        private final int changedLeaf;
        int leaves;

        Nest(long seed, boolean otherwise, int changedLeaf) {
            this.random = new Random(seed);
            this.otherwise = otherwise;
            this.changedLeaf = changedLeaf;
        }

        Object make(int depth) throws Exception {
            int form = random.nextInt(depth == 0 ? 4 : 7);
            if (depth == 3 || form >= 4) {
                int n = (random.nextInt(10) + (leaves++ == changedLeaf ? 1 : 0)) % 10;
                Object leaf = kinds.get(random.nextInt(kinds.size())).make(n, otherwise);
                return otherwise ? used(leaf) : leaf;
            }
            List<Object> parts = List.of(make(depth + 1), make(depth + 1), make(depth + 1));
            if (form == 0) {
                return parts;
            } else if (form == 1) {
                return new Box(parts.toArray());
            } else if (form == 2) {
                Map<Object, Object> map = new IdentityHashMap<>();
                map.put(parts.get(0), List.of(parts.get(1), parts.get(2)));
                return map;
            }
            Set<Object> set = Collections.newSetFromMap(new IdentityHashMap<>());
            parts.forEach(part -> set.add(new Box(part)));
            return set;
        }
    }
}
