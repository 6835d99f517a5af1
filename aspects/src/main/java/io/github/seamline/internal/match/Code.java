package io.github.seamline.internal.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * A method's bytecode as a graph of {@link Instruction}s and {@link Edge}s, built before any source is looked at.
 *
 * <p>Some instructions are <em>transparent</em>: gotos, coverage probes and the compiler's bookkeeping. No source stands
 * behind them, so an edge leads straight through them to the next instruction that matters.
 */
public final class Code {
    public final MethodNode method;

    /** The reachable instructions, in order. */
    public final List<Instruction> instructions = new ArrayList<>();

    public final List<Handler> handlers = new ArrayList<>();

    /** The way into the method, and then every other edge. */
    public final List<Edge> edges = new ArrayList<>();

    /** The code that a tool has put behind the body, such as after advice, up to and including the return; or none. */
    public final List<Instruction> epilogue;

    /** Whether a tool, such as AspectJ, has added code among the statements. */
    final boolean isAdvised;

    private final Map<LabelNode, Integer> positions = new HashMap<>();

    /** Reads a method that has code, and no subroutines. */
    public Code(String owner, MethodNode method, ClassFiles classes) throws AnalyzerException {
        this.method = method;
        read(new Analyzer<>(new BasicInterpreter()).analyze(owner, method));
        link();
        readHandlers();
        readVariables();
        List<InstructionRun> runs = InstructionRun.of(this);
        CompilerBookkeeping.mark(runs);
        CoverageProbes.mark(this, runs);
        this.isAdvised = Advice.mark(this, classes);
        this.epilogue = new ArrayList<>(isAdvised ? Advice.epilogueOf(this) : Collections.emptyList());
        keepEndlessJumps();
        edges.add(edge(null, Edge.FALL_THROUGH, instructions.get(0)));
        for (Instruction instruction : instructions) {
            if (!instruction.isTransparent) {
                addEdgesOf(instruction);
            }
        }
    }

    /** Returns the labels that an instruction jumps to; for a switch, the default first. */
    public static List<LabelNode> labelsOf(AbstractInsnNode node) {
        List<LabelNode> labels = new ArrayList<>();
        if (node instanceof JumpInsnNode) {
            labels.add(((JumpInsnNode) node).label);
        } else if (node instanceof TableSwitchInsnNode) {
            labels.add(((TableSwitchInsnNode) node).dflt);
            labels.addAll(((TableSwitchInsnNode) node).labels);
        } else if (node instanceof LookupSwitchInsnNode) {
            labels.add(((LookupSwitchInsnNode) node).dflt);
            labels.addAll(((LookupSwitchInsnNode) node).labels);
        }
        return labels;
    }

    public static boolean fallsThrough(int opcode) {
        return opcode != Opcodes.GOTO
                && opcode != Opcodes.ATHROW
                && (opcode < Opcodes.TABLESWITCH || opcode > Opcodes.RETURN);
    }

    /** Returns the index of the first instruction at or after a label. */
    public int positionOf(LabelNode label) {
        return Objects.requireNonNull(positions.get(label));
    }

    /** Adds the edges that leave an instruction, once it is known where it leads. */
    void addEdgesOf(Instruction instruction) {
        if (instruction.next != null) {
            instruction.edges.add(edge(instruction, Edge.FALL_THROUGH, instruction.next));
        }
        for (int i = 0; i < instruction.targets.size(); i++) {
            instruction.edges.add(edge(instruction, i, instruction.targets.get(i)));
        }
        edges.addAll(instruction.edges);
    }

    /** Returns the first instruction from a handler's entry on that is not transparent. */
    static Instruction entryOf(Handler handler) {
        return edgeInto(handler).to;
    }

    /** Returns the way from a handler's entry to that instruction, as an edge that is not among the method's own. */
    static Edge edgeInto(Handler handler) {
        return edge(null, Edge.FALL_THROUGH, handler.entry);
    }

    private void read(@Nullable Frame<BasicValue>[] frames) {
        int line = 0;
        boolean startsLine = false;
        int position = 0;
        for (AbstractInsnNode node : method.instructions) {
            Frame<BasicValue> frame = frames[position++];
            if (node instanceof LabelNode) {
                positions.put((LabelNode) node, instructions.size());
            } else if (node instanceof LineNumberNode) {
                line = ((LineNumberNode) node).line;
                startsLine = true;
            } else if (node.getOpcode() >= 0 && frame != null) {
                Instruction instruction = new Instruction(instructions.size(), node);
                instruction.line = line;
                instruction.startsLine = startsLine;
                startsLine = false;
                instruction.stack = new int[frame.getStackSize()];
                Arrays.setAll(instruction.stack, i -> frame.getStack(i).getSize());
                instruction.isTransparent = node.getOpcode() == Opcodes.GOTO || node.getOpcode() == Opcodes.NOP;
                instructions.add(instruction);
            }
        }
    }

    private void link() {
        for (Instruction instruction : instructions) {
            if (fallsThrough(instruction.opcode)) {
                instruction.next = instructions.get(instruction.index + 1);
                instruction.next.previous = instruction;
            }
            labelsOf(instruction.node).forEach(label -> instruction.targets.add(instructions.get(positionOf(label))));
        }
    }

    private void readHandlers() {
        Map<String, Handler> distinct = new HashMap<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            for (Instruction instruction : instructions.subList(positionOf(block.start), positionOf(block.end))) {
                Handler handler = distinct.computeIfAbsent(positionOf(block.handler) + " " + block.type, key -> {
                    handlers.add(new Handler(instructions.get(positionOf(block.handler)), block.type));
                    return handlers.get(handlers.size() - 1);
                });
                List<Handler> covering = new ArrayList<>(instruction.handlers);
                covering.add(handler);
                instruction.handlers = covering;
                handler.covered.add(instruction);
            }
        }
        handlers.forEach(handler -> handler.covered.sort(Comparator.comparingInt(instruction -> instruction.index)));
    }

    /**
     * Gives each load and store its variable from the debug information. The store that first assigns a variable lies
     * just ahead of the variable's range, or is followed by a jump into that range.
     */
    private void readVariables() {
        Map<Integer, List<Instruction>> bySlot = new HashMap<>();
        for (Instruction instruction : instructions) {
            if (instruction.slot() >= 0) {
                bySlot.computeIfAbsent(instruction.slot(), slot -> new ArrayList<>())
                        .add(instruction);
            }
        }
        for (LocalVariableNode variable : method.localVariables) {
            int start = positionOf(variable.start);
            int end = positionOf(variable.end);
            for (Instruction access : bySlot.getOrDefault(variable.index, Collections.emptyList())) {
                boolean opens = access.isStore() && access.index + 1 == start;
                Instruction after = access.isStore() && access.next != null && access.next.opcode == Opcodes.GOTO
                        ? access.next.targets.get(0)
                        : access;
                boolean within =
                        (access.index >= start && access.index < end) || (after.index >= start && after.index < end);
                if (opens || (access.variable == null && within)) {
                    access.variable = variable;
                }
            }
        }
    }

    /**
     * An empty endless loop compiles to a cycle of gotos. One of them is made opaque here, or the gaps in the loop
     * would have no edge to lie on.
     */
    private void keepEndlessJumps() {
        int[] walk = new int[instructions.size()];
        for (Instruction start : instructions) {
            Instruction at = start;
            while (at.isTransparent && walk[at.index] == 0) {
                walk[at.index] = start.index + 1;
                at = onward(at);
            }
            if (at.isTransparent && walk[at.index] == start.index + 1) {
                while (at.opcode != Opcodes.GOTO) {
                    at = onward(at);
                }
                at.isTransparent = false;
            }
        }
    }

    private static Instruction onward(Instruction transparent) {
        return transparent.next != null ? transparent.next : transparent.targets.get(0);
    }

    /** Returns the edge that starts towards an instruction, and leads through any transparent ones from there. */
    static Edge edge(@Nullable Instruction from, int branch, Instruction first) {
        List<Instruction> via = first.isTransparent ? new ArrayList<>() : Collections.emptyList();
        Instruction to = first;
        while (to.isTransparent) {
            via.add(to);
            to = onward(to);
        }
        return new Edge(from, branch, via, to);
    }
}
