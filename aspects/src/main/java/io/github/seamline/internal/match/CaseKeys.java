package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Cases;
import io.github.seamline.internal.flow.ConstantExpression;
import io.github.seamline.internal.flow.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Works out which case of a switch an edge selects. That matters where several cases lead to the same instruction:
 *
 * <pre>{@code
 * case GOLD:       // a label here is reached for GOLD only
 * case SILVER:     // a label here is reached for both
 *     discount();
 * }</pre>
 *
 * The class file has only numbers as keys. They are traced back to enum constants or strings through the tables that the
 * compiler made, and then compared with the constants of the source.
 */
final class CaseKeys {
    final Function<String, @Nullable Object> constants;

    final ClassFiles classes;
    private final Map<Instruction, List<Integer>> keys = new HashMap<>();
    private final Map<Instruction, Map<Integer, Object>> meanings = new HashMap<>();
    private final Map<List<Object>, Map<Object, List<Step>>> tables = new HashMap<>();

    /** In a table, the key of the cases whose values are not known. */
    private final Object unknown = new Object();

    CaseKeys(ClassFiles classes, Function<String, @Nullable Object> constants) {
        this.classes = classes;
        this.constants = constants;
    }

    /** Adds the cases that an edge can select. */
    void addTargets(Code code, Cases cases, Instruction from, Edge edge, List<Step> steps) {
        if (cases.hasPatterns()) {
            PatternCases.addTargets(cases, from, edge, steps);
            return;
        }
        Object value = null;
        if (from.isSwitch() && edge.branch > 0) {
            value = meanings.computeIfAbsent(from, choice -> meaningOf(code, choice))
                    .get(keys.computeIfAbsent(from, CaseKeys::keysOf).get(edge.branch - 1));
            if (value == null && from.targets.get(edge.branch) != from.targets.get(0)) {
                cases.entries.forEach(entry -> steps.add(entry.target));
                return;
            }
            value = value == null ? unknown : value;
        } else if (from.isBranch() && (from.opcode == Opcodes.IFNE) == (edge.branch == 0)) {
            value = comparedString(from);
        } else if (!from.isSwitch() && !from.isBranch() && !from.isPop() && !from.isStore()) {
            return;
        }
        if (value != null) {
            Map<Object, List<Step>> table = tableOf(cases, from, value);
            if (value != unknown && table.containsKey(value)) {
                steps.addAll(table.get(value));
                return;
            }
            steps.addAll(table.getOrDefault(unknown, Collections.emptyList()));
        } else if (from.opcode == Opcodes.IFNULL || from.opcode == Opcodes.IFNONNULL) {
            cases.entries.stream().filter(entry -> entry.isNull).forEach(entry -> steps.add(entry.target));
        }
        if (cases.otherwise != null) {
            steps.add(cases.otherwise);
        }
    }

    /**
     * Returns the cases by their values. A value that cannot be worked out, or that the compiled switch lacks, is
     * unknown.
     */
    private Map<Object, List<Step>> tableOf(Cases cases, Instruction from, Object sample) {
        return tables.computeIfAbsent(Arrays.asList(cases, from.isSwitch() ? from : cases, sample.getClass()), key -> {
            Set<Object> present = from.isSwitch()
                    ? new HashSet<>(Objects.requireNonNull(meanings.get(from)).values())
                    : null;
            Map<Object, List<Step>> table = new HashMap<>();
            for (Cases.CaseEntry entry : cases.entries) {
                for (ConstantExpression constant : entry.constants) {
                    Object value = sample instanceof EnumConstant
                            ? new EnumConstant(String.valueOf(constant.simpleName()))
                            : constant.value(constants);
                    boolean known = value != null && (present == null || present.contains(value));
                    table.computeIfAbsent(known ? value : unknown, v -> new ArrayList<>())
                            .add(entry.target);
                }
                if (entry.isNull) {
                    table.computeIfAbsent(unknown, v -> new ArrayList<>()).add(entry.target);
                }
            }
            return table;
        });
    }

    /** Returns what each key of a switch stands for: a number, a string or an enum constant. */
    private Map<Integer, Object> meaningOf(Code code, Instruction choice) {
        Instruction operand = choice.previous;
        Map<Integer, Object> meaning = new HashMap<>();
        if (operand != null
                && operand.opcode == Opcodes.IALOAD
                && operand.previous != null
                && operand.previous.calls("ordinal")) {
            readEnumTable(code, operand, meaning);
        } else if (operand != null && operand.calls("ordinal")) {
            // The source may switch on the ordinal itself; its numbers are then unknown values, which is safe.
            readOrdinals(((MethodInsnNode) operand.node).owner, meaning);
        } else if (operand != null && operand.opcode == Opcodes.ILOAD && operand.usesTemporary()) {
            readStringPositions(operand, meaning);
        } else if (operand == null || operand.opcode != Opcodes.INVOKEDYNAMIC) {
            keysOf(choice).forEach(key -> meaning.put(key, key));
        }
        return meaning;
    }

    /** Both compilers fill an array, in a method of their own, with {@code table[E.NAME.ordinal()] = key}. */
    private void readEnumTable(Code code, Instruction load, Map<Integer, Object> meaning) {
        int depth = load.stack.length - 2;
        AbstractInsnNode source = null;
        // The selector may hold jumps, so this goes by the order of the code and not by its flow.
        for (int index = load.index; index >= 0 && source == null; index--) {
            Instruction at = code.instructions.get(index);
            source = at.stack.length == depth ? at.node : null;
        }
        boolean field = source instanceof FieldInsnNode;
        if (source == null || (!field && !(source instanceof MethodInsnNode))) {
            return;
        }
        String name = field ? ((FieldInsnNode) source).name : ((MethodInsnNode) source).name;
        ClassNode holder = classes.read(field ? ((FieldInsnNode) source).owner : ((MethodInsnNode) source).owner);
        for (MethodNode method :
                holder == null || !name.startsWith("$S") ? Collections.<MethodNode>emptyList() : holder.methods) {
            String table = field ? "" : method.name;
            String constant = "";
            for (AbstractInsnNode node : method.instructions) {
                if (node.getOpcode() == Opcodes.GETSTATIC) {
                    table = ((FieldInsnNode) node).name.startsWith("$SwitchMap$") ? ((FieldInsnNode) node).name : table;
                    constant = ((FieldInsnNode) node).name;
                }
                Object key = node.getOpcode() == Opcodes.IASTORE && table.equals(name)
                        ? new Instruction(0, node.getPrevious()).constant()
                        : null;
                if (key instanceof Integer) {
                    meaning.put((Integer) key, new EnumConstant(constant));
                }
            }
        }
    }

    private void readOrdinals(String enumType, Map<Integer, Object> meaning) {
        ClassNode type = classes.read(enumType);
        for (FieldNode field : type == null ? Collections.<FieldNode>emptyList() : type.fields) {
            if ((field.access & Opcodes.ACC_ENUM) != 0) {
                meaning.put(meaning.size(), new EnumConstant(field.name));
            }
        }
    }

    /** javac first turns a string into a position, with {@code if (s.equals("a")) position = 0}. */
    private static void readStringPositions(Instruction load, Map<Integer, Object> meaning) {
        for (AbstractInsnNode node = load.node;
                node != null && !(node instanceof TableSwitchInsnNode || node instanceof LookupSwitchInsnNode);
                node = node.getPrevious()) {
            Object position = node.getOpcode() == Opcodes.ISTORE && ((VarInsnNode) node).var == load.slot()
                    ? new Instruction(0, node.getPrevious()).constant()
                    : null;
            AbstractInsnNode text = node;
            while (position != null
                    && text != null
                    && !(text instanceof LdcInsnNode && ((LdcInsnNode) text).cst instanceof String)) {
                text = text.getPrevious();
            }
            if (position instanceof Integer && text != null) {
                meaning.put((Integer) position, ((LdcInsnNode) text).cst);
            }
        }
    }

    /** ECJ jumps to a string's case straight from {@code equals}. */
    private static @Nullable Object comparedString(Instruction branch) {
        Instruction call = branch.previous;
        return call != null && call.calls("equals") && call.previous != null ? call.previous.constant() : null;
    }

    static List<Integer> keysOf(Instruction choice) {
        if (choice.node instanceof LookupSwitchInsnNode) {
            return ((LookupSwitchInsnNode) choice.node).keys;
        }
        TableSwitchInsnNode table = (TableSwitchInsnNode) choice.node;
        return IntStream.rangeClosed(table.min, table.max).boxed().collect(Collectors.toList());
    }

    /** An enum constant's name, as a value that no string equals. */
    private static final class EnumConstant {
        private final String name;

        EnumConstant(String name) {
            this.name = name;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof EnumConstant && ((EnumConstant) other).name.equals(name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }
}
