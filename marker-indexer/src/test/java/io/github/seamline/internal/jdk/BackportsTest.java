package io.github.seamline.internal.jdk;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.testng.annotations.Test;

/** Compares each backport with the JDK's own method. */
public class BackportsTest {
    @Test
    public void textIsTreatedAsTheJdkTreatsIt() {
        Random random = new Random(1);
        String alphabet = "ab \t\r\n\0\u2003\u00a0";
        for (int round = 0; round < 2000; round++) {
            StringBuilder built = new StringBuilder();
            random.ints(random.nextInt(6), 0, alphabet.length()).forEach(at -> built.append(alphabet.charAt(at)));
            String text = built.toString();
            assertThat(Backports.strip(text), is(text.strip()));
            assertThat(Backports.stripTrailing(text), is(text.stripTrailing()));
            assertThat(Backports.isBlank(text), is(text.isBlank()));
            assertThat(Backports.repeat(text, round % 3), is(text.repeat(round % 3)));
            assertThat(Backports.lines(text).toList(), is(text.lines().toList()));
        }
    }

    @Test
    public void aStreamThatDoesNotKnowItsLengthIsReadUpToTheLimit() throws IOException {
        for (int size : new int[] {0, 1, 8192, 8193, 50_000}) {
            byte[] bytes = new byte[size];
            new Random(size).nextBytes(bytes);
            assertThat(Backports.readAllBytes(withoutLength(bytes)), is(bytes));
            assertThat(Backports.readNBytes(withoutLength(bytes), size / 2), is(Arrays.copyOf(bytes, size / 2)));
        }
    }

    @Test
    public void packagesAndThePlatformLoaderAreTheJdks() {
        for (Class<?> type : List.of(int.class, long[].class, Map.Entry[][].class, getClass())) {
            assertThat(Backports.packageName(type), is(type.getPackageName()));
        }
        assertThat(Backports.platformClassLoader(), is(ClassLoader.getPlatformClassLoader()));
    }

    @Test
    public void aNewThreadInheritsNoThreadLocal() throws Exception {
        ThreadLocal<String> user = new InheritableThreadLocal<>();
        user.set("alice");
        FutureTask<String> seen = new FutureTask<>(user::get);
        Backports.newDaemonThread(seen, "probe", 0).start();
        assertThat(seen.get(), is(nullValue()));
        assertThat(user.get(), is("alice"));
    }

    private static InputStream withoutLength(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public int available() {
                return 0;
            }
        };
    }
}
