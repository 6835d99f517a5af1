package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;

import io.github.seamline.SnapshotMatcher;
import io.github.seamline.snapshots.fixtures.Shop.Pair;
import java.util.Random;
import org.testng.annotations.Test;

/** Properties that hold for any graph. -Dseamline.graphs sets how many seeds are tried. */
public class GraphPropertiesTest extends SnapshotFolder {
    private static final int SEEDS = Integer.getInteger("seamline.graphs", 200);

    @Test
    public void equalGraphsAndTheirCopiesGiveEqualText() {
        for (int seed = 0; seed < SEEDS; seed++) {
            String text = textOf(new RandomGraph(seed, 1, true).root);
            Object twin = new RandomGraph(seed, 2, true).root;
            assertThat("seed " + seed, textOf(twin), is(text));
            assertThat("seed " + seed, textOf(hit("x", twin).get("x")), is(text));
        }
    }

    @Test
    public void anySingleChangeInATreeIsTheOneMismatchAtItsPath() {
        for (int seed = 0; seed < SEEDS; seed++) {
            SnapshotMatcher matcher = pinned(new RandomGraph(seed, 1, false).root);
            RandomGraph changed = new RandomGraph(seed, 2, false);
            if (!changed.leaves.isEmpty()) {
                String path = change(changed, seed);
                assertThat(
                        "seed " + seed,
                        failure(changed.root, matcher),
                        matchesPattern("(?s).*1 value differs:\n  " + path + ": stored [^\n]*, now \"changed\"\n.*"));
            }
        }
    }

    @Test
    public void anySingleChangeInALinkedGraphIsAMismatchThatShowsIt() {
        for (int seed = 0; seed < SEEDS; seed++) {
            SnapshotMatcher matcher = pinned(new RandomGraph(seed, 1, true).root);
            RandomGraph changed = new RandomGraph(seed, 2, true);
            if (!changed.leaves.isEmpty()) {
                change(changed, seed);
                assertThat("seed " + seed, failure(changed.root, matcher), containsString("\"changed\""));
            }
        }
    }

    @Test
    public void anIgnoredVariableMayPointAnywhereIntoTheGraphOrBeGone() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Pair root = (Pair) new RandomGraph(seed, 1, true).root;
            SnapshotMatcher matcher = pinned(hit("a", root.right, "x", root)).ignoring("a");
            assertThat("seed " + seed, hit("x", new RandomGraph(seed, 2, true).root), matcher);
        }
    }

    private static String change(RandomGraph graph, int seed) {
        RandomGraph.Leaf leaf = graph.leaves.get(new Random(seed).nextInt(graph.leaves.size()));
        leaf.setter().accept("changed");
        return leaf.path();
    }
}
