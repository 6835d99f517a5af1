package io.github.seamline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Project;
import io.github.seamline.internal.explain.Explanation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hamcrest.Matcher;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The tests that explain writes for a service pass unedited, survive a refactoring, and catch each kind of slip. */
public class ExplainedServiceIT {
    private static final String FILE = "service/Checkout.java";

    private final List<String> regions = new ArrayList<>();
    private Project project;
    private String original;
    private List<String> firstRun;

    @BeforeClass
    public void writeTheTestsAndRecord() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/regions/" + FILE)) {
            original = new String(in.readAllBytes(), UTF_8);
        }
        project = Project.create("service")
                .libraries(List.of(Project.locationOf(Test.class), Project.locationOf(Matcher.class)))
                .source(FILE, original);
        Pattern.compile("<(\\w+):end>").matcher(original).results().forEach(end -> regions.add(end.group(1)));
        Path file = project.sources().resolve(FILE);
        for (String region : regions) {
            Explanation explanation = Explanation.of(file, null, region, region + ":end", null);
            project.source(
                    "service/Test_" + region + ".java",
                    explanation.test.replace(explanation.testClass, "Test_" + region));
        }
        firstRun = run("record");
    }

    @Test
    public void theyPassUnedited() {
        assertThat(firstRun, hasSize(greaterThan(regions.size())));
        assertThat(firstRun, everyItem(endsWith(" passed")));
    }

    @Test
    public void theyPassLaterAndAfterRefactoring() {
        assertThat(
                run(
                        "verify",
                        "orders.save(order);",
                        "store(order);",
                        "private void check(",
                        "private void store(Order order) { orders.save(order); }\nprivate void check(",
                        "for (Line line : lines) line.setCount(42);",
                        "lines.forEach(line -> line.setCount(42));",
                        "order.getLines().stream().filter(Objects::nonNull).forEach(line -> line.setCount(43));",
                        "for (Line line : order.getLines()) line.setCount(43);"),
                is(firstRun));
    }

    @Test
    public void theyCatchASlipInEachRegion() {
        List<String> verdicts = run(
                "verify",
                "\"thanks\"",
                "\"thx\"",
                "epoch = new Date(5)",
                "epoch = new Date(6)",
                "orders.count() +",
                "orders.count() + 0 * orders.count() +",
                "setCount(42)",
                "setCount(0)",
                "setCount(43)",
                "setCount(0)",
                "setCount(44)",
                "setCount(0)",
                "BigDecimal(45)",
                "BigDecimal(0)");
        for (String region : regions) {
            assertThat(verdicts, hasItem(startsWith("service.Test_" + region + " failed: java.lang.AssertionError")));
        }
    }

    @Test
    public void theyCatchTheDeletionOfEachCall() {
        project.source(FILE, original).compile(Compiler.JAVAC);
        List<String> lines = original.lines().map(String::strip).toList();
        List<String> deletions = List.of(
                        "Audit.note(\"cancelled\");",
                        "check(discount);",
                        "order.setTotal(total);",
                        "order.setStatus(Status.PAID);",
                        "orders.save(order);",
                        "mailer.send(\"boss\", \"discount \" + discount);",
                        "thank(order);")
                .stream()
                .map(call -> "service.Test_pay/service.Checkout/" + (lines.indexOf(call) + 1))
                .toList();

        List<String> verdicts = fork("verify", deletions);

        for (String deletion : deletions) {
            assertThat(verdicts, hasItem(startsWith(deletion + " failed: java.lang.AssertionError")));
        }
    }

    /** Edits the service, by pairs of old and new text, and returns the verdict of each test method. */
    private List<String> run(String mode, String... edits) {
        String source = original;
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(source, containsString(edits[i]));
            source = source.replace(edits[i], edits[i + 1]);
        }
        project.source(FILE, source).compile(Compiler.JAVAC);
        return fork(
                mode, regions.stream().map(region -> "service.Test_" + region).toList());
    }

    private List<String> fork(String mode, List<String> tests) {
        List<String> arguments = new ArrayList<>(
                List.of("-XX:TieredStopAtLevel=1", "-Dseamline.snapshots=" + mode, Printout.class.getName()));
        arguments.addAll(tests);
        return project.fork(Jdk.current(), arguments.toArray(String[]::new))
                .output()
                .lines()
                .filter(line -> line.startsWith("service.Test_"))
                .toList();
    }
}
