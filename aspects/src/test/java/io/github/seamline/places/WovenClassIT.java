package io.github.seamline.places;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Scope;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Failure;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.testng.annotations.Test;

/** Weaving leaves a class as it was, loads no other, and copes with a constructor's prologue. */
public class WovenClassIT {
    private static final String SOURCE = """
            class Order implements java.io.Serializable {
                static class Left {}
                static class Right {}

                Order(int size) {
                    // <ABOVE_THIS>
                    this(size, size > 0 ? "some" : "none");
                }

                Order(int size, String text) {
                    // <ABOVE_SUPER>
                    super();
                    throw new IllegalStateException(text);
                }

                static void make(int size) {
                    new Order(size);
                }

                static int merge(int n) {
                    Object either = n == 1 ? new Left() : n == 2 ? new Right() : null;
                    // <MERGED>
                    return either == null ? 10 / n : 0;
                }
            }
            """;

    @Test
    public void aWovenClassGainsNoMemberAndKeepsItsSerialVersionUid() {
        Class<?> woven = compile(SOURCE).load("Order");
        Class<?> plain = compile(SOURCE.replace("// <", "// ")).load("Order");
        try (Scope scope = open()) {
            returnAt(label(woven, "MERGED"), 7);
            assertThat(Subject.call(woven, "merge", 5), is(7));
            assertThat(membersOf(woven), is(membersOf(plain)));
            assertThat(
                    ObjectStreamClass.lookup(woven).getSerialVersionUID(),
                    is(ObjectStreamClass.lookup(plain).getSerialVersionUID()));
        }
    }

    @Test
    public void aStackTraceKeepsItsLines() {
        Class<?> order = compile(SOURCE).load("Order");
        try (Scope scope = open()) {
            captureAt(label(order, "MERGED"), "n");
            Throwable thrown = expectThrows(ArithmeticException.class, () -> Subject.call(order, "merge", 0));
            assertThat(thrown.getStackTrace()[0].toString(), is("Order.merge(Order.java:23)"));
        }
    }

    @Test
    public void weavingLoadsNoClassOfTheApplication() throws IOException {
        List<String> loaded = new CopyOnWriteArrayList<>();
        URL[] classes = {compile(SOURCE).classes().toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        Class<?> found = super.findClass(name);
                        loaded.add(name);
                        return found;
                    }
                };
                Scope scope = open()) {
            Class<?> order = Subject.load(loader, "Order");
            Capture merged = captureAt(label(order, "MERGED"), "n");
            Subject.call(order, "merge", 5);
            assertThat(merged.hits(), is(1));
            assertThat(loaded, contains("Order"));
        }
    }

    @Test
    public void aLabelAboveAConstructorCallWorksWithoutThis() {
        Class<?> order = compile(SOURCE).load("Order");
        try (Scope scope = open()) {
            assignAt(label(order, "ABOVE_THIS"), "size", 0);
            Capture early = captureAt(label(order, "ABOVE_SUPER"), "size");
            Throwable thrown = expectThrows(IllegalStateException.class, () -> Subject.call(order, "make", 3));
            assertThat(thrown.getMessage(), is("none"));
            assertThat(early.all("size"), contains(0));
        }
        assertThat(Failure.ofVerb(() -> captureAt(label(order, "ABOVE_SUPER"), "this")), containsString("super"));
        assertThat(Failure.ofVerb(() -> returnAt(label(order, "ABOVE_SUPER"))), containsString("super"));
    }

    private static Project compile(String text) {
        return Project.create("woven").source("Order.java", text).compile(Compiler.JAVAC);
    }

    private static List<String> membersOf(Class<?> type) {
        return List.of(type.getDeclaredMethods(), type.getDeclaredFields(), type.getDeclaredConstructors()).stream()
                .flatMap(Arrays::stream)
                .map(Object::toString)
                .sorted()
                .toList();
    }
}
