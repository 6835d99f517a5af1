package io.github.seamline.neighbours;

import static java.util.stream.Collectors.joining;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Jdk.Outcome;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import io.github.seamline.neighbours.Observations.Hit;
import io.github.seamline.neighbours.Setup.Tool;
import io.github.seamline.twin.Planting;
import io.github.seamline.twin.Planting.Layout;
import io.github.seamline.twin.Probe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hamcrest.Matcher;

/**
 * Builds the project of a {@link Setup} and runs it with Seamline and without. To repeat a run, enter the project's
 * folder and call {@code java @with.args}.
 */
final class Trial {
    private static final Path RESOURCES = Project.locationOf(Trial.class);
    static final List<String> SHORT_RUN = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m");
    private static final Map<List<String>, Twin> TWINS = new HashMap<>();

    /** The constructs' gaps, and what real statements in them saw. */
    record Twin(Planting planting, List<Hit> hits) {}

    final Project project;
    final Twin twin;
    final Observations with;

    private final Setup setup;
    private final List<Path> classPath = new ArrayList<>();

    Trial(Setup setup) throws IOException {
        this.setup = setup;
        classPath.addAll(List.of(RESOURCES, Project.locationOf(Matcher.class), Project.agent()));
        setup.libraries().forEach(jar -> classPath.add(jar.path()));
        if (!TWINS.containsKey(setup.constructs())) {
            TWINS.put(setup.constructs(), plant());
        }
        twin = TWINS.get(setup.constructs());
        project = twin.planting.labelled(Project.create(setup.name())).libraries(classPath);
        for (String program : setup.programs()) {
            filesIn("neighbours/" + program).forEach(project::source);
        }
        addAspects();
        compile(project, setup.tool, setup.release);
        Observations.write(project.root().resolve("gaps"), twin.planting.gaps());
        with = run("with", setup.agents);
    }

    Observations without() throws IOException {
        Path done = project.root().resolve("without");
        return Files.exists(done)
                ? Observations.read(done)
                : run(
                        "without",
                        setup.agents.stream().filter(jar -> jar != Jar.SEAMLINE).toList());
    }

    private Twin plant() throws IOException {
        Map<String, String> sources = new TreeMap<>();
        for (String folder : setup.constructs()) {
            filesIn(folder).forEach((file, text) -> sources.put("shop/" + file, "package shop;\n" + text));
        }
        Planting planting = new Planting(sources, classPath, Layout.BETWEEN_LINES);
        Project probed = planting.twin(Project.create("twins")).libraries(classPath);
        compile(probed, setup.tool == Tool.LOMBOK ? Tool.LOMBOK : Tool.JAVAC, 17);
        List<Hit> hits = new ArrayList<>();
        Probe.listener = (gap, values) -> hits.add(new Hit(gap, Arrays.asList(values)));
        try {
            ClassLoader loader = probed.loader();
            for (String name : Guest.classesOf(planting.gaps())) {
                Subject.call(Subject.load(loader, name), "run");
                Subject.call(Subject.load(loader, name), "run");
            }
        } finally {
            Probe.listener = null;
        }
        return new Twin(planting, hits);
    }

    private void addAspects() throws IOException {
        filesIn("neighbours/advice").forEach((file, text) -> {
            if (setup.aspects.contains(file.substring(0, file.indexOf('.')))) {
                project.source("advice/" + file, text);
            }
        });
        if (setup.tool != Tool.AJC && !setup.aspects.isEmpty()) {
            String aspects = setup.aspects.stream()
                    .map(aspect -> "<aspect name='advice." + aspect + "'/>")
                    .collect(joining());
            Files.writeString(
                    Files.createDirectories(project.classes().resolve("META-INF"))
                            .resolve("aop.xml"),
                    "<aspectj><aspects>" + aspects + "</aspects><weaver options='-Xlint:ignore'/></aspectj>");
        }
    }

    private void compile(Project sources, Tool tool, int release) throws IOException {
        if (tool == Tool.JAVAC) {
            sources.compile(Compiler.JAVAC, "--release", "" + release);
            return;
        }
        if (tool == Tool.OLD_JAVAC) {
            sources.compile(Compiler.OLD_JAVAC);
            return;
        }
        List<String> command = new ArrayList<>(SHORT_RUN);
        if (tool == Tool.AJC) {
            command.addAll(List.of("-cp", Jar.AJC.path().toString(), "org.aspectj.tools.ajc.Main"));
            command.addAll(List.of("-" + release, "-preserveAllLocals", "-Xlint:ignore"));
        } else {
            command.addAll(List.of("com.sun.tools.javac.Main", "--release", "" + release));
            command.addAll(List.of("-processorpath", Jar.LOMBOK.path().toString()));
        }
        command.addAll(List.of("-g", "-nowarn", "-d", "target/classes", "-cp", Project.join(classPath)));
        try (Stream<Path> files = Files.walk(sources.sources())) {
            files.filter(Files::isRegularFile).map(Path::toString).sorted().forEach(command::add);
        }
        Outcome outcome = Jdk.current().run("java", sources.root(), command);
        assertThat(outcome.output(), outcome.exitCode(), is(0));
    }

    private Observations run(String name, List<Jar> agents) throws IOException {
        List<String> command = new ArrayList<>(SHORT_RUN);
        command.addAll(Agents.options(agents, project));
        command.addAll(List.of("-cp", Project.join(classPath), Guest.class.getName(), setup.name(), name));
        Files.write(
                project.root().resolve(name + ".args"),
                command.stream()
                        .map(word -> '"' + word.replace("\\", "\\\\") + '"')
                        .toList());
        Outcome outcome = Jdk.current().run("java", project.root(), command);
        assertThat(outcome.output(), outcome.exitCode(), is(0));
        return Observations.read(project.root().resolve(name));
    }

    static Map<String, String> filesIn(String resource) throws IOException {
        Path folder = RESOURCES.resolve(resource);
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(folder.relativize(file).toString(), Files.readString(file));
            }
        }
        return texts;
    }
}
