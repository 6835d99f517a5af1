package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verifyNoInteractions;

import io.github.seamline.Capture;
import io.github.seamline.snapshots.fixtures.Beans;
import io.github.seamline.snapshots.fixtures.Shop.Box;
import io.github.seamline.snapshots.fixtures.Shop.Countdown;
import io.github.seamline.snapshots.fixtures.Shop.Order;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestContextManager;
import org.testng.annotations.Test;

/** Infrastructure is not copied, and shows as its type. */
public class InfrastructureTest extends SnapshotFolder {
    private static final String FIXTURES = "io.github.seamline.snapshots.fixtures.";

    private final DriverManagerDataSource database = new DriverManagerDataSource("jdbc:h2:mem:");

    /** Defines a bean whose class has no mark of Spring, as XML would. */
    @Configuration
    @ContextConfiguration(classes = Context.class)
    static class Context {
        @Bean
        Beans.Plain plain() {
            return new Beans.Plain();
        }

        @Bean
        Beans.Names names() {
            return new Beans.Names();
        }
    }

    private void assertShownAs(Object infrastructure, String type) {
        Capture capture = hit("box", new Box(infrastructure));
        assertThat(textOf(capture), containsString("box.content = <" + type + ">\n"));
        assertThat(capture.<Box>get("box").content == infrastructure, is(true));
    }

    @Test
    public void connectionsStreamsThreadsLoggersAndLambdas() throws SQLException {
        try (Connection connection = database.getConnection()) {
            assertShownAs(connection, "java.sql.Connection");
            assertShownAs(connection.createStatement().executeQuery("select 1"), "java.sql.ResultSet");
        }
        assertShownAs(System.out, "java.io.PrintStream");
        assertShownAs(InputStream.nullInputStream(), "java.io.InputStream");
        assertShownAs(new Thread() {}, "java.lang.Thread");
        assertShownAs(Executors.newSingleThreadExecutor(), "java.util.concurrent.ExecutorService");
        assertShownAs(Logger.getGlobal(), "java.util.logging.Logger");
        assertShownAs(org.slf4j.LoggerFactory.getLogger("a"), "org.slf4j.Logger");
        assertShownAs(Function.identity(), "lambda java.util.function.Function");
    }

    @Test
    public void springBeansAndProxies() {
        assertShownAs(new Beans.Annotated(), "bean " + FIXTURES + "Beans$Annotated");
        assertShownAs(new JdbcTemplate(database), "bean org.springframework.jdbc.core.JdbcTemplate");
        assertShownAs(new ProxyFactory(new Beans.Plain()).getProxy(), "proxy " + FIXTURES + "Beans$Plain");
        assertShownAs(new ProxyFactory((Supplier<Integer>) () -> 1).getProxy(), "proxy java.util.function.Supplier");
    }

    @Test
    public void aPlainBeanOfATestContextButNoOtherObjectOfItsClass() {
        Object bean = new TestContextManager(Context.class)
                .getTestContext()
                .getApplicationContext()
                .getBean("plain");
        assertShownAs(bean, "bean " + FIXTURES + "Beans$Plain");
        assertThat(textOf(new Beans.Plain()), containsString("value.calls = 0\n"));
    }

    @Test
    public void aBeanOfATestContextThatIsACollectionShowsItsItems() {
        Beans.Names names = new TestContextManager(Context.class)
                .getTestContext()
                .getApplicationContext()
                .getBean(Beans.Names.class);
        names.add("Ada");

        assertThat(textOf(names), containsString("value = list " + FIXTURES + "Beans$Names\nvalue[0] = \"Ada\"\n"));
    }

    @Test
    public void rowsFromSpringAreData() {
        Map<String, Object> row = new JdbcTemplate(database).queryForMap("select 1 as id");
        Capture capture = hit("row", row);
        row.clear();

        assertThat(textOf(capture), is(textOf(hit("row", Map.of("ID", 1)))));
        assertThat(capture.<Map<String, Object>>get("row").get("id"), is(1));
    }

    @Test
    public void mocksAndSpiesWhichRecordNoCall() {
        Order order = mock(Order.class);
        List<?> list = mock(List.class);
        Countdown spy = spy(new Countdown());

        assertShownAs(order, "mock " + FIXTURES + "Shop$Order");
        assertShownAs(list, "mock java.util.List");
        assertShownAs(spy, "mock " + FIXTURES + "Shop$Countdown");
        verifyNoInteractions(order, list, spy);
    }
}
