package io.github.seamline.cli;

import static java.util.stream.Collectors.joining;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Project;
import io.github.seamline.internal.explain.Explanation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Compiles the test that explain writes for each kind of region, and runs it under the agent. */
public class ExplainedRegionsIT {
    private static final Pattern END = Pattern.compile("// <(\\w+):end> (.*)");

    private final Map<String, String> expected = new LinkedHashMap<>();
    private Project project;
    private String output;

    @BeforeClass
    public void writeAndRunTheTests() throws IOException {
        project = Project.create("regions")
                .libraries(List.of(Project.locationOf(Test.class), Project.locationOf(Matcher.class)));
        for (String file : List.of("shop/Shop.java", "parts/Point.java", "parts/Base.java")) {
            try (InputStream in = getClass().getResourceAsStream("/regions/" + file)) {
                project.source(file, in.readAllBytes());
            }
        }
        Path shop = project.sources().resolve("shop/Shop.java");
        END.matcher(Files.readString(shop)).results().forEach(end -> expected.put(end.group(1), end.group(2)));
        List<String> arguments = new ArrayList<>(
                List.of("-XX:TieredStopAtLevel=1", "-Dseamline.snapshots=record", Printout.class.getName()));
        for (String region : expected.keySet()) {
            Explanation explanation = Explanation.of(shop, null, region, region + ":end", null);
            project.source(
                    "shop/Test_" + region + ".java", explanation.test.replace(explanation.testClass, "Test_" + region));
            arguments.add("shop.Test_" + region);
        }
        output = project.compile(Compiler.JAVAC)
                .fork(Jdk.current(), arguments.toArray(String[]::new))
                .output();
    }

    @DataProvider
    public Object[] regions() {
        assertThat(expected.size(), greaterThan(25));
        return expected.keySet().toArray();
    }

    @Test(dataProvider = "regions")
    public void theTestRunsTheRegionAloneAndPinsItsOutput(String region) throws IOException {
        assertThat(
                output.lines()
                        .filter(line -> line.startsWith("shop.Test_" + region + " "))
                        .collect(joining()),
                endsWith(" passed"));
        try (Stream<Path> files = Files.walk(project.root().resolve("src/test/snapshots"))) {
            Path snapshot = files.filter(file -> file.getFileName().toString().matches("(?i)from" + region + "To.*"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Files.readAllLines(snapshot), hasItem(endsWith(expected.get(region))));
        }
    }
}
