package io.github.seamline.places;

import static io.github.seamline.Seamline.call;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.gotoAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.github.seamline.Scope;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Failure;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A point that names its method is refused once a refactoring has moved it. */
public class ExpectedMethodIT {
    private static final String SOURCE = """
            public class Order {
                static StringBuilder log = new StringBuilder();
                static Runnable shared = () -> {
                    // <STATIC_LAMBDA>
                };
                static {
                    // <STATIC>
                    log.setLength(0);
                }
                {
                    // <INSTANCE>
                    log.setLength(0);
                }
                String before() {
                    log.append("priced ");
                    // <BEFORE>
                    log.append("mailed");
                    return log.toString();
                }
                String after() {
                    price();
                    log.append("mailed");
                    return log.toString();
                }
                void price() {
                    log.append("priced ");
                    // <AFTER>
                }
                void later() {
                    Runnable outer = () -> {
                        Runnable inner = () -> {
                            // <LAMBDA>
                            log.reverse();
                        };
                    };
                }
            }
            """;

    private Class<?> order;

    @BeforeClass
    public void compile() {
        order = Project.create("expected")
                .source("Order.java", SOURCE)
                .compile(Compiler.JAVAC)
                .load("Order");
    }

    @Test
    public void aReturnInTheExpectedMethodCutsOffTheRest() {
        try (Scope scope = open()) {
            returnAt(label(order, "BEFORE").inMethod("before"), "cut off");

            assertThat(Subject.call(order, "before"), is("cut off"));
        }
    }

    @Test
    public void withoutTheExpectationAMovedReturnLetsTheRestRun() {
        try (Scope scope = open()) {
            returnAt(label(order, "AFTER"));

            assertThat(Subject.call(order, "after"), is("priced mailed"));
        }
    }

    @Test
    public void aMovedLabelIsRefusedWithBothMethods() {
        assertThat(
                Failure.ofVerb(
                        () -> returnAt(label(order, "AFTER").inMethod("after").optional())),
                allOf(containsString("<AFTER> (Order.java:27) lies in price"), containsString("expects it in after")));
        assertThat(
                Failure.ofVerb(() -> gotoAt(
                        label(order, "BEFORE"), label(order, "AFTER").onHit(1).inMethod("before"))),
                containsString("lies in price"));
    }

    @DataProvider
    public Object[][] bodies() {
        return new Object[][] {
            {"STATIC", "<clinit>"}, {"STATIC_LAMBDA", "<clinit>"}, {"INSTANCE", "<init>"}, {"LAMBDA", "later"}
        };
    }

    @Test(dataProvider = "bodies")
    public void lambdasAndInitialisersHaveTheNameOfTheMethodAroundThem(String name, String method) {
        try (Scope scope = open()) {
            captureAt(label(order, name).inMethod(method).optional());
        }
        assertThat(
                Failure.ofVerb(() -> captureAt(label(order, name).inMethod("price"))),
                containsString("lies in " + method + ","));
    }

    @Test
    public void everyCallThatAPointMeansMustLieInTheMethod() {
        try (Scope scope = open()) {
            captureAt(call(order, StringBuilder.class, "reverse")
                    .inMethod("later")
                    .optional());
        }
        assertThat(
                Failure.ofVerb(() ->
                        captureAt(call(order, StringBuilder.class, "append").inMethod("after"))),
                containsString("lies in after and before and price, but the test expects it in after alone"));
    }
}
