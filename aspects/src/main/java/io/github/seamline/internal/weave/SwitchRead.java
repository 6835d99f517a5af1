package io.github.seamline.internal.weave;

import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** The ways in which woven code can ask a join point's switch for its hit factory. */
enum SwitchRead {
    /** An {@code invokedynamic} constant for each join point, which has its key. It is the smallest, and links fastest. */
    OWN_CONSTANT,

    /**
     * One such constant for the whole class, with the key as an argument. When a class is retransformed, the JVM compares
     * each new {@code invokedynamic} constant with all the others, which takes seconds if there are thousands.
     */
    SHARED_CONSTANT,

    /** A static call that looks the key up, for a class file that is too old for {@code invokedynamic}. */
    LOOK_UP;

    private static final int MOST_OWN_CONSTANTS = 100;
    private static final String FACTORY = "L" + CodeSequence.HIT_FACTORY + ";";
    private static final String KEY = "Ljava/lang/String;";

    /** Returns the best way for a class that gets so many join points. */
    static SwitchRead of(ClassNode owner, int joinPoints) {
        if ((owner.version & 0xFFFF) < Opcodes.V1_7) {
            return LOOK_UP;
        }
        return joinPoints <= MOST_OWN_CONSTANTS ? OWN_CONSTANT : SHARED_CONSTANT;
    }

    /** Returns the way for a method that is short of room. */
    SwitchRead smallest() {
        return this == SHARED_CONSTANT ? OWN_CONSTANT : this;
    }

    /** Writes the code that pushes the factory, or null at rest. */
    void write(CodeSequence code, String key) {
        if (this == OWN_CONSTANT) {
            code.add(new InvokeDynamicInsnNode("hitFactory", "()" + FACTORY, bootstrap("linkSwitch", KEY), key));
            return;
        }
        code.add(new LdcInsnNode(key));
        if (this == SHARED_CONSTANT) {
            code.add(new InvokeDynamicInsnNode("hitFactory", "(" + KEY + ")" + FACTORY, bootstrap("linkLater", "")));
        } else {
            code.onJoinPoints("poll", "(" + KEY + ")" + FACTORY);
        }
    }

    private static Handle bootstrap(String name, String constants) {
        String descriptor = "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                + constants + ")Ljava/lang/invoke/CallSite;";
        return new Handle(Opcodes.H_INVOKESTATIC, CodeSequence.JOIN_POINTS, name, descriptor, false);
    }
}
