package io.github.seamline.internal.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.parse.Indexer;
import io.github.seamline.internal.source.SourceDecoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A small class {@code A}, really compiled, and a source to match it to. Its code may call {@code a()}, {@code b()},
 * {@code use(Object)}, {@code number()} and {@code test()}.
 */
public record CompiledSample(Project project, String text, Consumer<MethodNode> tool) {
    private static final String MEMBERS = "static void a() {} static void b() {} static void use(Object o) {}"
            + " static int number() { return 1; } static boolean test() { return true; }";

    /** Compiles the members of the class. */
    public static CompiledSample ofClass(Compiler compiler, String members) {
        String text = "public class A {\n" + members + "\n" + MEMBERS + "\n}\n";
        return new CompiledSample(
                Project.create("sample").source("A.java", text).compile(compiler), text, method -> {});
    }

    /** Compiles the body of {@code static void m(int n)}. */
    public static CompiledSample ofBody(Compiler compiler, String body) {
        return ofClass(compiler, "static void m(int n) throws Exception {\n" + body + "\n}");
    }

    /** Returns the same class files with an edited source. */
    CompiledSample edited(String before, String after) {
        if (!text.contains(before)) {
            throw new IllegalArgumentException(before + " is not in " + text);
        }
        return new CompiledSample(project, text.replace(before, after), tool);
    }

    /** Returns the sample as if a tool had rewritten the method {@code m} while the class was loading. */
    CompiledSample rewritten(Consumer<MethodNode> rewrite) {
        return new CompiledSample(project, text, rewrite);
    }

    public SourceModel source() {
        return Indexer.index(SourceDecoder.read("A.java", text.getBytes(UTF_8), null));
    }

    /** Returns the bytes of a class by its internal name, or null. */
    public byte[] bytesOf(String name) {
        try {
            Path file = project.classes().resolve(name + ".class");
            return Files.exists(file) ? Files.readAllBytes(file) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int gapOf(String label) {
        return source().outline.labels.stream()
                .filter(each -> each.name.equals(label))
                .findFirst()
                .orElseThrow()
                .gap;
    }

    public int gapAfterStatementAt(int gap) {
        return source().outline.gaps.get(gap).afterStatement;
    }

    /** Describes each edge that the label {@code <L>} lies on, such as {@code "store n > call a"}, or why it has none. */
    List<String> edgesOfLabel() {
        int gap = gapOf("L");
        List<String> edges = new ArrayList<>(complaints());
        for (MethodMatch method : methods()) {
            if (method.doubtful.get(gap)) {
                edges.add("doubtful");
            }
            method.code.edges.stream()
                    .filter(edge -> edge.gaps.stream().anyMatch(step -> step.gap == gap))
                    .forEach(edge -> edges.add(describe(edge.from) + " > " + describe(edge.to)));
        }
        return edges;
    }

    /** Returns every reason why the source does not fit the classes. */
    List<String> complaints() {
        List<String> complaints = new ArrayList<>();
        SourceModel source = source();
        for (ClassNode type : classes()) {
            for (ClassMatch match : ClassMatch.of(type, source, new ClassFiles(type, this::bytesOf))) {
                complaints.addAll(match.mismatches.values());
                complaints.addAll(match.rewritingTools.values());
                Stream.ofNullable(StaleSourceCheck.movedLines(type, source.text, match.type))
                        .forEach(complaints::add);
            }
        }
        return complaints;
    }

    List<MethodMatch> methods() {
        SourceModel source = source();
        return classes().stream()
                .flatMap(type -> ClassMatch.of(type, source, new ClassFiles(type, this::bytesOf)).stream())
                .flatMap(match -> match.methods.stream())
                .toList();
    }

    static String describe(Instruction instruction) {
        if (instruction == null) {
            return "entry";
        }
        String kind = switch (instruction.opcode) {
            case Opcodes.POP, Opcodes.POP2 -> "pop";
            case Opcodes.NOP -> "nop";
            case Opcodes.ATHROW -> "throw";
            case Opcodes.GOTO -> "goto";
            case Opcodes.IINC -> "increment";
            case Opcodes.MONITORENTER -> "lock";
            case Opcodes.MONITOREXIT -> "unlock";
            case Opcodes.GETFIELD, Opcodes.GETSTATIC -> "get";
            case Opcodes.PUTFIELD, Opcodes.PUTSTATIC -> "put";
            default -> kindOf(instruction);
        };
        return (kind + " " + instruction.name()).trim().toLowerCase(Locale.ROOT);
    }

    private static String kindOf(Instruction instruction) {
        if (instruction.slot() >= 0) {
            return instruction.isLoad() ? "load" : "store";
        } else if (!instruction.targets.isEmpty()) {
            return instruction.isSwitch() ? "switch" : "branch";
        } else if (instruction.isReturn()) {
            return "return";
        }
        return instruction.isConstant() ? "constant" : instruction.name().isEmpty() ? "other" : "call";
    }

    private List<ClassNode> classes() {
        List<ClassNode> classes = new ArrayList<>();
        for (String file : Stream.of(project.classes().toFile().list()).sorted().toList()) {
            ClassNode type = new ClassNode();
            new ClassReader(bytesOf(file.replace(".class", ""))).accept(type, ClassReader.SKIP_FRAMES);
            type.methods.stream().filter(method -> method.name.equals("m")).forEach(tool);
            classes.add(type);
        }
        return classes;
    }
}
