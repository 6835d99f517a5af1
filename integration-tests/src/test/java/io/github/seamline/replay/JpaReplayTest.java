package io.github.seamline.replay;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.region;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.github.seamline.Region;
import io.github.seamline.replay.fixtures.Kennel;
import java.io.IOException;
import java.util.function.Function;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Recorded with Hibernate on H2, and replayed with no session. */
public class JpaReplayTest extends RecordingTestCase {
    private SessionFactory sessions;
    private long dog;

    @BeforeClass
    public void fillADatabase() {
        sessions = new Configuration()
                .addAnnotatedClass(Kennel.Owner.class)
                .addAnnotatedClass(Kennel.Dog.class)
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:kennel")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .setProperty("hibernate.generate_statistics", "true")
                .setProperty("hibernate.session.events.log", "false")
                .buildSessionFactory();
        dog = sessions.fromTransaction(session -> new Kennel(session).register("Ann"));
    }

    @AfterClass
    public void close() {
        sessions.close();
    }

    /** Records a use, and checks that it takes no more statements than it does when nothing records. */
    private Region recorded(String method, Function<Kennel, Object> use) {
        Region region = region(Kennel.class, method);
        long plain = statementsOf(() -> sessions.fromTransaction(session -> use.apply(new Kennel(session))));
        long whileRecorded = statementsOf(() -> assertThat(
                record(region, () -> sessions.fromTransaction(session -> use.apply(new Kennel(session)))),
                not(containsString("may not replay"))));
        assertThat(whileRecorded, is(plain));
        assertThat(statementsOf(region::replay), is(0L));
        return region;
    }

    private long statementsOf(Runnable code) {
        sessions.getStatistics().clear();
        code.run();
        return sessions.getStatistics().getPrepareStatementCount();
    }

    @Test
    public void associationsThatLoadMidwayReplayAndAChangeWithNoCallIsAnOutput() throws IOException {
        Region walk = recorded("walkWith", kennel -> kennel.walkWith(dog));

        assertThat(text(), containsString("\"Ann has it: true\""));
        assertThat(text(), not(anyOf(containsString("HibernateProxy"), containsString("Persistent"))));
        assignAt(label(Kennel.class, "FOUND"), "more", 0);
        assertThat(difference(walk::replay), containsString("EntityManager.find.$result.walks: recorded 2, now 1"));
    }

    @Test
    public void anAssociationThatNeverLoadedGivesItsIdAndNothingElse() throws IOException {
        Region owner = recorded("ownerOf", kennel -> kennel.ownerOf(dog));

        assertThat(text(), containsString("unloaded " + Kennel.Owner.class.getName()));
        assignAt(label(Kennel.class, "ASKED"), "byName", true);
        assertThat(
                difference(owner::replay),
                containsString("calls Owner.getName on a lazy association that the recorded pass never loaded"));
    }

    @Test
    public void aCollectionThatNeverLoadedTakesAnAdditionAndTheEntityItsKey() throws IOException {
        recorded("adopt", kennel -> kennel.adopt(1));

        assertThat(
                text(),
                stringContainsInOrder(
                        "unloaded java.util.List", ".persist(", "id = null", "outcome", "changed ", "id = "));
    }

    @Test
    public void anEntityThatIsMergedAndFoundAgainIsOneObject() throws IOException {
        recorded("register", kennel -> kennel.register("Bob"));

        assertThat(
                text(),
                matchesPattern("(?s).*\\.merge\\(.*?\\$result = (#\\d+) new .*\\.find\\(.*\\$result = \\1\n.*"));
    }
}
