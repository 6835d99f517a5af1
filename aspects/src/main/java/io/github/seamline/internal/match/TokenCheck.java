package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Content;
import io.github.seamline.internal.flow.RequiredToken;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Compares the literals and operators in the text of one piece with the constants and opcodes in its code. */
final class TokenCheck {
    /** A float holds a written number only to this precision. */
    private static final double ROUNDING = 1e-7;

    /** The operators of the opcodes from IADD to DNEG, each of which exists for four types. */
    private static final String[] ARITHMETIC = {"+", "-", "*", "/", "%", "-x"};

    /** The operators of the opcodes from ISHL to LXOR, each of which exists for two. */
    private static final String[] BITWISE = {"<<", ">>", ">>>", "&", "|", "^"};

    private final Content content;
    private final List<Instruction> code;
    private final Set<String> read = new HashSet<>();
    private final Set<Double> numbers = new HashSet<>();
    private final Set<String> strings = new HashSet<>();
    private boolean concatenates;

    TokenCheck(Content content, List<Instruction> code) {
        this.content = content;
        this.code = code;
        code.forEach(this::note);
    }

    /** Returns whether a number of the source can have been compiled to a constant. */
    static boolean isSameNumber(double written, double compiled) {
        return written == compiled
                || (float) written == compiled
                || (compiled != Math.rint(compiled) && Math.abs(written - compiled) <= ROUNDING * Math.abs(written));
    }

    /** Describes the first literal or operator that the code should have and has not, or returns null. */
    @Nullable
    String firstMissing() {
        for (RequiredToken literal : content.literals) {
            if (read.containsAll(literal.onlyIfRead) && !has(literal)) {
                return literal.value instanceof String
                        ? "the string \"" + literal.value + "\""
                        : "the value " + literal.value.toString().replaceFirst("\\.0$", "");
            }
        }
        int at = 0;
        for (RequiredToken operator : content.operators) {
            if (read.containsAll(operator.onlyIfRead) && !(concatenates && operator.value.equals("+"))) {
                while (at < code.size() && !applies(code.get(at), operator)) {
                    at++;
                }
                if (at++ == code.size()) {
                    return describe(operator.value.toString());
                }
            }
        }
        return null;
    }

    /** Describes the first operator that some instructions apply and the text has not, or returns null. */
    @Nullable
    String firstSurplus(List<Instruction> instructions) {
        Set<String> written = content.possibleOperators;
        for (Instruction instruction : instructions) {
            String operator = operatorOf(instruction);
            // Compilers use exclusive or for ~ and for booleans, and negate comparisons at will.
            boolean isOrder = operator.equals("<") || operator.equals(">");
            boolean explained = isOrder
                    ? !Collections.disjoint(written, Arrays.asList("<", "<=", ">", ">="))
                    : operator.isEmpty() || operator.equals("^") || written.contains(operator);
            if (!explained) {
                return isOrder ? "a comparison by < or >" : describe(operator);
            }
        }
        return null;
    }

    private static String describe(String operator) {
        return "the operator " + operator.replace("x", "");
    }

    private void note(Instruction instruction) {
        if (instruction.isLoad() || instruction.opcode == Opcodes.GETFIELD || instruction.opcode == Opcodes.GETSTATIC) {
            read.add(instruction.name());
        }
        Object constant = instruction.constant();
        if (constant instanceof Number) {
            numbers.add(((Number) constant).doubleValue());
        } else if (constant instanceof String) {
            strings.add((String) constant);
        }
        if (instruction.opcode == Opcodes.IINC && constant != null) {
            numbers.add(-((Number) constant).doubleValue());
        } else if (comparesWithZero(instruction)) {
            numbers.add(0.0);
        } else if (instruction.node instanceof InvokeDynamicInsnNode
                && ((InvokeDynamicInsnNode) instruction.node).name.startsWith("makeConcat")) {
            concatenates = true;
            Arrays.stream(((InvokeDynamicInsnNode) instruction.node).bsmArgs)
                    .forEach(part -> strings.add(part.toString()));
        } else if (instruction.node instanceof MethodInsnNode) {
            String owner = ((MethodInsnNode) instruction.node).owner;
            concatenates |= owner.startsWith("java/lang/StringBu")
                    || (owner.equals("java/lang/String")
                            && (instruction.calls("valueOf") || instruction.calls("concat")));
        }
    }

    private boolean has(RequiredToken literal) {
        if (literal.value instanceof String) {
            String text = (String) literal.value;
            return strings.contains(text)
                    || (literal.mayBeMerged
                            && (text.isEmpty() || strings.stream().anyMatch(whole -> whole.contains(text))));
        }
        double number = (Double) literal.value;
        return (literal.mayBeMerged && concatenates)
                || numbers.contains(number)
                || numbers.stream().anyMatch(constant -> isSameNumber(number, constant));
    }

    private static boolean applies(Instruction instruction, RequiredToken token) {
        String written = token.value.toString();
        if (instruction.opcode == Opcodes.IINC) {
            boolean adds = ((IincInsnNode) instruction.node).incr >= 0;
            return written.equals(adds ? "+" : "-") || (token.mayBeMerged && written.equals(adds ? "-" : "+"));
        }
        String operator = operatorOf(instruction);
        if (operator.equals("<") || operator.equals(">")) {
            boolean straight = written.equals(operator) || written.equals(operator.equals("<") ? ">=" : "<=");
            boolean mirrored = written.equals(operator.equals("<") ? ">" : "<") || written.equals(operator + "=");
            // ECJ turns 0 < n into n > 0.
            return straight || (mirrored && token.mayBeMerged && comparesWithZero(instruction));
        }
        return operator.equals(written.equals("~x") ? "^" : written);
    }

    /** Returns the operator that an instruction applies, or "". A comparison and its negation count as the same. */
    private static String operatorOf(Instruction instruction) {
        int opcode = instruction.opcode;
        if (opcode >= Opcodes.IADD && opcode <= Opcodes.DNEG) {
            return ARITHMETIC[(opcode - Opcodes.IADD) / 4];
        } else if (opcode >= Opcodes.ISHL && opcode <= Opcodes.LXOR) {
            return BITWISE[(opcode - Opcodes.ISHL) / 2];
        } else if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ICMPLE) {
            // Both groups of jumps come in the order ==, !=, <, >=, >, <=.
            int pair = (opcode - Opcodes.IFEQ) % 6 / 2;
            return pair == 0 ? "" : pair == 1 ? "<" : ">";
        }
        return "";
    }

    private static boolean comparesWithZero(Instruction instruction) {
        Instruction operand = instruction.previous;
        return instruction.opcode >= Opcodes.IFEQ
                && instruction.opcode <= Opcodes.IFLE
                && (operand == null || operand.opcode < Opcodes.LCMP || operand.opcode > Opcodes.DCMPG);
    }
}
