package io.github.seamline.internal.match;

import static io.github.seamline.harness.Compiler.*;
import static io.github.seamline.internal.match.CompiledSample.ofBody;
import static io.github.seamline.internal.match.CompiledSample.ofClass;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.testng.annotations.Test;

/** Where a label goes when a tool has changed a method after it was compiled, for each kind of change. */
public class RewrittenMethodTest {
    private final CompiledSample twoCalls = ofBody(JAVAC, "a();\n// <L>\nb();");

    @Test
    public void codeAheadOfTheBodyRunsBeforeTheFirstLabel() {
        CompiledSample sample = ofBody(JAVAC, "// <L>\na();").rewritten(m -> m.instructions.insert(call("enter")));
        assertThat(sample.edgesOfLabel(), contains("call enter > call a"));
    }

    @Test
    public void codeAfterACallStaysWithThatCall() {
        CompiledSample sample = twoCalls.rewritten(m -> m.instructions.insert(callOf("a", m), call("after")));
        assertThat(sample.edgesOfLabel(), contains("call after > call b"));
    }

    @Test
    public void codeAheadOfACallStaysWithThatCall() {
        CompiledSample sample = twoCalls.rewritten(m -> m.instructions.insertBefore(callOf("b", m), call("before")));
        assertThat(sample.edgesOfLabel(), contains("call a > call before"));
    }

    @Test
    public void aReturnOfTheToolsOwnPassesTheLabelsBy() {
        CompiledSample sample = ofBody(JAVAC, "// <L>\na();").rewritten(m -> {
            LabelNode real = new LabelNode();
            m.instructions.insert(code(
                    new InsnNode(Opcodes.ICONST_0),
                    new JumpInsnNode(Opcodes.IFEQ, real),
                    new InsnNode(Opcodes.RETURN),
                    real));
            m.maxStack++;
        });
        assertThat(sample.edgesOfLabel(), contains("branch > call a"));
    }

    @Test
    public void codeAheadOfTheReturnIsAnEpilogue() {
        CompiledSample sample = ofBody(JAVAC, "a();\n// <L>")
                .rewritten(m -> m.instructions.insertBefore(first(Opcodes.RETURN, m), call("exit")));
        assertThat(sample.edgesOfLabel(), contains("call a > nop"));
        assertThat(epilogueOf(sample), contains("call exit", "return"));
    }

    @Test
    public void aMutatedResultIsNoEpilogue() {
        CompiledSample sample = ofClass(JAVAC, "static int m(int n) {\n// <L>\nreturn n;\n}")
                .rewritten(m -> m.instructions.insertBefore(
                        first(Opcodes.IRETURN, m), code(new InsnNode(Opcodes.POP), new InsnNode(Opcodes.ICONST_0))));
        assertThat(sample.edgesOfLabel(), contains("entry > load n"));
        assertThat(epilogueOf(sample), is(empty()));
    }

    @Test
    public void aRemovedCallLeavesItsLabelsInPlace() {
        assertThat(
                twoCalls.rewritten(m -> m.instructions.remove(callOf("b", m))).edgesOfLabel(),
                contains("call a > return"));
    }

    @Test
    public void aReplacedCallStaysBetweenItsLabels() {
        assertThat(
                twoCalls.rewritten(m -> m.instructions.set(callOf("a", m), call("other")))
                        .edgesOfLabel(),
                contains("call other > call b"));
        assertThat(
                twoCalls.rewritten(m -> m.instructions.set(callOf("b", m), call("other")))
                        .edgesOfLabel(),
                contains("call a > call other"));
    }

    @Test
    public void aNegatedConditionKeepsTheLabelWithItsBlock() {
        CompiledSample sample = ofBody(JAVAC, "if (test()) {\n// <L>\na();\n}\nb();")
                .rewritten(m -> ((JumpInsnNode) first(Opcodes.IFEQ, m)).setOpcode(Opcodes.IFNE));
        assertThat(sample.edgesOfLabel(), contains("branch > call a"));
    }

    @Test
    public void coverageProbesAreLookedThrough() {
        CompiledSample sample = twoCalls.rewritten(m -> {
            m.instructions.insert(
                    callOf("a", m),
                    code(
                            new VarInsnNode(Opcodes.ALOAD, 1),
                            new InsnNode(Opcodes.ICONST_0),
                            new InsnNode(Opcodes.ICONST_1),
                            new InsnNode(Opcodes.BASTORE)));
            m.instructions.insert(code(
                    new MethodInsnNode(Opcodes.INVOKESTATIC, "A", "$jacocoInit", "()[Z"),
                    new VarInsnNode(Opcodes.ASTORE, 1)));
            m.maxLocals++;
            m.maxStack = 3;
        });
        assertThat(sample.edgesOfLabel(), contains("call a > call b"));
    }

    @Test
    public void aReplacedBodyIsBlamedOnItsTool() {
        CompiledSample sample = ofBody(JAVAC, "// <L>\nuse(n);").rewritten(m -> {
            m.localVariables.clear();
            m.instructions = code(
                    new MethodInsnNode(Opcodes.INVOKESTATIC, "mockit/Bridge", "replay", "()V"),
                    new InsnNode(Opcodes.RETURN));
        });
        assertThat(sample.complaints(), hasItem("JMockit"));
    }

    @Test
    public void aStaleSourceIsNotBlamedOnATool() {
        CompiledSample sample =
                twoCalls.rewritten(m -> m.instructions.insert(call("enter"))).edited("b();", "a();");
        assertThat(sample.complaints(), contains(containsString("is not what the source says")));
    }

    private static List<String> epilogueOf(CompiledSample sample) {
        return sample.methods().stream()
                .flatMap(method -> method.code.epilogue.stream())
                .map(CompiledSample::describe)
                .toList();
    }

    private static MethodInsnNode call(String name) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, "Tool", name, "()V");
    }

    private static InsnList code(AbstractInsnNode... nodes) {
        InsnList code = new InsnList();
        Arrays.stream(nodes).forEach(code::add);
        return code;
    }

    private static AbstractInsnNode callOf(String name, MethodNode method) {
        return Arrays.stream(method.instructions.toArray())
                .filter(node -> node instanceof MethodInsnNode call && call.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static AbstractInsnNode first(int opcode, MethodNode method) {
        return Arrays.stream(method.instructions.toArray())
                .filter(node -> node.getOpcode() == opcode)
                .findFirst()
                .orElseThrow();
    }
}
