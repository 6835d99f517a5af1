package io.github.seamline.replay;

import static io.github.seamline.Seamline.answerAt;
import static io.github.seamline.Seamline.call;
import static io.github.seamline.Seamline.computeAt;
import static io.github.seamline.Seamline.region;
import static io.github.seamline.Seamline.throwAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.github.seamline.Region;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.springframework.beans.factory.config.BeanExpressionContext;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.util.LinkedCaseInsensitiveMap;
import org.testng.annotations.Test;

/** Outside calls that the code does not simply make: by reflection, through a library's object, or answered by a test. */
public class IndirectCallsTest extends RecordingTestCase {
    interface Store {
        long count(String sku, long atLeast);

        long each(LongUnaryOperator step);

        void fill(List<String> skus);
    }

    static class RealStore implements Store {
        static int calls;

        public RealStore() {
            calls++;
        }

        @Override
        public long count(String sku, long atLeast) {
            calls++;
            if (sku.isEmpty()) {
                throw new IllegalArgumentException("no sku");
            }
            return atLeast + 7;
        }

        @Override
        public long each(LongUnaryOperator step) {
            calls++;
            return step.applyAsLong(2);
        }

        @Override
        public void fill(List<String> skus) {
            calls++;
        }
    }

    static class DriverStream extends InputStream {
        @Override
        public int read() {
            return 42;
        }
    }

    static class Shop {
        final Store store = new RealStore();
        final RealStore theSameByItsClass = (RealStore) store;

        String throughAProxy() {
            Store forwarding = (Store) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                        try {
                            return method.invoke(store, arguments);
                        } catch (InvocationTargetException e) {
                            throw e.getCause();
                        }
                    });
            long found = forwarding.count("TEA", 1) + forwarding.each(item -> store.count("POT", item));
            try {
                return "found " + forwarding.count("", 0);
            } catch (IllegalArgumentException e) {
                return found + " and " + e.getMessage();
            }
        }

        Object byReflection() throws ReflectiveOperationException {
            Store made = RealStore.class.getConstructor().newInstance();
            return Store.class.getMethod("count", String.class, long.class).invoke(made, "TEA", 3);
        }

        String load(ClassLoader given) throws ClassNotFoundException {
            Class<?> type = getClass().getClassLoader().loadClass(Store.class.getName());
            return Class.forName(type.getName(), false, given).getSimpleName();
        }

        int firstByte(InputStream blob) throws IOException {
            return blob.read();
        }

        String restock() {
            List<String> skus = new ArrayList<>();
            store.fill(skus);
            try {
                return label(skus) + store.count("TEA", 1);
            } catch (IllegalStateException e) {
                return e.getMessage();
            }
        }

        String label(List<String> skus) {
            return skus + ": ";
        }

        boolean knows(Map<String, BeanExpressionContext> contexts) {
            return contexts.get("SHOP").containsObject("tea");
        }
    }

    private static Region of(String method) {
        return region(Shop.class, method).outside(Store.class);
    }

    private static void assertReplaysWithNoRealCall(Region region) {
        RealStore.calls = 0;
        region.replay();
        assertThat(RealStore.calls, is(0));
    }

    @Test
    public void aProxyThatForwardsByReflectionKeepsResultsCallbacksAndExceptions() throws IOException {
        record(of("throughAProxy"), () -> assertThat(new Shop().throughAProxy(), is("17 and no sku")));

        assertThat(text(), stringContainsInOrder("Store.count(", "Store.each(", "callback ", "\"POT\"", "no sku"));
        assertReplaysWithNoRealCall(of("throughAProxy"));
    }

    @Test
    public void aConstructorAndAWidenedArgumentWorkByReflection() throws IOException {
        record(of("byReflection"), () -> new Shop().byReflection());

        assertThat(text(), stringContainsInOrder("RealStore.new()", "$2 = 3L", "$result = 10L"));
        assertReplaysWithNoRealCall(of("byReflection"));
    }

    @Test
    public void aCollaboratorMayBeKnownByItsInterfaceAndByItsClass() throws IOException {
        record(of("restock"), () -> new Shop().restock());

        assertThat(text(), containsString("collaborator " + RealStore.class.getName()));
        assertReplaysWithNoRealCall(of("restock"));
    }

    @Test
    public void aLibrarysObjectThatLeadsToACollaboratorIsOne() throws IOException {
        Map<String, BeanExpressionContext> contexts = new LinkedCaseInsensitiveMap<>();
        contexts.put("shop", new BeanExpressionContext(new DefaultListableBeanFactory(), null));

        record(of("knows"), () -> new Shop().knows(contexts));

        assertThat(text(), stringContainsInOrder("$1 = #3 collaborator java.util.Map", "containsObject("));
        of("knows").replay();
    }

    @Test
    public void aClassLoaderThatComesInAndIsAlsoAskedForIsTheRealOne() throws IOException {
        record(of("load"), () -> new Shop().load(Shop.class.getClassLoader()));

        assertThat(text(), stringContainsInOrder("collaborator java.lang.ClassLoader\noutput", "\"Store\""));
        of("load").replay();
    }

    @Test
    public void aStreamWhoseClassIsMissingIsStoodInForByItsClassOfTheJdk() throws IOException {
        record(of("firstByte"), () -> new Shop().firstByte(new DriverStream()));
        assertThat(text(), stringContainsInOrder("$DriverStream", "InputStream.read()", "42"));

        Files.writeString(file(), text().replace("$DriverStream", "$MissingStream"));

        of("firstByte").replay();
    }

    @Test
    public void anOutsideCallThatATestAnswersIsRecordedWithThatAnswer() throws IOException {
        String printed = record(of("restock"), () -> {
            computeAt(
                    call(Shop.class, Store.class, "fill"),
                    frame -> frame.<List<String>>get("$1").add("POT"));
            answerAt(call(Shop.class, Store.class, "count"), 99L);
            assertThat(new Shop().restock(), is("[POT]: 99"));
        });

        assertThat(printed, not(containsString("may not replay")));
        assertReplaysWithNoRealCall(of("restock"));
    }

    @Test
    public void anExceptionInTheCallsPlaceIsRecordedToo() throws IOException {
        record(of("restock"), () -> {
            throwAt(call(Shop.class, Store.class, "count"), new IllegalStateException("closed"));
            new Shop().restock();
        });

        assertThat(text(), stringContainsInOrder("$thrown = ", "\"closed\""));
        assertReplaysWithNoRealCall(of("restock"));
    }

    @Test
    public void aReplayStillComparesACallThatATestAnswers() throws IOException {
        record(of("restock"), () -> new Shop().restock());
        answerAt(call(Shop.class, Store.class, "count"), 8L);

        of("restock").replay();

        Files.writeString(file(), text().replace("\"TEA\"", "\"POT\""));
        assertThat(difference(of("restock")::replay), containsString("call 2 has other arguments"));
    }

    @Test
    public void anInjectionThatChangesInsideCodeIsNamed() {
        String printed = record(of("restock"), () -> {
            answerAt(call(Shop.class, Shop.class, "label"), "none: ");
            new Shop().restock();
        });

        assertThat(printed, stringContainsInOrder("may not replay", "answerAt at ", "label", "needs that injection"));
        answerAt(call(Shop.class, Shop.class, "label"), "none: ");
        of("restock").replay();
    }
}
