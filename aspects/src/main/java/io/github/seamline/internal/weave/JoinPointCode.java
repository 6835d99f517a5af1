package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Copy;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.Local;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes the parts that the code of every kind of join point is made of. For a gap with the locals {@code a1} and
 * {@code sum}, they add up to this:
 *
 * <pre>{@code
 * HitFactory factory = <invokedynamic>;               // checkSwitch: a constant to the JIT, null at rest
 * if (factory != null) {
 *     Hit hit = factory.open(Foo.class)               // open
 *             .instance(this)                         // putContext
 *             .put(a1).put(sum);                      // put
 *     JoinPoints.reach(hit);                          // reach: the aspect advises this call
 *     if (hit.rewind()) {                             // takeBack
 *         a1 = hit.takeInt();
 *         sum = hit.takeInt();
 *     }
 * }
 * }</pre>
 *
 * <p>A value that is not a local, such as an argument or a result, is moved from the stack to an operand slot first, and
 * is then carried like any other variable.
 */
final class JoinPointCode {
    static final String INACCESSIBLE = "its type is not accessible to the class";
    static final String RETURNS_HIT = ")L" + CodeSequence.HIT + ";";

    private static final List<String> PUT = Arrays.asList("I", "J", "F", "D", "Ljava/lang/Object;");
    private static final List<String> TAKE =
            Arrays.asList("takeInt", "takeLong", "takeFloat", "takeDouble", "takeObject");

    /** The slot that holds the hit factory, and then the hit. */
    final int scratch;

    /** The slot for the set of the variables that jumps and returns have bypassed, if that is tracked. */
    final int bypassed;

    final boolean tracksBypassed;

    /** The first of the slots that hold the values of the operand stack while a join point is on. */
    final int operands;

    private final String declaringClass;
    private final SwitchRead switchRead;
    private final int firstKeeper;
    private int maxLocals;

    /**
     * Lays out the slots that join points use, behind the method's own.
     *
     * @param declaringClass the class in which names are looked up
     * @param operandSlots how many slots to set aside for operands
     */
    JoinPointCode(
            String declaringClass, MethodNode method, SwitchRead switchRead, boolean tracksBypassed, int operandSlots) {

        this.declaringClass = declaringClass;
        this.switchRead = switchRead;
        this.tracksBypassed = tracksBypassed;
        this.scratch = method.maxLocals;
        this.bypassed = scratch + 1;
        this.operands = bypassed + 1;
        this.firstKeeper = operands + operandSlots;
        this.maxLocals = tracksBypassed || operandSlots > 0 ? firstKeeper : scratch + 1;
    }

    int maxLocals() {
        return maxLocals;
    }

    /**
     * Returns the slot that keeps a hit while a {@code finally} block runs. Each depth of nested blocks has its own.
     */
    int keeperFor(Guard guard) {
        int slot = firstKeeper;
        for (Copy copy = guard.outside.copy; copy != null; copy = copy.parent) {
            slot++;
        }
        maxLocals = Math.max(maxLocals, slot + 1);
        return slot;
    }

    /** Writes the code of a gap or an exit that follows the check of its switch. It leaves the hit on the stack. */
    void hit(CodeSequence code, JoinPointPlan plan, Map<Local, Integer> slots) {
        IntFunction<@Nullable Integer> slotOf =
                index -> index < plan.locals.size() ? slots.get(plan.locals.get(index)) : Integer.valueOf(operands);
        open(code);
        putContext(code, plan);
        put(code, plan, slotOf, index -> true);
        reach(code);
        takeBack(code, plan, slotOf, index -> true);
        code.load(scratch);
    }

    /**
     * Writes the check of a join point's switch.
     *
     * @param atRest where the code goes on while nothing is injected
     * @return the node past the check, where the hit factory is in the scratch slot
     */
    CodeNode checkSwitch(CodeSequence code, JoinPointPlan plan, CodeNode atRest) {
        switchRead.write(code, plan.layout.key);
        code.op(Opcodes.DUP);
        code.store(scratch);
        CodeNode check = code.branch(Opcodes.IFNULL);
        check.targets.add(atRest);
        check.checksSwitch = true;
        return code.mark();
    }

    /** Has the factory in the scratch slot make a hit, which is left on the stack. */
    void open(CodeSequence code) {
        code.load(scratch);
        code.add(new LdcInsnNode(Type.getObjectType(declaringClass)));
        code.add(new MethodInsnNode(
                Opcodes.INVOKEVIRTUAL, CodeSequence.HIT_FACTORY, "open", "(Ljava/lang/Class;" + RETURNS_HIT, false));
    }

    /** Gives the hit on the stack what it needs beside the variables. */
    void putContext(CodeSequence code, JoinPointPlan plan) {
        if (tracksBypassed && plan.layout.operation == null) {
            code.load(bypassed);
            code.onHit("bypassed", "(Ljava/util/BitSet;" + RETURNS_HIT);
        }
        if (plan.layout.whyNoThis == null) {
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

    /**
     * Puts some of a join point's variables into the hit on the stack.
     *
     * @param slotOf gives the slot of a variable by its index, or null if it has no value on this path
     */
    void put(CodeSequence code, JoinPointPlan plan, IntFunction<@Nullable Integer> slotOf, IntPredicate which) {
        boolean inOrder = true;
        for (int index : plan.layout.carried()) {
            if (!which.test(index)) {
                inOrder = false;
                continue;
            }
            if (!inOrder) {
                moveTo(code, plan, index);
                inOrder = true;
            }
            Type type = plan.typeOf(index);
            Integer slot = slotOf.apply(index);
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

    /** Stores some writable variables again if the hit has changed any. They must be neighbours in the carried order. */
    void takeBack(CodeSequence code, JoinPointPlan plan, IntFunction<@Nullable Integer> slotOf, IntPredicate which) {
        int[] writable = Arrays.stream(plan.layout.carried())
                .filter(index -> which.test(index) && plan.layout.variables.get(index).whyUnwritable == null)
                .toArray();
        if (writable.length == 0) {
            return;
        }
        code.load(scratch);
        code.onHit("rewind", "()Z");
        List<CodeNode> unchanged = new ArrayList<>(Collections.singletonList(code.branch(Opcodes.IFEQ)));
        if (writable[0] != plan.layout.carried()[0]) {
            code.load(scratch);
            moveTo(code, plan, writable[0]);
            code.op(Opcodes.POP);
        }
        int[] references = Arrays.stream(writable)
                .filter(index -> plan.typeOf(index).getSort() >= Type.ARRAY)
                .toArray();
        Arrays.stream(writable)
                .filter(index -> plan.typeOf(index).getSort() < Type.ARRAY)
                .forEach(index -> takeBack(code, plan.typeOf(index), slotOf.apply(index)));
        if (references.length > 0) {
            code.load(scratch);
            code.onHit("hasNewReference", "()Z");
            unchanged.add(code.branch(Opcodes.IFEQ));
            // Reading the switch again does nothing, but HotSpot's C2 compiler ignores the code behind a call site that
            // has never run. If it saw the stores below, it would assume that an array variable can change within a
            // loop, and would stop unrolling that loop even while the join point is at rest.
            switchRead.write(code, plan.layout.key);
            code.op(Opcodes.POP);
            Arrays.stream(references).forEach(index -> takeBack(code, plan.typeOf(index), slotOf.apply(index)));
        }
        CodeNode end = code.mark();
        unchanged.forEach(branch -> branch.targets.add(end));
    }

    /** Moves the hit on the stack to the position of a variable. */
    private static void moveTo(CodeSequence code, JoinPointPlan plan, int variable) {
        int[] before = new int[2];
        for (int index : plan.layout.carried()) {
            if (index == variable) {
                break;
            }
            before[plan.typeOf(index).getSort() >= Type.ARRAY ? 1 : 0]++;
        }
        code.push(before[0]);
        code.push(before[1]);
        code.onHit("at", "(II" + RETURNS_HIT);
    }
}
