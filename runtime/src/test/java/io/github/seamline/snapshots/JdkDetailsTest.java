package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;

import java.io.InterruptedIOException;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.time.format.DateTimeParseException;
import java.util.MissingResourceException;
import java.util.function.IntFunction;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What the JDK's objects keep in fields that cannot be read still reaches a snapshot. */
public class JdkDetailsTest extends SnapshotFolder {
    private static final class Overriding extends ParseException {
        Overriding(int offset) {
            super("p", offset);
        }

        @Override
        public int getErrorOffset() {
            throw new AssertionError("Capturing ran the program's code.");
        }
    }

    @DataProvider
    Object[][] details() {
        return new Object[][] {
            row("value.errorOffset: stored 1, now 2", n -> new ParseException("p", n)),
            row("value.errorOffset: stored 1, now 2", Overriding::new),
            row("value.errorIndex: stored 1, now 2", n -> new DateTimeParseException("p", "text", n)),
            row("value.key: stored \"k1\", now \"k2\"", n -> new MissingResourceException("m", "c", "k" + n)),
            row("value.updateCounts[0]: stored 1L, now 2L", n -> new BatchUpdateException(new int[] {n})),
            row("value.next.errorCode: stored 1, now 2", n -> {
                SQLException first = new SQLException("first");
                first.setNextException(new SQLException("second", "S", n));
                return first;
            }),
            row("value.bytesTransferred: stored 1, now 2", n -> {
                InterruptedIOException error = new InterruptedIOException();
                error.bytesTransferred = n;
                return error;
            }),
            row("now SimpleDateFormat(\"yyyy\", strict)", n -> {
                SimpleDateFormat format = new SimpleDateFormat("yyyy");
                format.setLenient(n == 1);
                return format;
            })
        };
    }

    @Test(dataProvider = "details")
    public void aChangeIsSeenAtItsPath(String difference, IntFunction<Object> make) {
        assertThat(failure(make.apply(2), pinned(make.apply(1))), containsString(difference));
    }

    private static Object[] row(String difference, IntFunction<Object> make) {
        return new Object[] {difference, make};
    }
}
