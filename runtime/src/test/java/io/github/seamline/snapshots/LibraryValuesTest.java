package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import io.github.seamline.Capture;
import io.github.seamline.snapshots.fixtures.Shop.Countdown;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.data.projection.SpelAwareProxyProjectionFactory;
import org.testng.annotations.Test;

/** What is particular to the values of libraries, beyond what KindsTest asks of every kind. */
public class LibraryValuesTest extends SnapshotFolder {
    /** A projection of Spring Data. */
    public interface Named {
        String getName();
    }

    @Test
    public void aMapEntryOfAMessageTakesTwoLines() {
        Struct message = Struct.newBuilder()
                .putFields("a", Value.newBuilder().setNumberValue(1).build())
                .build();

        assertThat(textOf(message), endsWith("""
                value = new com.google.protobuf.Struct
                value.fields = map
                value.fields["a"] = new com.google.protobuf.Value
                value.fields["a"].number_value = 1.0d
                # end
                """));
    }

    @Test
    public void aCopyKeepsTheEntriesOfItsHitAndACaptureCountsNoHit() {
        Cache<String, String> cache = CacheBuilder.newBuilder().recordStats().build();
        Multimap<String, Integer> lines = ArrayListMultimap.create();
        cache.put("tea", "10");
        lines.put("a", 1);

        Capture capture = hit("cache", cache, "lines", lines);
        cache.put("tea", "99");
        lines.put("a", 2);

        assertThat(capture.<Cache<String, String>>get("cache").getIfPresent("tea"), is("10"));
        assertThat(capture.<Multimap<String, Integer>>get("lines").get("a"), contains(1));
        assertThat(cache.stats().requestCount(), is(0L));
    }

    @Test
    public void aViewThatWouldRunTheProgramsFunctionIsRefused() {
        AtomicInteger calls = new AtomicInteger();
        List<Integer> view = Lists.reverse(Lists.transform(List.of(1), item -> calls.incrementAndGet()));

        assertThat(refusal(() -> textOf(view)), containsString("(it computes its items with a function"));
        assertThat(calls.get(), is(0));
    }

    @Test
    public void aViewOfTheProgramsCollectionIsNotIterated() {
        Countdown countdown = new Countdown();

        String text = textOf(com.google.common.collect.Iterables.unmodifiableIterable(countdown))
                + textOf(org.apache.commons.collections4.CollectionUtils.unmodifiableCollection(countdown));

        assertThat(text, stringContainsInOrder(".reads = 0\n", ".reads = 0\n"));
        assertThat(textOf(countdown), containsString("value.reads = 0\n"));
    }

    @Test
    public void aProjectionShowsWhatItProjects() {
        SpelAwareProxyProjectionFactory factory = new SpelAwareProxyProjectionFactory();

        assertThat(
                failure(
                        factory.createProjection(Named.class, Map.of("name", "Bob")),
                        pinned(factory.createProjection(Named.class, Map.of("name", "Ada")))),
                containsString("value.target[\"name\"]: stored \"Ada\", now \"Bob\""));
    }
}
