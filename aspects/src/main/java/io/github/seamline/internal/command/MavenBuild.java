package io.github.seamline.internal.command;

import io.github.seamline.SeamlineException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

/** One run of Maven. It runs in the outermost project, so that sibling modules are compiled too and not taken from old jars. */
final class MavenBuild {
    private static final String PLUGINS = "org.apache.maven.plugins:";
    private static final String DEPENDENCIES = "seamline/dependencies.txt";

    private MavenBuild() {}

    static CompiledProject compile(MavenProject project, List<String> arguments, BuildProcess process)
            throws IOException, InterruptedException {
        Path reactor = project.reactor();
        boolean hasModules = project.withModules().size() > 1;
        // An effective POM includes the user's settings, so it is not left lying in the project.
        Path effectivePom = Files.createTempFile("seamline-effective-pom", ".xml");
        try {
            List<String> command = new ArrayList<>(Arrays.asList("--batch-mode", "--quiet"));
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
            process.run(scriptsFor(reactor), command, reactor);
            return readFolders(effectivePom, hasModules);
        } catch (ParserConfigurationException | SAXException | XPathExpressionException e) {
            throw new SeamlineException("Maven's effective POM cannot be read (" + e + "). Pass --class-path.", e);
        } finally {
            Files.deleteIfExists(effectivePom);
        }
    }

    /** The effective POM lists the modules in the order of the build, so a single module comes after all that it needs. */
    private static CompiledProject readFolders(Path effectivePom, boolean usesAllModules)
            throws IOException, ParserConfigurationException, SAXException, XPathExpressionException {
        Document pom = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(effectivePom.toFile());
        XPath xpath = XPathFactory.newInstance().newXPath();
        NodeList builds =
                (NodeList) xpath.evaluate("/project/build | /projects/project/build", pom, XPathConstants.NODESET);
        CompiledProject compiled = new CompiledProject();
        List<File> libraries = new ArrayList<>();
        for (int i = builds.getLength() - 1; i >= 0; i--) {
            Node build = builds.item(i);
            compiled.sources.add(new File(xpath.evaluate("sourceDirectory", build)));
            compiled.sources.add(new File(xpath.evaluate("testSourceDirectory", build)));
            if (usesAllModules || i == builds.getLength() - 1) {
                compiled.classPath.add(new File(xpath.evaluate("testOutputDirectory", build)));
                compiled.classPath.add(new File(xpath.evaluate("outputDirectory", build)));
                libraries.addAll(filesListedIn(Paths.get(xpath.evaluate("directory", build), DEPENDENCIES)));
            }
        }
        compiled.classPath.addAll(libraries);
        return compiled;
    }

    private static List<File> filesListedIn(Path list) throws IOException {
        String text = Files.exists(list) ? new String(Files.readAllBytes(list), StandardCharsets.UTF_8) : "";
        return Stream.of(text.trim().split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(File::new)
                .collect(Collectors.toList());
    }

    private static Stream<File> scriptsFor(Path reactor) {
        return Stream.concat(
                BuildProcess.onPath(BuildProcess.scriptName("mvn", ".cmd")),
                Stream.of(
                        reactor.resolve(BuildProcess.scriptName("mvnw", ".cmd")).toFile()));
    }
}
