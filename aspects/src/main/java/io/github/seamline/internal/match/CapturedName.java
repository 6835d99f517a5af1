package io.github.seamline.internal.match;

import java.util.Arrays;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** The name of a local that a lambda captures. ECJ and javac 8 may not record it, but the code that creates the lambda loads it. */
public final class CapturedName extends LocalVariableNode {
    private CapturedName(LocalVariableNode outer, LabelNode start, LabelNode end, int slot) {
        super(outer.name, outer.desc, null, start, end, slot);
    }

    /** Names the parameters of a lambda's method that have no name, after the loads ahead of its creation. */
    static void addTo(MethodNode lambda, Instruction creation) {
        Type[] captured = Type.getArgumentTypes(((InvokeDynamicInsnNode) creation.node).desc);
        int slot = Arrays.stream(captured).mapToInt(Type::getSize).sum();
        LabelNode start = new LabelNode();
        LabelNode end = new LabelNode();
        lambda.instructions.insert(start);
        lambda.instructions.add(end);
        Instruction load = creation.previous;
        for (int i = captured.length - 1; i >= 0 && load != null && load.isLoad(); i--) {
            slot -= captured[i].getSize();
            if (load.variable != null) {
                // AspectJ makes up names for the parameters of a method that it advises.
                int parameter = slot;
                lambda.localVariables.removeIf(
                        variable -> variable.index == parameter && variable.name.matches("arg\\d+"));
            }
            if (load.variable != null && !LocalFlow.parameterAt(lambda, slot).isPresent()) {
                lambda.localVariables.add(new CapturedName(load.variable, start, end, slot));
            }
            load = load.previous;
        }
    }
}
