package io.github.seamline.consumers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.xml.sax.InputSource;

/** A finished run of real Maven, Gradle or git. Its folder and log stay under {@code target}, to be read after a failure. */
record Build(Path folder, int exitCode, String log) {
    /** Where Seamline is installed. The user's own local repository is only ever read. */
    static final Path REPOSITORY = Path.of(System.getProperty("consumers.repository"));

    private static final int HUNG_AFTER_MINUTES = 20;

    static Build maven(Path folder, String... arguments) throws IOException, InterruptedException {
        String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("maven.home"), "bin", script).toString());
        command.addAll(List.of("--batch-mode", "--no-transfer-progress", "-Dmaven.repo.local=" + REPOSITORY));
        command.addAll(List.of(arguments));
        return run(folder, command);
    }

    static Build run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "build", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        builder.environment().put("MAVEN_BASEDIR", folder.toString());
        Process process = builder.start();
        try {
            assertThat("ended in time; see " + log, process.waitFor(HUNG_AFTER_MINUTES, TimeUnit.MINUTES));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Build(folder, process.exitValue(), new String(Files.readAllBytes(log)));
    }

    /** Lets a POM take from the outer build's local repository whatever is there, rather than download it again. */
    static String withOuterRepository(String pom) {
        Path outer = Path.of(System.getProperty("consumers.outerRepository"));
        String repository = "<id>outer</id><url>" + outer.toUri() + "</url>"
                + "<releases><checksumPolicy>ignore</checksumPolicy></releases>";
        return pom.replace(
                "</project>",
                "<repositories><repository>" + repository + "</repository></repositories>"
                        + "<pluginRepositories><pluginRepository>" + repository
                        + "</pluginRepository></pluginRepositories></project>");
    }

    Build succeeded() {
        assertThat(log, exitCode, is(0));
        return this;
    }

    /** Returns the part of this build that ran in one of the project's modules. */
    Build in(String module) {
        return new Build(folder.resolve(module), exitCode, log);
    }

    /** Evaluates an XPath expression on each XML report of the tests, and joins the results. */
    String report(String expression) throws IOException, XPathExpressionException {
        return String.join("", evaluate(expression));
    }

    /** Counts the nodes that an XPath expression finds in all XML reports of the tests. */
    int count(String expression) throws IOException, XPathExpressionException {
        return evaluate("count(" + expression + ")").stream()
                .mapToInt(Integer::parseInt)
                .sum();
    }

    private List<String> evaluate(String expression) throws IOException, XPathExpressionException {
        List<String> results = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            // Surefire before 3.6 also leaves TestNG's own copies, in a folder below its reports.
            for (Path report : files.filter(file -> file.getParent().endsWith("surefire-reports")
                            || file.getParent().endsWith("test-results/test"))
                    .filter(file -> file.getFileName().toString().matches("TEST-.*\\.xml"))
                    .toList()) {
                results.add(XPathFactory.newInstance()
                        .newXPath()
                        .evaluate(expression, new InputSource(report.toUri().toString())));
            }
        }
        assertThat("there is a report in " + folder + "\n" + log, !results.isEmpty());
        return results;
    }
}
