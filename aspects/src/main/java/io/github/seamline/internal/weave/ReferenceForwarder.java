package io.github.seamline.internal.weave;

import io.github.seamline.internal.index.CacheCodec;
import io.github.seamline.internal.match.ClassFiles;
import io.github.seamline.internal.operation.ClassHierarchy;
import io.github.seamline.internal.operation.ClassOperations;
import io.github.seamline.internal.operation.HoldingField;
import io.github.seamline.internal.operation.MethodFrames;
import io.github.seamline.internal.operation.MethodReferences;
import io.github.seamline.internal.operation.Operation;
import io.github.seamline.internal.report.Anchor;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicVerifier;

/**
 * Gives a method reference a call that can be woven.
 *
 * <p>The JVM makes the call of {@code dao::insert} in a hidden class, which no agent can change, and a loaded class cannot
 * gain a method. So the reference is redirected to a new class beside its own, and the join point is woven there:
 *
 * <pre>{@code
 * final class OrderService$$Seamline$1a2b {
 *     static void insert(OrderDao target, Order order) { target.insert(order); }
 * }
 * }</pre>
 *
 * <p>That class may not call a private method. It calls a method handle then, which the reference's own class hands it.
 */
final class ReferenceForwarder {
    private static final String HANDLE = "handle";
    private static final Type HANDLE_TYPE = Type.getObjectType("java/lang/invoke/MethodHandle");

    /** The method reference, in the class that wrote it. */
    final Operation reference;

    /** The call in the new class. */
    final Operation call;

    final HoldingField holdingField;
    final ClassNode node = new ClassNode();

    private final String host;
    private final InvokeDynamicInsnNode creation;
    private final Handle callee;
    private final boolean usesHandle;
    private final MethodNode method;

    ReferenceForwarder(ClassOperations scanned, Operation reference) {
        this.reference = reference;
        this.host = scanned.node.name;
        this.holdingField = new HoldingField(scanned, reference);
        this.creation = (InvokeDynamicInsnNode) reference.instruction;
        this.callee = Objects.requireNonNull(MethodReferences.implementationOf(creation));
        this.usesHandle = !isCallableFromPackage(scanned.hierarchy);

        MethodNode holder = reference.method.node;
        byte[] identity = (holder.name + holder.desc + reference.use.identity() + reference.ordinal + creation.desc)
                .getBytes(StandardCharsets.UTF_8);
        String name = host + "$$Seamline$" + Long.toHexString(CacheCodec.checksum(identity, identity.length));
        node.visit(Opcodes.V1_8, Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC, name, null, "java/lang/Object", null);
        node.sourceFile = scanned.node.sourceFile;
        node.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_VOLATILE, HANDLE, HANDLE_TYPE.getDescriptor(), null, null);
        // Some libraries read the name of the method behind a reference, so it is kept.
        method =
                (MethodNode) node.visitMethod(Opcodes.ACC_STATIC, reference.use.sourceName(), descriptor(), null, null);
        AbstractInsnNode invocation = writeBody();
        this.call = reference.madeBy(
                new MethodFrames(name, method), invocation, usesHandle && !reference.use.isConstructor() ? 1 : 0);
    }

    /** Returns the new class with the join point in it. */
    byte[] weave(OperationPlan plan, ClassFiles classes) {
        ClassWriter plain = new ClassWriter(0);
        node.accept(plain);
        MethodNode rewritten = new MethodRewriter(
                        node,
                        host,
                        new MethodAnalysis(node.name, method, classes),
                        Collections.singletonMap(
                                Anchor.operation(call.use.identity()), Collections.singletonList(plan)),
                        Collections.emptyMap(),
                        SwitchRead.of(node, 1),
                        false)
                .rewrite();
        try {
            new Analyzer<>(new BasicVerifier()).analyzeAndComputeMaxs(node.name, rewritten);
        } catch (AnalyzerException e) {
            throw new Refusal("the code for a method reference would not pass the JVM's verifier (" + e.getMessage()
                    + "). Write it as a lambda.");
        }
        return new ClassAssembler(plain.toByteArray(), node, classes)
                .assemble(Collections.singletonMap(method, rewritten));
    }

    /** Redirects the reference in the method that a graph stands for, and the reads of the field that holds it. */
    void redirect(OperationPlan plan, CodeGraph graph, JoinPointCode emitter) {
        for (CodeNode made : graph.findAll(creation)) {
            CodeSequence code = CodeSequence.beside(made);
            CodeSequence original = CodeSequence.beside(made);
            // The serial form names the method that is called, so at rest such an object is made as it was.
            if (MethodReferences.isSerializable(creation)) {
                emitter.checkSwitch(code, plan, original.first());
            }
            create(code);
            original.add(creation);
            replace(graph, made, code, original);
        }
        for (AbstractInsnNode read : holdingField.reads()) {
            for (CodeNode reading : graph.findAll(read)) {
                renew(plan, graph, emitter, reading);
            }
        }
    }

    /** Follows a read of the holding field with code that, while the join point is on, makes the object again. */
    private void renew(OperationPlan plan, CodeGraph graph, JoinPointCode emitter, CodeNode reading) {
        CodeSequence code = CodeSequence.beside(reading);
        CodeSequence unchanged = CodeSequence.beside(reading);
        emitter.checkSwitch(code, plan, unchanged.first());
        code.op(Opcodes.DUP);
        code.add(new LdcInsnNode(Type.getObjectType(host)));
        code.onJoinPoints("isFunctionOf", "(Ljava/lang/Object;Ljava/lang/Class;)Z");
        code.branch(Opcodes.IFEQ).targets.add(unchanged.first());
        Type[] captured = Type.getArgumentTypes(creation.desc);
        if (captured.length == 0) {
            code.op(Opcodes.POP);
        } else {
            code.onJoinPoints("targetOf", "(Ljava/lang/Object;)Ljava/lang/Object;");
            code.cast(captured[0]);
        }
        create(code);
        code.then(unchanged.first());
        unchanged.then(Objects.requireNonNull(reading.next));
        code.nodes.addAll(unchanged.nodes);
        reading.next = graph.putAhead(Objects.requireNonNull(reading.origin).index + 1, code.nodes);
    }

    private static void replace(CodeGraph graph, CodeNode made, CodeSequence code, CodeSequence original) {
        code.then(Objects.requireNonNull(made.next));
        original.then(made.next);
        code.nodes.addAll(original.nodes);
        graph.replace(made, code.nodes);
    }

    private void create(CodeSequence code) {
        if (usesHandle) {
            code.add(new LdcInsnNode(callee));
            code.add(new FieldInsnNode(Opcodes.PUTSTATIC, node.name, HANDLE, HANDLE_TYPE.getDescriptor()));
        }
        code.add(MethodReferences.redirected(
                creation, new Handle(Opcodes.H_INVOKESTATIC, node.name, method.name, method.desc, false)));
    }

    /** The target comes first. If it is bound, the JVM wants exactly the type that is captured. */
    private String descriptor() {
        List<Type> parameters = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(callee.getDesc())));
        if (callee.getTag() != Opcodes.H_INVOKESTATIC && !reference.use.isConstructor()) {
            parameters.add(0, Type.getObjectType(callee.getOwner()));
        }
        Type[] captured = Type.getArgumentTypes(creation.desc);
        for (int i = 0; i < captured.length; i++) {
            parameters.set(i, captured[i]);
        }
        Type result = reference.use.isConstructor()
                ? Type.getObjectType(callee.getOwner())
                : Type.getReturnType(callee.getDesc());
        return Type.getMethodDescriptor(result, parameters.toArray(new Type[0]));
    }

    /** Writes the method that passes its parameters on, and returns its call. */
    private AbstractInsnNode writeBody() {
        if (reference.line > 0) {
            LabelNode start = new LabelNode();
            method.instructions.add(start);
            method.instructions.add(new LineNumberNode(reference.line, start));
        }
        if (usesHandle) {
            method.visitFieldInsn(Opcodes.GETSTATIC, node.name, HANDLE, HANDLE_TYPE.getDescriptor());
        } else if (reference.use.isConstructor()) {
            method.visitTypeInsn(Opcodes.NEW, callee.getOwner());
            method.visitInsn(Opcodes.DUP);
        }
        int slot = 0;
        for (Type parameter : Type.getArgumentTypes(method.desc)) {
            method.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
            slot += parameter.getSize();
        }
        AbstractInsnNode invocation = usesHandle
                ? new MethodInsnNode(Opcodes.INVOKEVIRTUAL, HANDLE_TYPE.getInternalName(), "invoke", method.desc, false)
                : Objects.requireNonNull(MethodReferences.callOf(creation));
        method.instructions.add(invocation);
        method.visitInsn(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN));
        method.visitMaxs(slot + 2, slot);
        return invocation;
    }

    private boolean isCallableFromPackage(ClassHierarchy hierarchy) {
        if (callee.getTag() == Opcodes.H_INVOKESPECIAL) {
            return false;
        }
        return hierarchy.methodsNamed(callee.getOwner(), callee.getName()).stream()
                .filter(candidate -> candidate.desc.equals(callee.getDesc()))
                .limit(1)
                .anyMatch(found -> (found.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED)) == 0);
    }
}
