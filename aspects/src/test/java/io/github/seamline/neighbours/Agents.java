package io.github.seamline.neighbours;

import static java.util.stream.Collectors.joining;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Gives the JVM options for some agents, each set up to rewrite every method of a compiled project. */
public final class Agents {
    private static final Path RESOURCES = Project.locationOf(Agents.class).resolve("neighbours");

    /** Where Byteman's rules fire. The calls are those that the projects here often make. */
    private static final List<String> LOCATIONS = List.of(
            "AT ENTRY",
            "AT EXIT",
            "AT EXCEPTION EXIT",
            "AT INVOKE step ALL",
            "AFTER INVOKE step ALL",
            "AT INVOKE length ALL",
            "AFTER INVOKE append ALL",
            "AFTER INVOKE add ALL");

    private static Path tracer;

    private Agents() {}

    /**
     * Returns the options for agents such as {@code jacoco,weaver,seamline}, in that order. The weaver gets the aspects
     * {@code Tracing} and {@code Wrapping}, and the journal is switched off.
     */
    public static List<String> forLibrary(String names, Project project) throws IOException {
        List<Jar> agents = Arrays.stream(names.split(","))
                .map(name -> Jar.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
        List<String> options = new ArrayList<>(options(agents, project));
        options.add("-D" + Journal.OFF + "=true");
        if (agents.contains(Jar.WEAVER)) {
            addAspects(project);
        }
        return options;
    }

    static List<String> options(List<Jar> agents, Project project) throws IOException {
        List<String> options = new ArrayList<>();
        for (Jar agent : agents) {
            options.add("-javaagent:"
                    + switch (agent) {
                        case JACOCO -> agent.path() + "=output=none";
                        case BYTEMAN -> agent.path() + "=script:" + bytemanRules(project);
                        case BYTE_BUDDY ->
                            tracer() + "="
                                    + classesOf(project).stream()
                                            .map(type -> Pattern.quote(type.name.replace('/', '.')))
                                            .collect(joining("|"));
                        default -> agent.path();
                    });
        }
        return options;
    }

    /** Compiles the aspects for the classes of a project, and puts them among those with an {@code aop.xml}. */
    private static void addAspects(Project project) throws IOException {
        Project aspects = Project.create("aspects").libraries(List.of(Jar.WEAVER.path()));
        for (String name : List.of("Tracing", "Wrapping")) {
            String text = Files.readString(RESOURCES.resolve("advice/" + name + ".java"));
            aspects.source("advice/" + name + ".java", text.replace("shop..", "org.."));
        }
        aspects.compile(Compiler.JAVAC);
        Path folder = Files.createDirectories(project.classes().resolve("advice"));
        for (String file : List.of("Tracing.class", "Wrapping.class")) {
            Files.write(
                    folder.resolve(file), Files.readAllBytes(aspects.classes().resolve("advice/" + file)));
        }
        Files.writeString(
                Files.createDirectories(project.classes().resolve("META-INF")).resolve("aop.xml"),
                "<aspectj><aspects><aspect name='advice.Tracing'/><aspect name='advice.Wrapping'/></aspects>"
                        + "<weaver options='-Xlint:ignore'><include within='advice.*'/>"
                        + includesOf(project) + "</weaver></aspectj>");
    }

    private static Path bytemanRules(Project project) throws IOException {
        StringBuilder rules = new StringBuilder();
        for (ClassNode type : classesOf(project)) {
            List<String> methods = type.methods.stream()
                    .filter(method -> (method.access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ABSTRACT)) == 0)
                    .map(method -> method.name)
                    .filter(name -> !name.startsWith("<"))
                    .distinct()
                    .toList();
            for (String method : methods) {
                for (String location : LOCATIONS) {
                    rules.append("""
                            RULE %1$s %2$s %3$s
                            CLASS %1$s
                            METHOD %2$s
                            %3$s
                            IF true
                            DO %4$s.note("%3$s")
                            ENDRULE
                            """.formatted(type.name.replace('/', '.'), method, location, Journal.class.getName()));
                }
            }
        }
        return Files.writeString(Files.createTempFile(project.root().getParent(), "rules", ".btm"), rules);
    }

    /** Builds the agent in {@code neighbours/tracer}, as a jar that holds only a manifest. */
    private static synchronized Path tracer() throws IOException {
        if (tracer == null) {
            Project project = Project.create("tracer")
                    .libraries(List.of(Jar.BYTE_BUDDY.path()))
                    .source("tracer/Tracer.java", Files.readString(RESOURCES.resolve("tracer/Tracer.java")))
                    .compile(Compiler.JAVAC, "--release", "8");
            Manifest manifest = new Manifest();
            Attributes attributes = manifest.getMainAttributes();
            attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
            attributes.put(
                    Attributes.Name.CLASS_PATH,
                    project.classes().toUri() + " " + Jar.BYTE_BUDDY.path().toUri());
            attributes.putValue("Premain-Class", "tracer.Tracer");
            attributes.putValue("Can-Retransform-Classes", "true");
            tracer = project.root().resolve("tracer.jar");
            new JarOutputStream(Files.newOutputStream(tracer), manifest).close();
        }
        return tracer;
    }

    private static String includesOf(Project project) throws IOException {
        return classesOf(project).stream()
                .map(type -> "<include within='" + type.name.replace('/', '.').replace('$', '.') + "'/>")
                .collect(joining());
    }

    /** Returns the code under test, without the aspects and the checks. */
    private static List<ClassNode> classesOf(Project project) throws IOException {
        List<ClassNode> classes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(project.classes())) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    ClassNode type = new ClassNode();
                    new ClassReader(in).accept(type, ClassReader.SKIP_CODE);
                    classes.add(type);
                }
            }
        }
        classes.removeIf(type -> type.name.startsWith("advice/") || type.name.startsWith("checks/"));
        return classes;
    }
}
