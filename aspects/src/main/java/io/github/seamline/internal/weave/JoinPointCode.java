package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Copy;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.Local;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes the code of a join point: the guard, the call that carries the locals, and the way back for them. */
final class JoinPointCode {
    private static final Handle BOOTSTRAP = new Handle(
            Opcodes.H_INVOKESTATIC,
            CodeSequence.JOIN_POINTS,
            "guard",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;Ljava/lang/String;)Ljava/lang/invoke/CallSite;",
            false);
    private static final String RETURNS_HIT = ")L" + CodeSequence.HIT + ";";
    private static final List<String> PUT = Arrays.asList("I", "J", "F", "D", "Ljava/lang/Object;");
    private static final List<String> TAKE =
            Arrays.asList("takeInt", "takeLong", "takeFloat", "takeDouble", "takeObject");

    /** Holds the door and then the hit. */
    final int scratch;

    /** Holds the set of the variables that jumps and returns have bypassed, if that is tracked. */
    final int bypassed;

    final boolean tracksBypassed;

    private final ClassNode owner;
    private int maxLocals;

    JoinPointCode(ClassNode owner, MethodNode method, boolean tracksBypassed) {
        this.owner = owner;
        this.tracksBypassed = tracksBypassed;
        this.scratch = method.maxLocals;
        this.bypassed = scratch + 1;
        this.maxLocals = scratch + (tracksBypassed ? 2 : 1);
    }

    int maxLocals() {
        return maxLocals;
    }

    /** Returns the slot that keeps a hit while a {@code finally} block runs; the blocks within it have their own. */
    int keeperFor(Guard guard) {
        int slot = bypassed + 1;
        for (Copy copy = guard.outside.copy; copy != null; copy = copy.parent) {
            slot++;
        }
        maxLocals = Math.max(maxLocals, slot + 1);
        return slot;
    }

    /**
     * Writes a join point up to where it has to decide how to go on, with the hit on the stack.
     *
     * @param atRest where the code goes on while nothing is injected
     * @return the node past the guard
     */
    CodeNode write(CodeSequence code, JoinPointPlan site, Map<Local, Integer> slots, CodeNode atRest) {
        CodeNode door = guard(code, site, atRest);
        open(code);
        putContext(code, site);
        put(code, site, slots);
        reach(code);
        takeBack(code, site, slots);
        code.load(scratch);
        return door;
    }

    /** Writes the guard, and returns the node past it, where the door is in the scratch slot. */
    CodeNode guard(CodeSequence code, JoinPointPlan site, CodeNode atRest) {
        door(code, site);
        code.op(Opcodes.DUP);
        code.store(scratch);
        CodeNode guard = code.branch(Opcodes.IFNULL);
        guard.targets.add(atRest);
        guard.guards = true;
        return code.mark();
    }

    /** Opens the door in the scratch slot, which leaves a hit on the stack. */
    void open(CodeSequence code) {
        code.load(scratch);
        code.add(new LdcInsnNode(Type.getObjectType(owner.name)));
        code.add(new MethodInsnNode(
                Opcodes.INVOKEVIRTUAL, CodeSequence.DOOR, "open", "(Ljava/lang/Class;" + RETURNS_HIT, false));
    }

    /** Gives the hit on the stack what it needs beside the variables. */
    void putContext(CodeSequence code, JoinPointPlan site) {
        if (tracksBypassed) {
            code.load(bypassed);
            code.onHit("bypassed", "(Ljava/util/BitSet;" + RETURNS_HIT);
        }
        if (site.layout.whyNoThis == null) {
            code.load(0);
            code.onHit("instance", "(Ljava/lang/Object;" + RETURNS_HIT);
        }
    }

    /** Puts the value on the stack into the hit below it. */
    static void put(CodeSequence code, Type type) {
        code.onHit("put", "(" + PUT.get(CodeSequence.kindOf(type)) + RETURNS_HIT);
    }

    /** Moves the hit from the stack to the scratch slot, and makes the call that the aspect advises. */
    void reach(CodeSequence code) {
        code.op(Opcodes.DUP);
        code.store(scratch);
        code.onJoinPoints("reach", "(L" + CodeSequence.HIT + ";)V");
    }

    /** Stores the next value of the hit in the scratch slot, or drops it if the variable has no slot. */
    void takeBack(CodeSequence code, Type type, @Nullable Integer slot) {
        code.load(scratch);
        code.onHit(TAKE.get(CodeSequence.kindOf(type)), "()" + PUT.get(CodeSequence.kindOf(type)));
        if (slot == null) {
            code.pop(new int[] {type.getSize()});
        } else {
            code.cast(type);
            code.store(type, slot);
        }
    }

    /** Turns the hit on the stack into the value that the method returns. */
    static void result(CodeSequence code, Type type) {
        if (type.getSort() == Type.VOID) {
            code.op(Opcodes.POP);
            return;
        }
        code.onHit("result", "()Ljava/lang/Object;");
        if (type.getSort() >= Type.ARRAY) {
            code.cast(type);
            return;
        }
        String wrapper = "java/lang/"
                + (type.getSort() == Type.BOOLEAN ? "Boolean" : type.getSort() == Type.CHAR ? "Character" : "Number");
        code.cast(Type.getObjectType(wrapper));
        code.add(new MethodInsnNode(
                Opcodes.INVOKEVIRTUAL, wrapper, type.getClassName() + "Value", "()" + type.getDescriptor(), false));
    }

    private void put(CodeSequence code, JoinPointPlan site, Map<Local, Integer> slots) {
        for (int index : site.layout.carried()) {
            Type type = site.typeOf(index);
            Integer slot = slots.get(site.locals.get(index));
            if (slot == null) {
                code.push(index);
                code.onHit("without", "(I" + RETURNS_HIT);
                code.pushZero(type);
            } else {
                code.load(type, slot);
            }
            put(code, type);
        }
    }

    private void takeBack(CodeSequence code, JoinPointPlan site, Map<Local, Integer> slots) {
        int[] writable = Arrays.stream(site.layout.carried())
                .filter(index -> site.layout.variables.get(index).whyUnwritable == null)
                .toArray();
        if (writable.length == 0) {
            return;
        }
        code.load(scratch);
        code.onHit("rewind", "()Z");
        List<CodeNode> unchanged = new ArrayList<>(Collections.singletonList(code.branch(Opcodes.IFEQ)));
        int[] references = Arrays.stream(writable)
                .filter(index -> site.typeOf(index).getSort() >= Type.ARRAY)
                .toArray();
        Arrays.stream(writable)
                .filter(index -> site.typeOf(index).getSort() < Type.ARRAY)
                .forEach(index -> takeBack(code, site, slots, index));
        if (references.length > 0) {
            code.load(scratch);
            code.onHit("hasNewReference", "()Z");
            unchanged.add(code.branch(Opcodes.IFEQ));
            // C2 does not look past a call site that has never run. If it saw the stores below, it would take an array
            // for one that changes within a loop, and no longer unroll that loop even with the join point at rest.
            door(code, site);
            code.op(Opcodes.POP);
            Arrays.stream(references).forEach(index -> takeBack(code, site, slots, index));
        }
        CodeNode end = code.mark();
        unchanged.forEach(branch -> branch.targets.add(end));
    }

    private void takeBack(CodeSequence code, JoinPointPlan site, Map<Local, Integer> slots, int index) {
        takeBack(code, site.typeOf(index), slots.get(site.locals.get(index)));
    }

    private void door(CodeSequence code, JoinPointPlan site) {
        if ((owner.version & 0xFFFF) >= Opcodes.V1_7) {
            code.add(new InvokeDynamicInsnNode("door", "()L" + CodeSequence.DOOR + ";", BOOTSTRAP, site.layout.key));
        } else {
            code.add(new LdcInsnNode(site.layout.key));
            code.onJoinPoints("poll", "(Ljava/lang/String;)L" + CodeSequence.DOOR + ";");
        }
    }
}
