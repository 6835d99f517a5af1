package io.github.seamline.internal.match;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the body of a method that has around advice. AspectJ moves the body of {@code pay()} into a static method {@code
 * pay_aroundBody0}, and leaves only the call of the advice in its place.
 */
final class AroundBodies {
    private AroundBodies() {}

    /**
     * Returns the method that holds the written body: the method itself, or else the moved one with the lowest number.
     */
    static MethodNode bodyOf(ClassNode node, MethodNode method) {
        String self = (method.access & Opcodes.ACC_STATIC) == 0 ? "L" + node.name + ";" : "";
        String start = "(" + self + method.desc.substring(1, method.desc.indexOf(')'));
        Pattern name = Pattern.compile(Pattern.quote(method.name) + "_aroundBody\\d+");
        return node.methods.stream()
                .filter(moved -> moved.name.contains("_aroundBody")
                        && name.matcher(moved.name).matches())
                .filter(moved -> moved.desc.startsWith(start + ")")
                        || moved.desc.startsWith(start + "Lorg/aspectj/lang/JoinPoint;)"))
                .filter(moved -> !isMovedCall(moved, method.name))
                .findFirst()
                .orElse(method);
    }

    /**
     * Around advice on a static call moves that one call in the same way, into a method that is named after the
     * callee.
     */
    private static boolean isMovedCall(MethodNode moved, String name) {
        List<AbstractInsnNode> work = Arrays.stream(moved.instructions.toArray())
                .filter(instruction -> instruction.getOpcode() > Opcodes.ALOAD)
                .collect(Collectors.toList());
        return work.size() == 2
                && work.get(0).getOpcode() == Opcodes.INVOKESTATIC
                && ((MethodInsnNode) work.get(0)).name.equals(name)
                && moved.localVariables.isEmpty();
    }
}
