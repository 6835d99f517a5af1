package io.github.seamline.neighbours;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.gotoAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.statement;
import static io.github.seamline.SeamlineMatchers.wasHit;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import io.github.seamline.Capture;
import io.github.seamline.Scope;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Class loaders as containers use them: several at once, from many threads, and dropped afterwards. */
public class LoadersIT {
    private static final int THREADS = 8;
    private static final int COLLECTIONS = 10;
    private static final String SOURCE = """
            package loaded;

            public class NAME {
                enum Kind { PLAIN }

                private int calls;

                int twice(int n) {
                    NAME self = this;
                    Kind kind = Kind.PLAIN;
                    calls++;
                    // <TWICE>
                    int twice = 2 * n;
                    return twice;
                }
            }
            """;

    private Project project;

    @BeforeClass
    public void compile() {
        project = Project.create("loaders");
        List<String> names = new ArrayList<>(List.of("Shared", "Named", "Dropped"));
        for (int i = 0; i < THREADS; i++) {
            names.add("Raced" + i);
        }
        names.forEach(name -> project.source("loaded/" + name + ".java", SOURCE.replace("NAME", name)));
        project.compile(Compiler.JAVAC);
    }

    @Test
    public void theSameClassInTwoLoadersTakesAnInjectionInEach() {
        Class<?> first = project.load("loaded.Shared");
        Class<?> second = project.load("loaded.Shared");
        try (Scope scope = open()) {
            assignAt(label(first, "TWICE"), "n", 10);
            assertThat(Subject.call(first, "twice", 1), is(20));
        }
        try (Scope scope = open()) {
            assignAt(label(second, "TWICE"), "calls", 5);
            assignAt(statement(second, "return twice"), "twice", 7);
            Capture capture = captureAt(label(second, "TWICE"), "self", "calls");
            assertThat(Subject.call(second, "twice", 1), is(7));
            assertThat(capture, wasHit(1));
            assertThat(second.isInstance(capture.live("self")), is(true));
        }
        assertThat(Subject.call(first, "twice", 1), is(2));
        assertThat(Subject.call(second, "twice", 1), is(2));
    }

    @Test
    public void aClassNameMeansTheClassInEveryLoaderEvenALaterOne() {
        Class<?> first = project.load("loaded.Named");
        Class<?> second = project.load("loaded.Named");
        try (Scope scope = open()) {
            assignAt(label("loaded.Named", "TWICE"), "n", 10);
            Capture capture = captureAt(label("loaded.Named", "TWICE"), "self", "calls");

            assertThat(Subject.call(first, "twice", 1), is(20));
            assertThat(Subject.call(second, "twice", 1), is(20));
            assertThat(Subject.call(project.load("loaded.Named"), "twice", 1), is(20));
            assertThat(capture, wasHit(3));
        }
    }

    /** All threads load the same classes, each starting at another one, and inject as they go. */
    @Test(invocationCount = 5, timeOut = 300_000)
    public void classesThatManyThreadsLoadAtOnceAreAllWoven() throws Exception {
        ClassLoader loader = project.loader();
        List<List<Object>> results = inParallel(thread -> () -> {
            List<Object> seen = new ArrayList<>();
            for (int i = 0; i < THREADS; i++) {
                Class<?> type = Subject.load(loader, "loaded.Raced" + (thread / 2 + i) % THREADS);
                Thread own = Thread.currentThread();
                try (Scope scope = open()) {
                    assignAt(label(type, "TWICE").when(frame -> Thread.currentThread() == own), "n", thread);
                    seen.add(Subject.call(type, "twice", -1));
                }
            }
            return seen;
        });

        for (int thread = 0; thread < THREADS; thread++) {
            assertThat(results.get(thread), everyItem(is((Object) (2 * thread))));
        }
    }

    @DataProvider
    public Object[][] uses() {
        return new Object[][] {
            use("never injected", type -> {}),
            use("captured at a label", type -> captureAt(label(type, "TWICE"))),
            use("a field assigned", type -> assignAt(label(type, "TWICE"), "calls", 1)),
            use("a jump", type -> gotoAt(label(type, "TWICE"))),
            use("a point without a label", type -> captureAt(statement(type, "return twice"), "this")),
            use("named by a string", type -> captureAt(label(type.getName(), "TWICE"), "kind"))
        };
    }

    @Test(dataProvider = "uses")
    public void aDroppedLoaderIsCollected(String use, Consumer<Class<?>> injection) throws InterruptedException {
        WeakReference<ClassLoader> loader = useAndDrop(injection);
        for (int i = 0; i < COLLECTIONS && !loader.refersTo(null); i++) {
            System.gc();
            Thread.sleep(20);
        }
        assertThat(use, loader.get(), is(nullValue()));
    }

    private WeakReference<ClassLoader> useAndDrop(Consumer<Class<?>> injection) {
        Class<?> type = project.load("loaded.Dropped");
        try (Scope scope = open()) {
            injection.accept(type);
            assertThat(Subject.call(type, "twice", 1), is(2));
        }
        return new WeakReference<>(type.getClassLoader());
    }

    private static Object[] use(String name, Consumer<Class<?>> injection) {
        return new Object[] {name, injection};
    }

    private static <T> List<T> inParallel(IntFunction<Callable<T>> work) throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            List<Future<T>> futures = new ArrayList<>();
            for (int thread = 0; thread < THREADS; thread++) {
                Callable<T> task = work.apply(thread);
                futures.add(pool.submit(() -> {
                    start.await();
                    return task.call();
                }));
            }
            List<T> results = new ArrayList<>();
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }
}
