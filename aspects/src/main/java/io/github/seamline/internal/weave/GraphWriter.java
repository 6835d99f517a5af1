package io.github.seamline.internal.weave;

import io.github.seamline.internal.match.CapturedName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Writes a graph as the code of a method. */
final class GraphWriter {
    /** What AspectJ adds at a join point, at most. */
    private static final int ADVICE_BYTES = 18;

    /** AspectJ cannot widen a conditional jump, and gives up well short of 32 KB; past this span one is split. */
    private static final int NEAR = 16_000;

    private final CodeGraph graph;
    private final List<CodeNode> order;
    private final Map<CodeNode, LabelNode> labels = new HashMap<>();
    private final Map<CodeNode, Integer> offsets = new HashMap<>();
    private final InsnList code = new InsnList();
    private final List<AbstractInsnNode> written = new ArrayList<>();
    private final List<List<CodeNode.Catch>> handlers = new ArrayList<>();
    private final Map<Integer, LabelNode> positions = new HashMap<>();
    private int line;
    private int size;

    GraphWriter(CodeGraph graph, List<CodeNode> order) {
        this.graph = graph;
        this.order = order;
    }

    /** Returns a bound on the size of the code that was written, once it is woven. */
    int size() {
        return size;
    }

    MethodNode write(int maxLocals) {
        int offset = 0;
        for (CodeNode node : order) {
            offsets.put(node, offset);
            offset += sizeOf(node.instruction) + 1;
        }
        int[] starts = new int[graph.code.instructions.size() + 1];
        int passed = 0;
        for (int i = 0; i < order.size(); i++) {
            CodeNode node = order.get(i);
            while (node.origin != null && graph.nodeOf(node.origin) == node && passed <= node.origin.index) {
                starts[passed++] = written.size();
            }
            write(node, i + 1 < order.size() ? order.get(i + 1) : null);
        }
        Arrays.fill(starts, passed, starts.length, written.size());

        MethodNode original = graph.code.method;
        MethodNode method = new MethodNode(original.access, original.name, original.desc, null, null);
        method.instructions = code;
        method.maxLocals = maxLocals;
        writeHandlers(method);
        for (LocalVariableNode variable : original.localVariables) {
            int first = graph.code.positionOf(variable.start);
            // What stands ahead of the first instruction is within the range of the parameters.
            int start = first == 0 ? 0 : starts[first];
            int end = starts[graph.code.positionOf(variable.end)];
            if (start < end && !(variable instanceof CapturedName)) {
                method.localVariables.add(new LocalVariableNode(
                        variable.name,
                        variable.desc,
                        variable.signature,
                        labelAt(start),
                        labelAt(end),
                        variable.index));
            }
        }
        return method;
    }

    private void write(CodeNode node, @Nullable CodeNode following) {
        code.add(labelOf(node));
        AbstractInsnNode instruction = node.instruction;
        int opcode = instruction.getOpcode();
        LabelNode[] targets = node.targets.stream().map(this::labelOf).toArray(LabelNode[]::new);
        LabelNode[] cases = Arrays.copyOfRange(targets, Math.min(1, targets.length), targets.length);
        if (opcode == Opcodes.GOTO) {
            emitGoto(node.targets.get(0), node);
        } else if (instruction instanceof JumpInsnNode && isFar(node.targets.get(0), node)) {
            LabelNode past = new LabelNode();
            emit(new JumpInsnNode(opcode >= Opcodes.IFNULL ? opcode ^ 1 : ((opcode + 1) ^ 1) - 1, past), node);
            emitGoto(node.targets.get(0), node);
            code.add(past);
        } else if (instruction instanceof JumpInsnNode) {
            emit(new JumpInsnNode(opcode, targets[0]), node);
        } else if (instruction instanceof TableSwitchInsnNode) {
            emit(
                    new TableSwitchInsnNode(
                            ((TableSwitchInsnNode) instruction).min,
                            ((TableSwitchInsnNode) instruction).max,
                            targets[0],
                            cases),
                    node);
        } else if (instruction instanceof LookupSwitchInsnNode) {
            emit(
                    new LookupSwitchInsnNode(
                            targets[0],
                            ((LookupSwitchInsnNode) instruction)
                                    .keys.stream().mapToInt(key -> key).toArray(),
                            cases),
                    node);
        } else if (opcode != Opcodes.NOP) {
            emit(instruction.clone(Collections.emptyMap()), node);
        }
        if (node.next != null && node.next != following) {
            emitGoto(node.next, node);
        }
    }

    private void emitGoto(CodeNode target, CodeNode node) {
        emit(new JumpInsnNode(Opcodes.GOTO, labelOf(target)), node);
        size += isFar(target, node) ? 2 : 0;
    }

    private boolean isFar(CodeNode target, CodeNode node) {
        return Math.abs(offsetOf(target) - offsetOf(node)) > NEAR;
    }

    private void emit(AbstractInsnNode instruction, CodeNode node) {
        if (node.line != line && node.line > 0) {
            line = node.line;
            LabelNode start = new LabelNode();
            code.add(start);
            code.add(new LineNumberNode(line, start));
        }
        code.add(instruction);
        written.add(instruction);
        handlers.add(node.handlers);
        size += sizeOf(instruction);
    }

    /**
     * Writes the exception table, in which inner handlers must come first. Handlers are grouped by their depth from the
     * outermost, so that one entry covers as long a range as it can.
     */
    private void writeHandlers(MethodNode method) {
        for (int level = handlers.stream().mapToInt(List::size).max().orElse(0); level > 0; level--) {
            CodeNode.Catch open = null;
            int start = 0;
            for (int i = 0; i <= written.size(); i++) {
                List<CodeNode.Catch> covering = i < written.size() ? handlers.get(i) : Collections.emptyList();
                CodeNode.Catch here = covering.size() >= level ? covering.get(covering.size() - level) : null;
                if (here != open) {
                    if (open != null) {
                        method.tryCatchBlocks.add(
                                new TryCatchBlockNode(labelAt(start), labelAt(i), labelOf(open.entry), open.type));
                    }
                    open = here;
                    start = i;
                }
            }
        }
    }

    private LabelNode labelAt(int position) {
        return positions.computeIfAbsent(position, key -> {
            LabelNode label = new LabelNode();
            // It goes ahead of the other labels at that position. Otherwise ASM's analyser would take a jump to one of
            // those for a jump into the range that ends here.
            if (position > 0) {
                code.insert(written.get(position - 1), label);
            } else {
                code.insert(label);
            }
            return label;
        });
    }

    private LabelNode labelOf(CodeNode node) {
        return labels.computeIfAbsent(node, key -> new LabelNode());
    }

    private int offsetOf(CodeNode node) {
        return Objects.requireNonNull(offsets.get(node));
    }

    private static int sizeOf(AbstractInsnNode instruction) {
        switch (instruction.getType()) {
            case AbstractInsnNode.INSN:
                return instruction.getOpcode() == Opcodes.NOP ? 0 : 1;
            case AbstractInsnNode.VAR_INSN:
                return ((VarInsnNode) instruction).var < 4 ? 1 : ((VarInsnNode) instruction).var < 256 ? 2 : 4;
            case AbstractInsnNode.INT_INSN:
                return instruction.getOpcode() == Opcodes.SIPUSH ? 3 : 2;
            case AbstractInsnNode.IINC_INSN:
                return ((IincInsnNode) instruction).var < 256 && Math.abs(((IincInsnNode) instruction).incr) < 128
                        ? 3
                        : 6;
            case AbstractInsnNode.METHOD_INSN:
                return AspectWeaver.isJoinPoint(instruction)
                        ? 3 + ADVICE_BYTES
                        : instruction.getOpcode() == Opcodes.INVOKEINTERFACE ? 5 : 3;
            case AbstractInsnNode.INVOKE_DYNAMIC_INSN:
            case AbstractInsnNode.MULTIANEWARRAY_INSN:
                return 5;
            case AbstractInsnNode.TABLESWITCH_INSN:
                return 16 + 4 * ((TableSwitchInsnNode) instruction).labels.size();
            case AbstractInsnNode.LOOKUPSWITCH_INSN:
                return 12 + 8 * ((LookupSwitchInsnNode) instruction).keys.size();
            default:
                return 3;
        }
    }
}
