package io.github.seamline.internal.command;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.cli.UsageException;
import io.github.seamline.internal.jdk.Backports;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * One run of Maven, which compiles a project and says where its classes, libraries and sources are.
 *
 * <p>Maven runs every time, and its folders are asked for and not assumed, because a replay of stale classes would let a
 * slip pass. It runs in the outermost project, so that sibling modules are compiled too and not taken from old jars.
 */
final class MavenBuild {
    private static final String PLUGINS = "org.apache.maven.plugins:";
    private static final String DEPENDENCIES = "seamline/dependencies.txt";
    private static final int LOG_LINES_SHOWN = 12;

    /** The class path of the project's tests. */
    final Set<File> classPath = new LinkedHashSet<>();

    /** The source folders of the project and of the modules that it needs. */
    final List<File> sources = new ArrayList<>();

    /** Runs Maven with the user's further arguments, and has it print to a log. */
    MavenBuild(MavenProject project, List<String> arguments, Path log) throws IOException, InterruptedException {
        Path reactor = project.reactor();
        boolean hasModules = project.withModules().size() > 1;
        // An effective POM includes the user's settings, so it is not left lying in the project.
        Path effectivePom = Files.createTempFile("seamline-effective-pom", ".xml");
        try {
            List<String> command = new ArrayList<>(Arrays.asList(executable(reactor), "--batch-mode", "--quiet"));
            if (!hasModules && !reactor.equals(project.folder)) {
                command.addAll(Arrays.asList(
                        "--projects", reactor.relativize(project.folder).toString(), "--also-make"));
            }
            command.addAll(arguments);
            command.add("process-test-classes");
            command.add(PLUGINS + "maven-dependency-plugin:3.8.1:build-classpath");
            command.add("-Dmdep.outputFile=${project.build.directory}/" + DEPENDENCIES);
            command.add("-DoutputEncoding=UTF-8");
            command.add(PLUGINS + "maven-help-plugin:3.5.1:effective-pom");
            command.add("-Doutput=" + effectivePom);
            run(command, reactor, log);
            readFolders(effectivePom, hasModules);
        } catch (ParserConfigurationException | SAXException | XPathExpressionException e) {
            throw new SeamlineException("Maven's effective POM cannot be read (" + e + "). Pass --class-path.", e);
        } finally {
            Files.deleteIfExists(effectivePom);
        }
    }

    private static void run(List<String> command, Path folder, Path log) throws IOException, InterruptedException {
        Process maven = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        maven.getOutputStream().close();
        if (maven.waitFor() != 0) {
            String printed =
                    new String(Files.readAllBytes(log), Charset.defaultCharset()).replaceAll("\u001b\\[[0-9;]*m", "");
            throw new SeamlineException("Maven could not compile " + folder
                    + ", so nothing was replayed. Mend that, give Maven"
                    + " what it needs with --maven-arg, or pass --class-path. " + RecordingRun.shown(log) + " begins:\n"
                    + Backports.lines(printed.trim()).limit(LOG_LINES_SHOWN).collect(Collectors.joining("\n")));
        }
    }

    /** The effective POM lists the modules in the order of the build, so a single module comes after all that it needs. */
    private void readFolders(Path effectivePom, boolean usesAllModules)
            throws IOException, ParserConfigurationException, SAXException, XPathExpressionException {
        Document pom = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(effectivePom.toFile());
        XPath xpath = XPathFactory.newInstance().newXPath();
        NodeList builds =
                (NodeList) xpath.evaluate("/project/build | /projects/project/build", pom, XPathConstants.NODESET);
        List<File> libraries = new ArrayList<>();
        for (int i = builds.getLength() - 1; i >= 0; i--) {
            Node build = builds.item(i);
            sources.add(new File(xpath.evaluate("sourceDirectory", build)));
            sources.add(new File(xpath.evaluate("testSourceDirectory", build)));
            if (usesAllModules || i == builds.getLength() - 1) {
                classPath.add(new File(xpath.evaluate("testOutputDirectory", build)));
                classPath.add(new File(xpath.evaluate("outputDirectory", build)));
                libraries.addAll(filesListedIn(Paths.get(xpath.evaluate("directory", build), DEPENDENCIES)));
            }
        }
        classPath.addAll(libraries);
        classPath.removeIf(entry -> !entry.exists());
    }

    private static List<File> filesListedIn(Path list) throws IOException {
        String text = Files.exists(list) ? new String(Files.readAllBytes(list), StandardCharsets.UTF_8) : "";
        return Stream.of(text.trim().split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(File::new)
                .collect(Collectors.toList());
    }

    private static String executable(Path reactor) {
        String suffix = File.separatorChar == '\\' ? ".cmd" : "";
        String path = System.getenv("PATH");
        Stream<File> installed = Stream.of(path == null ? new String[0] : path.split(File.pathSeparator))
                .map(folder -> new File(folder, "mvn" + suffix));
        return Stream.concat(
                        installed, Stream.of(reactor.resolve("mvnw" + suffix).toFile()))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new UsageException("There is no mvn on the PATH and no mvnw in " + reactor
                        + ". Install Maven, or pass --class-path."))
                .getAbsolutePath();
    }
}
