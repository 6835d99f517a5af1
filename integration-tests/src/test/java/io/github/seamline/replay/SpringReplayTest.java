package io.github.seamline.replay;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.region;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.github.seamline.Region;
import io.github.seamline.replay.fixtures.Item;
import io.github.seamline.replay.fixtures.Ledger;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.mockito.Mockito;
import org.springframework.context.support.FileSystemXmlApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.testng.annotations.Test;

/** Recorded in a real context from XML on H2, which is closed before the replay. */
public class SpringReplayTest extends RecordingTestCase {
    private static String recordInAContext(Region region, Function<Ledger, Object> use) {
        try (var context = new FileSystemXmlApplicationContext("src/test/resources/replay/ledger.xml")) {
            context.getBean(JdbcTemplate.class)
                    .execute(
                            "create table entry (id bigint auto_increment primary key, name varchar unique, amount int)");
            return record(region, () -> use.apply(context.getBean(Ledger.class)));
        }
    }

    @Test
    public void theCallbacksOfTemplatesRunInAReplay() throws IOException {
        Region book = region(Ledger.class, "book");

        assertThat(recordInAContext(book, ledger -> ledger.book("tea", 50)), not(containsString("may not replay")));

        assertThat(
                text(),
                stringContainsInOrder(
                        "TransactionCallback.doInTransaction",
                        "Rates.on(int)",
                        "$result = 10",
                        "setRollbackOnly",
                        "RowMapper.mapRow"));
        book.replay();
        assignAt(label(Ledger.class, "MAPPED"), "item", new Item(1, "pot"));
        assertThat(
                difference(book::replay),
                stringContainsInOrder("RowMapper.mapRow has other outputs", "recorded \"tea\", now \"pot\""));
    }

    @Test
    public void aCallThroughTheSubjectsOwnProxyIsOutsideAndHasNoGeneratedName() throws IOException {
        Region add = region(Ledger.class, "add");

        recordInAContext(add, ledger -> {
            assertThat(ledger.getClass().getName(), containsString("CGLIB"));
            assertThat(ledger.add("tea") + "; " + ledger.add("tea"), is("added; known, 23505"));
            return null;
        });

        assertThat(text(), containsString("call " + Ledger.class.getName() + ".insert("));
        for (Path file : files()) {
            assertThat(
                    Files.readString(file),
                    not(anyOf(containsString("$$"), containsString("call org.springframework"))));
        }
        add.replay();
    }

    @Test
    public void aServletRequestIsACollaborator() throws IOException {
        HttpServletRequest request = new HttpServletRequestWrapper(Mockito.mock(HttpServletRequest.class)) {
            @Override
            public String getParameter(String name) {
                return "Ann";
            }
        };
        Region greet = region(Ledger.class, "greet");

        record(greet, () -> new Ledger().greet(request));

        assertThat(
                text(),
                stringContainsInOrder(
                        "collaborator jakarta.servlet.", ".setAttribute(", ".getParameter(", "\"Hello, Ann\""));
        greet.replay();
    }
}
