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

/** A finished run of real Maven, or of git. Its folder and log stay under {@code target}, to be read after a failure. */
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

    /** Evaluates an XPath expression on Surefire's XML report, of which the project must have made exactly one. */
    String report(String expression) throws IOException, XPathExpressionException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> reports = files.filter(file -> file.getParent().endsWith("surefire-reports"))
                    .filter(file -> file.getFileName().toString().matches("TEST-.*\\.xml"))
                    .toList();
            assertThat(reports + "\n" + log, reports.size(), is(1));
            return XPathFactory.newInstance()
                    .newXPath()
                    .evaluate(expression, new InputSource(reports.get(0).toUri().toString()));
        }
    }
}
