package io.github.seamline.internal.match;

import java.util.Arrays;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The name of a local that a lambda captures. The lambda's method gets the local as a parameter, for which ECJ and javac
 * 8 may record no name. The code that creates the lambda loads the local, though, and there the name is known.
 */
public final class CapturedName extends LocalVariableNode {
    private CapturedName(LocalVariableNode outer, LabelNode start, LabelNode end, int slot) {
        super(outer.name, outer.desc, null, start, end, slot);
    }

    /** Names the unnamed parameters of a lambda's method after the variables that are loaded for its creation. */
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
                int parameter = slot;
                lambda.localVariables.removeIf(
                        variable -> variable.index == parameter && ParameterNames.mayBeMadeUp(variable.name));
            }
            if (load.variable != null && !LocalFlow.parameterAt(lambda, slot).isPresent()) {
                lambda.localVariables.add(new CapturedName(load.variable, start, end, slot));
            }
            load = load.previous;
        }
    }
}
