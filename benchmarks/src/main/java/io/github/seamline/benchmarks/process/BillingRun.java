package io.github.seamline.benchmarks.process;

import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Trial;
import java.io.IOException;

/** A whole JVM that runs one test class of the billing example. An untimed run has filled the caches. */
public final class BillingRun implements Trial {
    private final String name;
    private final String testClass;
    private boolean rehearsed;

    public BillingRun(String name, String testClass) {
        this.name = name;
        this.testClass = "com.example.billing." + testClass;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rounds() {
        return 9;
    }

    @Override
    public void run(Readings readings) throws IOException, InterruptedException {
        if (!rehearsed) {
            test();
            rehearsed = true;
        }
        readings.add(Quantity.TIME, test().nanos());
    }

    private Jvm test() throws IOException, InterruptedException {
        return ExampleModule.BILLING.test(testClass, ExampleModule.BILLING.path("src/test/recordings"));
    }
}
