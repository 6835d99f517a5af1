package io.github.seamline.internal.weave;

import io.github.seamline.internal.match.Instruction;
import io.github.seamline.internal.operation.MethodFrames;
import io.github.seamline.internal.operation.ResourceClosing;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Returns from a call or a field access as a {@code return} statement would, with no source to say what surrounds it.
 *
 * <p>The class file has one copy of each clean-up that every exception runs: the handlers for {@code finally},
 * {@code synchronized} and resources. So the return is thrown, as an {@code InjectedReturn}, at those handlers alone.
 * Each ends by throwing again, and there a check sends it on to the next such handler, or returns if there is none.
 */
final class Unwinding {
    private final MethodRewriter method;
    private final CodeGraph graph;
    private final MethodFrames frames;
    private final ResourceClosing resources;
    private boolean passesHandlers;

    Unwinding(MethodRewriter method, MethodFrames frames) {
        this.method = method;
        this.graph = method.graph;
        this.frames = frames;
        this.resources = new ResourceClosing(frames);
    }

    /** Returns the code that returns from an operation, with the result of the hit in the scratch slot. */
    List<CodeNode> start(CodeNode operation) {
        CodeSequence code = underCleanUps(operation);
        code.load(method.emitter.scratch);
        if (code.first().handlers.isEmpty()) {
            code.then(method.returns.injectedAt(Objects.requireNonNull(operation.origin)));
        } else {
            passesHandlers = true;
            code.onClass(CodeSequence.INJECTED_RETURN, "of", "(L" + CodeSequence.HIT + ";)Ljava/lang/Throwable;");
            code.op(Opcodes.ATHROW);
        }
        return code.nodes;
    }

    /** Prepares the method's handlers for the returns that have been started. */
    void finish() {
        for (Instruction instruction :
                passesHandlers ? graph.code.instructions : Collections.<Instruction>emptyList()) {
            if (instruction.opcode == Opcodes.ATHROW
                    && instruction.stack.length == 1
                    && !throwsNewObject(instruction)) {
                checkRethrow(graph.nodeOf(instruction), instruction);
            } else if (resources.isSuppression(instruction.node)) {
                letClosingPrevail(graph.nodeOf(instruction), instruction);
            }
        }
    }

    private boolean throwsNewObject(Instruction athrow) {
        return athrow.index > 0 && graph.code.instructions.get(athrow.index - 1).opcode == Opcodes.INVOKESPECIAL;
    }

    private void checkRethrow(CodeNode athrow, Instruction instruction) {
        CodeSequence check = CodeSequence.beside(athrow);
        CodeSequence onward = underCleanUps(athrow);
        check.op(Opcodes.DUP);
        check.add(new TypeInsnNode(Opcodes.INSTANCEOF, CodeSequence.INJECTED_RETURN));
        check.branch(Opcodes.IFNE).targets.add(onward.first());
        check.op(Opcodes.ATHROW);
        if (onward.first().handlers.isEmpty()) {
            onward.onClass(CodeSequence.INJECTED_RETURN, "hitOf", "(Ljava/lang/Throwable;" + JoinPointCode.RETURNS_HIT);
            onward.then(method.returns.injectedAt(instruction));
        } else {
            onward.op(Opcodes.ATHROW);
        }
        check.nodes.addAll(onward.nodes);
        graph.replace(athrow, check.nodes);
    }

    /**
     * Makes a resource's failure to close replace the injected return, as it would replace a {@code return} statement.
     * The handler would otherwise suppress it, since the return travels as an exception.
     */
    private void letClosingPrevail(CodeNode suppression, Instruction instruction) {
        int first = ((VarInsnNode) Objects.requireNonNull(frames.producerOf(instruction.node, 1))).var;
        int second = ((VarInsnNode) Objects.requireNonNull(frames.producerOf(instruction.node, 0))).var;
        CodeSequence code = CodeSequence.beside(suppression);
        code.load(first);
        code.load(second);
        code.onClass(
                CodeSequence.INJECTED_RETURN,
                "prevailing",
                "(Ljava/lang/Throwable;Ljava/lang/Throwable;)Ljava/lang/Throwable;");
        code.store(first);
        code.then(Objects.requireNonNull(suppression.next));
        suppression.next = graph.putAhead(instruction.index + 1, code.nodes);
    }

    /** Starts code that is covered by the clean-up handlers around a node, and by none of its {@code catch} blocks. */
    private CodeSequence underCleanUps(CodeNode node) {
        List<CodeNode.Catch> cleanUps = node.handlers.stream()
                .filter(handler -> handler.type == null
                        || (handler.entry.origin != null && resources.startsHandler(handler.entry.origin.node)))
                .collect(Collectors.toList());
        return new CodeSequence(node.line, cleanUps, node.setting);
    }
}
