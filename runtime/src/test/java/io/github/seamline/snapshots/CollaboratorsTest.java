package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.internal.state.Collaborators;
import io.github.seamline.snapshots.fixtures.Beans;
import io.github.seamline.snapshots.fixtures.Shop.Order;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mockito.Mockito;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.testng.annotations.Test;

/** Which objects have calls that are pinned and recorded. */
public class CollaboratorsTest extends SnapshotFolder {
    private static List<Object> collaboratorsAmong(Object... objects) {
        return Arrays.stream(objects).filter(Collaborators::isCollaborator).toList();
    }

    @Test
    public void beansProxiesMocksAndWhatReachesTheWorldAre() {
        Object[] all = {
            new Beans.Annotated(),
            new JdbcTemplate(),
            new ProxyFactory(new Beans.Plain()).getProxy(),
            Mockito.mock(Order.class),
            Mockito.mock(Iterator.class),
            Clock.systemUTC(),
            new com.fasterxml.jackson.databind.ObjectMapper().writer(),
            ForkJoinPool.commonPool(),
            new BufferedReader(new InputStreamReader(new java.io.PipedInputStream()))
        };

        assertThat(collaboratorsAmong(all), hasSize(all.length));
    }

    @Test
    public void dataLoggersLambdasAndHelpersThatOnlyComputeAreNot() {
        assertThat(
                collaboratorsAmong(
                        null,
                        1,
                        new Object(),
                        new Beans.Plain(),
                        List.of(1),
                        List.of(1).iterator(),
                        Stream.of(1),
                        Comparator.naturalOrder(),
                        Pattern.compile("a").matcher("a"),
                        new ReentrantLock(),
                        new PrintWriter(new StringWriter()),
                        new BufferedReader(new StringReader("a")),
                        LoggerFactory.getLogger("a"),
                        Function.identity()),
                is(empty()));
        assertThat(Collaborators.isLogger(Logger.class), is(true));
        assertThat(Collaborators.isLogger(Order.class), is(false));
    }

    @Test
    public void theSingletonsOfAnAddedFactoryAreButSnapshotsStayTheSame() {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        Beans.Plain bean = new Beans.Plain();
        Collaborators.addBeanFactory(factory);
        assertThat(Collaborators.isCollaborator(bean), is(false));

        factory.registerSingleton("plain", bean);
        factory.registerSingleton("names", new ArrayList<String>());

        assertThat(collaboratorsAmong(bean, new Beans.Plain(), factory.getBean("names")), contains(bean));
        assertThat(textOf(bean), is(textOf(new Beans.Plain())));
    }
}
