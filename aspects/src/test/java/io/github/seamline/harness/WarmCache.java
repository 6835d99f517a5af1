package io.github.seamline.harness;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.anEmptyMap;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import java.io.File;
import java.util.Map;
import java.util.TreeMap;

/** Lets a test check what the agent has kept from a rehearsal, instead of what it weaves afresh. */
public final class WarmCache {
    private final Map<String, Long> entries = entries();

    /** Notes the cache as a rehearsal has left it. */
    public WarmCache() {
        assertThat("the cache after a rehearsal", entries, is(not(anEmptyMap())));
    }

    /** Returns whether {@code -Dcache.warm=true} asks for a rehearsal. */
    public static boolean isWanted() {
        return Boolean.getBoolean("cache.warm");
    }

    /** Fails if anything was woven again. */
    public void assertSufficed() {
        assertThat("nothing was woven again", entries().equals(entries));
    }

    private static Map<String, Long> entries() {
        Map<String, Long> found = new TreeMap<>();
        for (File entry : new File(System.getProperty("seamline.cache")).listFiles()) {
            found.put(entry.getName(), entry.lastModified());
        }
        return found;
    }
}
