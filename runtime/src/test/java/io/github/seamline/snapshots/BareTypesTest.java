package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Budget;
import io.github.seamline.internal.state.Freezer;
import io.github.seamline.internal.state.FrozenObject;
import io.github.seamline.internal.state.Literals;
import io.github.seamline.internal.state.TypeNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.testng.annotations.Test;

/** Whatever a snapshot shows as a bare type is on the list in docs/values.md. */
public class BareTypesTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z0-9.]+)` \\| ([A-Za-z0-9., ]+) \\|$");

    private static Set<String> documented() throws IOException {
        Set<String> names = new HashSet<>();
        Matcher row = ROW.matcher(Files.readString(Path.of("..", "docs", "values.md")));
        while (row.find()) {
            for (String type : row.group(2).split(", ")) {
                names.add(row.group(1) + "." + type.replace('.', '$'));
            }
        }
        return names;
    }

    @Test
    public void noPublicClassOfJavaBaseOrJavaSqlIsBareUnlessItIsListed() throws Exception {
        Set<String> listed = documented();
        List<Class<?>> classes = JdkClasses.ofBaseAndSql();
        List<String> unlisted = new ArrayList<>();
        List<String> valueClasses = new ArrayList<>();
        int bare = 0;
        for (Class<?> type : classes) {
            if (isBare(type)) {
                bare++;
                if (Collections.disjoint(listed, TypeNames.supertypes(type))) {
                    unlisted.add(type.getName());
                }
                if (type.getMethod("equals", Object.class).getDeclaringClass() != Object.class) {
                    valueClasses.add(type.getName());
                }
            }
        }

        assertThat(classes.size(), greaterThan(600));
        assertThat(bare, greaterThan(50));
        assertThat(unlisted, is(empty()));
        assertThat("These define equality, yet are bare.", valueClasses, is(empty()));
    }

    /** Whether a class is bare does not depend on the state of its object, so an empty one serves. */
    static boolean isBare(Class<?> type) throws ReflectiveOperationException {
        if (type.isEnum() || Literals.isImmutable(type)) {
            return false;
        }
        return Freezer.freeze(Jdk.allocate(type), new Budget("A sweep")) instanceof FrozenObject node
                && node.opaque() != null
                && !node.shape.isUnreadable();
    }

    @Test
    public void theListHasEveryTypeThatTheCodeNames() throws Exception {
        Class<?> infrastructure = Class.forName("io.github.seamline.internal.state.Infrastructure");
        Set<String> named = new HashSet<>();
        for (String list : List.of("ANYONES", "SINCE_FORMAT_2", "JDKS", "SPRING_MANAGED")) {
            for (String name : ((String) Jdk.accessible(infrastructure.getDeclaredField(list))
                            .get(null))
                    .split(" ")) {
                named.add((list.startsWith("SPRING") ? "org.springframework." : "") + name);
            }
        }
        named.removeAll(documented());

        assertThat(
                "Only types that show what they hold may be missing.",
                named.stream()
                        .map(name -> name.substring(name.lastIndexOf('.') + 1))
                        .toList(),
                containsInAnyOrder("ThreadLocal", "Matcher", "CountDownLatch", "Semaphore", "MessageDigest", "Clock"));
    }
}
