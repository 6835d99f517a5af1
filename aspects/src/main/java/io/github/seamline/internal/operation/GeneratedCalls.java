package io.github.seamline.internal.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Recognises by their shape the calls that compilers write for constructs of the language, with one method for each
 * construct. A source can spell out some of these shapes, such as {@code Integer.valueOf(n)}; {@link SourceCalls} has the
 * last word on those where there is a source.
 */
final class GeneratedCalls {
    private static final String STRING = "java/lang/String";
    private static final Pattern BOXING = Pattern.compile(
            "java/lang/(Boolean.valueOf.Z|Byte.valueOf.B|Character.valueOf.C|Short.valueOf.S|Integer.valueOf.I|Long.valueOf.J|Float.valueOf.F|Double.valueOf.D)\\).*");
    private static final Pattern UNBOXING = Pattern.compile(
            "java/lang/(Boolean.boolean|Byte.byte|Character.char|Short.short|Integer.int|Long.long|Float.float|Double.double)Value\\(\\).");

    private final MethodFrames method;
    private final ResourceClosing resources;

    /** The {@code new} of each builder that is only appended to and turned into a string. */
    private final Set<AbstractInsnNode> concatenations = new HashSet<>();

    /** The calls that are known from looking at other instructions. */
    private final Set<AbstractInsnNode> found = new HashSet<>();

    private final Set<Integer> stringSwitchSlots = new HashSet<>();
    private boolean hasAssert;

    GeneratedCalls(MethodFrames method) {
        this.method = method;
        this.resources = new ResourceClosing(method);
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode) {
                findBuilderConcatenation((MethodInsnNode) instruction);
                findForEach((MethodInsnNode) instruction);
                findStringSwitch((MethodInsnNode) instruction);
            } else if (instruction instanceof InvokeDynamicInsnNode) {
                findDynamicConcatenation((InvokeDynamicInsnNode) instruction);
            } else if (instruction instanceof FieldInsnNode) {
                hasAssert |= ((FieldInsnNode) instruction).name.equals("$assertionsDisabled");
            }
        }
        method.node.tryCatchBlocks.forEach(this::findRecordPattern);
    }

    /** Returns whether a call has the shape of one that a compiler writes. */
    boolean includes(MethodInsnNode call) {
        return found.contains(call)
                || concatenationOf(call) != null
                || isBoxing(call)
                || isStringSwitchComparison(call)
                || isEnumSwitch(call)
                || isNullCheck(call)
                || isAssert(call)
                || isFailedSwitch(call)
                || resources.isSuppression(call)
                || resources.closesResource(call);
    }

    /** Returns the {@code new} that starts the concatenation which a call belongs to, or null. */
    @Nullable
    AbstractInsnNode concatenationOf(MethodInsnNode call) {
        AbstractInsnNode start = startOfChain(call);
        return concatenations.contains(start) ? start : null;
    }

    private static boolean isBoxing(MethodInsnNode call) {
        if (!call.name.equals("valueOf") && !call.name.endsWith("Value")) {
            return false;
        }
        String member = call.owner + "." + call.name + call.desc;
        return BOXING.matcher(member).matches() || UNBOXING.matcher(member).matches();
    }

    /** Up to Java 8, {@code a + b} is {@code new StringBuilder().append(a).append(b).toString()}. */
    private void findBuilderConcatenation(MethodInsnNode call) {
        AbstractInsnNode start = startOfChain(call);
        if (start != null && call.name.equals("toString")) {
            concatenations.add(start);
        } else if (start != null && call.desc.equals("(Ljava/lang/String;)V")) {
            // ECJ starts the builder with the first operand, as a string.
            addIfStringOf(method.producerOf(call, 0));
        }
    }

    /** Since Java 19, each operand that is an object is turned into a string before the concatenation. */
    private void findDynamicConcatenation(InvokeDynamicInsnNode concatenation) {
        if (concatenation.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory")) {
            for (int depth = 0; depth < Type.getArgumentCount(concatenation.desc); depth++) {
                addIfStringOf(method.producerOf(concatenation, depth));
            }
        }
    }

    private void addIfStringOf(@Nullable AbstractInsnNode producer) {
        if (producer instanceof MethodInsnNode && is((MethodInsnNode) producer, STRING, "valueOf")) {
            found.add(producer);
        }
    }

    /** Follows the targets of a chain of {@code append} calls back to the {@code new} of their builder. */
    private @Nullable AbstractInsnNode startOfChain(MethodInsnNode last) {
        if (!last.owner.equals("java/lang/StringBuilder") && !last.owner.equals("java/lang/StringBuffer")) {
            return null;
        }
        AbstractInsnNode at = method.producerOfTarget(last);
        while (at instanceof MethodInsnNode && is((MethodInsnNode) at, last.owner, "append")) {
            at = method.producerOfTarget((MethodInsnNode) at);
        }
        return at != null && at.getOpcode() == Opcodes.NEW ? at : null;
    }

    /** A for-each loop keeps its iterator in a slot with no name, and calls only {@code hasNext} and {@code next}, once each. */
    private void findForEach(MethodInsnNode call) {
        AbstractInsnNode store = method.neighbour(call, 1);
        if (!call.name.equals("iterator") || store == null || store.getOpcode() != Opcodes.ASTORE) {
            return;
        }
        List<AbstractInsnNode> uses = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (AbstractInsnNode later :
                method.instructions.subList(method.positionOf(store) + 1, method.instructions.size())) {
            if (later instanceof VarInsnNode && ((VarInsnNode) later).var == ((VarInsnNode) store).var) {
                AbstractInsnNode use = method.neighbour(later, 1);
                if (later.getOpcode() != Opcodes.ALOAD) {
                    break;
                } else if (method.variableLoadedBy(later) != null
                        || !(use instanceof MethodInsnNode)
                        || !names.add(((MethodInsnNode) use).name)) {
                    return;
                }
                uses.add(use);
            }
        }
        if (names.contains("hasNext") && Arrays.asList("hasNext", "next").containsAll(names)) {
            found.add(call);
            found.addAll(uses);
        }
    }

    /** A switch on a string keeps it in a slot, switches on its {@code hashCode}, and then compares it with each case. */
    private void findStringSwitch(MethodInsnNode call) {
        if (is(call, STRING, "hashCode") && isSwitch(method.neighbour(call, 1))) {
            // javac loads the string from that slot, and ECJ has just stored a copy there.
            AbstractInsnNode access = method.neighbour(call, -1);
            if (access instanceof VarInsnNode && method.variableLoadedBy(access) == null) {
                stringSwitchSlots.add(((VarInsnNode) access).var);
                found.add(call);
            }
        }
    }

    private boolean isStringSwitchComparison(MethodInsnNode call) {
        AbstractInsnNode load = is(call, STRING, "equals") ? method.producerOf(call, 1) : null;
        return load instanceof VarInsnNode
                && stringSwitchSlots.contains(((VarInsnNode) load).var)
                && method.variableLoadedBy(load) == null
                && method.producerOf(call, 0) instanceof LdcInsnNode;
    }

    /** A switch on an enum looks its {@code ordinal} up in a table of the compiler's, or switches on it directly. */
    private boolean isEnumSwitch(MethodInsnNode call) {
        AbstractInsnNode next = method.neighbour(call, 1);
        if (!call.name.equals("ordinal") || !call.desc.equals("()I") || next == null) {
            return false;
        }
        AbstractInsnNode table = next.getOpcode() == Opcodes.IALOAD ? method.producerOf(next, 1) : null;
        return isSwitch(next)
                || (table instanceof FieldInsnNode && ((FieldInsnNode) table).name.startsWith("$SwitchMap$"))
                || (table instanceof MethodInsnNode && ((MethodInsnNode) table).name.startsWith("$SWITCH_TABLE$"));
    }

    /** The target of a method reference or of {@code outer.new} is checked by a call on a duplicate, whose result is dropped. */
    private boolean isNullCheck(MethodInsnNode call) {
        boolean checks = (is(call, "java/util/Objects", "requireNonNull") && Type.getArgumentCount(call.desc) == 1)
                || (call.name.equals("getClass") && call.desc.equals("()Ljava/lang/Class;"));
        AbstractInsnNode next = method.neighbour(call, 1);
        if (!checks || next == null || next.getOpcode() != Opcodes.POP) {
            return false;
        }
        AbstractInsnNode operand = method.producerOf(call, 0);
        boolean isDuplicate = method.frameAt(call).getStackSize() > 1
                && method.operand(call, 0).equals(method.operand(call, 1));
        // Since Java 25 a constructor checks its outer instance, even if it does not keep it.
        boolean isOuterInstance = method.node.name.equals(MemberUse.CONSTRUCTOR)
                && operand instanceof VarInsnNode
                && TracedValue.awaitsConstructor(method.frameAt(call).getLocal(0))
                && method.variableLoadedBy(operand) == null;
        // A constant field is not read, but its target is still checked.
        AbstractInsnNode constant = method.neighbour(call, 2);
        boolean isConstantTarget = call.name.equals("getClass")
                || (constant != null
                        && constant.getOpcode() <= Opcodes.LDC
                        && method.lineOf(call) > 0
                        && method.lineOf(constant) == method.lineOf(call));
        return isDuplicate || isOuterInstance || isConstantTarget;
    }

    private boolean isAssert(MethodInsnNode call) {
        return hasAssert
                && (is(call, "java/lang/AssertionError", MemberUse.CONSTRUCTOR)
                        || call.name.equals("desiredAssertionStatus"));
    }

    /** A switch that must cover every case throws if a class has gained one since. */
    private static boolean isFailedSwitch(MethodInsnNode call) {
        return is(call, "java/lang/MatchException", MemberUse.CONSTRUCTOR)
                || is(call, "java/lang/IncompatibleClassChangeError", MemberUse.CONSTRUCTOR);
    }

    /** A record pattern calls the record's accessors under a handler that wraps their failure in a MatchException. */
    private void findRecordPattern(TryCatchBlockNode block) {
        int entry = method.positionOf(block.handler);
        List<AbstractInsnNode> handler =
                method.instructions.subList(entry, Math.min(entry + 5, method.instructions.size()));
        if (handler.stream()
                .anyMatch(instruction -> instruction instanceof TypeInsnNode
                        && ((TypeInsnNode) instruction).desc.equals("java/lang/MatchException"))) {
            found.addAll(handler);
            found.addAll(method.instructions.subList(method.positionOf(block.start), method.positionOf(block.end)));
        }
    }

    private static boolean isSwitch(@Nullable AbstractInsnNode instruction) {
        return instruction instanceof LookupSwitchInsnNode || instruction instanceof TableSwitchInsnNode;
    }

    private static boolean is(MethodInsnNode call, String owner, String name) {
        return call.name.equals(name) && call.owner.equals(owner);
    }
}
