package io.github.seamline.replay;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.is;

import java.util.concurrent.atomic.AtomicReference;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The JVM words a NullPointerException from the code that threw it, and must find the same words in watched code. */
public class NullPointerMessagesTest extends RecordingTestCase {
    @DataProvider
    public Object[][] nulls() {
        return new Object[][] {
            {"return dao.get().toString();", "the return value of \"io.github.seamline.replay.fixtures.Dao.get()\""},
            {"return dao.find(1).next.name();", "\"io.github.seamline.replay.fixtures.Dao.find(long).next\""},
            {"Item item = dao.find(1); return item.next.next;", "\"item.next\""},
            {"return last.name();", "\"app.Subject.last\""},
            {"Item[] items = new Item[1]; return items[dao.format(\"\")].name;", "Dao.format(String, Object[])]\""},
            {"for (Item item : dao.all()) { synchronized (this) { item.next.count++; } } return 0;", "\"item.next\""},
        };
    }

    @Test(dataProvider = "nulls")
    public void aRecordedPassSaysWhatWasNull(String body, String source) throws Exception {
        Program program = new Program("static Item last; Object run() { " + body + " }");
        AtomicReference<Object> thrown = new AtomicReference<>();

        record(program.region(), () -> thrown.set(program.use()));

        assertThat(((NullPointerException) thrown.get()).getMessage(), endsWith(source + " is null"));
        program.region().replay();
    }

    @Test
    public void anAnswerStillArrivesAmongTheArgumentsOfAConstructor() throws Exception {
        Program program =
                new Program("Object run() { return new Item(dao.find(7).id, dao.find(8).name()).toString(); }");

        record(program.region(), () -> assertThat(program.use(), is("7 item 8 0")));

        program.region().replay();
        assertThat(
                difference(program.edited(".id,", ".count,").region()::replay), containsString("now \"0 item 8 0\""));
    }
}
