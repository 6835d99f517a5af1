package io.github.seamline.internal.weave;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.seamline.internal.index.FileCache;
import io.github.seamline.internal.match.CompiledSample;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.report.JoinPointLayout;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import io.github.seamline.internal.source.SourceRoot;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** A sample with one request woven into it. This is the only test class that knows how the weaver is called. */
record WovenSample(WeaveReport report, WeaveRequest request) {
    /** Weaves the label {@code <L>}. */
    static WovenSample label(CompiledSample sample) {
        return label(sample, sample.bytesOf("A"));
    }

    /** Weaves the label {@code <L>} into bytes that are not those on disk. */
    static WovenSample label(CompiledSample sample, byte[] bytes) {
        return weave(sample, bytes, WeaveRequest.gap(sample.gapOf("L")));
    }

    /** Weaves the jump from {@code <L>} to {@code <TO>}. */
    static WovenSample jump(CompiledSample sample) {
        return weave(sample, sample.bytesOf("A"), WeaveRequest.jump(sample.gapOf("L"), sample.gapOf("TO")));
    }

    /** Weaves the skip of the statement below {@code <L>}. */
    static WovenSample skip(CompiledSample sample) {
        int gap = sample.gapOf("L");
        return weave(sample, sample.bytesOf("A"), WeaveRequest.skip(gap, sample.gapAfterStatementAt(gap)));
    }

    private static WovenSample weave(CompiledSample sample, byte[] bytes, WeaveRequest request) {
        SourceFile source = new SourceFile(
                new SourceRoot(sample.project().sources().toFile()),
                "A.java",
                sample.text().getBytes(UTF_8),
                null,
                new FileCache(sample.project().root().resolve("cache").toFile(), ""),
                () -> {});
        return new WovenSample(
                new ClassWeaver(bytes, source, sample::bytesOf).weave(List.of(request), Set.of(request)), request);
    }

    /** Returns why the request was refused, or null. */
    String refusal() {
        return report.whyNot(request);
    }

    JoinPointLayout layout() {
        verify();
        return report.joinPointsAt(request.anchor).get(0);
    }

    /** Returns the name and descriptor of each variable that can be read, such as {@code n:I}. */
    List<String> readable() {
        return layout().variables.stream()
                .filter(variable -> variable.whyUnreadable == null)
                .map(variable -> variable.name + ":" + variable.descriptor)
                .toList();
    }

    /** Returns how many calls of a method the woven class has. A join point is a call of {@code reach}. */
    long callsOf(String name) {
        verify();
        ClassNode type = new ClassNode();
        new ClassReader(report.bytes).accept(type, 0);
        return type.methods.stream()
                .flatMap(method -> Arrays.stream(method.instructions.toArray()))
                .filter(node -> node instanceof MethodInsnNode call && call.name.equals(name))
                .count();
    }

    /** Has the JVM verify the woven class, which it does before it lists the methods. */
    private void verify() {
        if (refusal() != null) {
            throw new AssertionError(refusal());
        }
        new ClassLoader(WovenSample.class.getClassLoader()) {
            Class<?> define() {
                return defineClass("A", report.bytes, 0, report.bytes.length);
            }
        }.define().getDeclaredMethods();
    }
}
