package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Cases;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Which source variable each slot holds, on every edge of a matched method. */
public final class LocalFlow {
    /** The descriptor of each primitive type, by its keyword. */
    private static final Map<String, String> PRIMITIVES = Stream.of("Z", "B", "C", "S", "I", "J", "F", "D")
            .collect(Collectors.toMap(descriptor -> Type.getType(descriptor).getClassName(), descriptor -> descriptor));

    private final MethodMatch match;
    private final Map<Instruction, Local> accessed = new HashMap<>();
    private final Map<Local, String> descriptors = new HashMap<>();
    private final Set<Local> computed = new HashSet<>();
    private final Map<Instruction, @Nullable Local[]> before = new HashMap<>();
    private final @Nullable Local[] atEntry;

    public LocalFlow(MethodMatch match) {
        this.match = match;
        MethodNode method = match.code.method;
        atEntry = new Local[method.maxLocals];
        int parameterSlots = (Type.getArgumentsAndReturnSizes(method.desc) >> 2)
                - ((method.access & Opcodes.ACC_STATIC) == 0 ? 0 : 1);
        for (int slot = 0; slot < parameterSlots; slot++) {
            LocalVariableNode variable = parameterAt(match.compiled, slot).orElse(null);
            Local local = variable == null ? null : match.routine.scope.find(variable.name);
            if (variable != null && local != null) {
                atEntry[slot] = local;
                descriptors.put(local, variable.desc);
            }
        }
        match.code.instructions.stream()
                .filter(instruction -> instruction.slot() >= 0 && !instruction.isTransparent)
                .forEach(this::resolve);
        accessed.forEach((instruction, local) -> {
            if (instruction.isStore() && !descriptors.containsKey(local)) {
                inferDescriptor(local, instruction).ifPresent(descriptor -> descriptors.put(local, descriptor));
            }
        });
        propagate();
    }

    static Optional<LocalVariableNode> parameterAt(MethodNode method, int slot) {
        return method.localVariables.stream()
                .filter(variable -> variable.index == slot)
                .min(Comparator.comparingInt(variable -> method.instructions.indexOf(variable.start)));
    }

    /** Returns the slot of each variable that is assigned on every way to the end of an edge. */
    public Map<Local, Integer> on(Edge edge) {
        return slots(edge.from == null ? atEntry : after(edge.from));
    }

    /** Returns the slot of each variable that is assigned on every way to an instruction. */
    public Map<Local, Integer> at(Instruction instruction) {
        return slots(Objects.requireNonNull(before.get(instruction)));
    }

    /** Returns the variable that an instruction reads or writes, or null. */
    public @Nullable Local accessedBy(Instruction instruction) {
        return accessed.get(instruction);
    }

    /** Returns null for a variable that the class file has no trace of. */
    public @Nullable String descriptorOf(Local local) {
        return descriptors.get(local);
    }

    /** Returns whether a variable is a compile-time constant. */
    public boolean isConstant(Local local) {
        return local.constant != null && !computed.contains(local);
    }

    private static Map<Local, Integer> slots(@Nullable Local[] state) {
        Map<Local, Integer> slots = new HashMap<>();
        for (int slot = 0; slot < state.length; slot++) {
            Local local = state[slot];
            if (local != null) {
                slots.put(local, slot);
            }
        }
        return slots;
    }

    private void resolve(Instruction access) {
        Set<@Nullable Local> found = new HashSet<>();
        for (Piece piece : match.ownersOf(access)) {
            found.add(
                    access.variable != null
                            ? named(piece, access.variable.name, access.line)
                            : isLastStore(access, piece) ? piece.assigns : null);
        }
        Local local = found.size() == 1 ? found.iterator().next() : null;
        if (local != null) {
            accessed.put(access, local);
            if (access.variable != null) {
                descriptors.put(local, access.variable.desc);
            }
            Instruction value = access.previous;
            if (local.constant != null
                    && access.isStore()
                    && (value == null
                            || !value.isConstant()
                            || match.code.edges.stream().anyMatch(edge -> edge.to == access && edge.from != value))) {
                computed.add(local);
            }
        }
    }

    private static @Nullable Local named(Piece piece, String name, int line) {
        List<Local> bindings = new ArrayList<>();
        List<Local> onLine = new ArrayList<>();
        for (Cases cases : piece.switches) {
            for (Cases.CaseEntry entry : cases.entries) {
                entry.bindings.stream()
                        .filter(binding -> binding.name.equals(name))
                        .forEach(entry.lines.contains(line) ? onLine::add : bindings::add);
            }
        }
        // The cases of one switch often bind the same name.
        List<Local> found = onLine.isEmpty() ? bindings : onLine;
        return found.isEmpty() ? piece.setting.scope.find(name) : found.size() == 1 ? found.get(0) : null;
    }

    /**
     * Returns whether a store ends a piece. A variable that is assigned by the last statement of its block is missing
     * from the debug information, and is known only as the one that this piece assigns.
     */
    private boolean isLastStore(Instruction access, Piece piece) {
        boolean opensResource = piece.serves != null && piece.isWritten();
        return access.isStore()
                && !opensResource
                && !access.isAdded
                && access.edges.stream()
                        .allMatch(edge ->
                                !edge.gaps.isEmpty() || !match.ownersOf(edge.to).contains(piece));
    }

    private static Optional<String> inferDescriptor(Local local, Instruction store) {
        if (store.opcode == Opcodes.ASTORE) {
            return Optional.of(local.type.equals("String") ? "Ljava/lang/String;" : "Ljava/lang/Object;");
        }
        if (store.opcode != Opcodes.ISTORE || PRIMITIVES.containsKey(local.type)) {
            return Optional.of(PRIMITIVES.getOrDefault(
                    local.type, "IJFD".substring(store.opcode - Opcodes.ISTORE).substring(0, 1)));
        }
        // After 'var', an int, a boolean and a char look alike unless a declaration gives the type.
        AbstractInsnNode value = store.previous == null ? null : store.previous.node;
        if (value instanceof MethodInsnNode) {
            return Optional.of(Type.getReturnType(((MethodInsnNode) value).desc).getDescriptor());
        }
        return value instanceof FieldInsnNode
                ? Optional.of(((FieldInsnNode) value).desc)
                : Optional.ofNullable(PRIMITIVES.get(local.evidentType));
    }

    private void propagate() {
        List<Handler> withoutCode = match.code.handlers.stream()
                .filter(handler -> handler.coversNothing)
                .collect(Collectors.toList());
        Set<Instruction> open = new LinkedHashSet<>();
        merge(match.code.instructions.get(0), atEntry, open);
        while (!open.isEmpty()) {
            Instruction instruction = open.iterator().next();
            open.remove(instruction);
            @Nullable Local[] after = after(instruction);
            for (Handler handler : instruction.handlers) {
                merge(handler.entry, Objects.requireNonNull(before.get(instruction)), open);
            }
            for (Handler handler : withoutCode) {
                if (handler.covered.get(0) == instruction) {
                    merge(handler.entry, Objects.requireNonNull(before.get(instruction)), open);
                }
            }
            if (instruction.next != null) {
                merge(instruction.next, after, open);
            }
            instruction.targets.forEach(target -> merge(target, after, open));
        }
    }

    private @Nullable Local[] after(Instruction instruction) {
        @Nullable Local[] state = Objects.requireNonNull(before.get(instruction));
        if (!instruction.isStore()) {
            return state;
        }
        Local stored = accessed.get(instruction);
        int slot = instruction.slot();
        @Nullable Local[] after = state.clone();
        for (int other = 0; other < after.length; other++) {
            Local held = after[other];
            boolean overlaps = (other == slot + 1
                            && (instruction.opcode == Opcodes.LSTORE || instruction.opcode == Opcodes.DSTORE))
                    || (other == slot - 1
                            && held != null
                            && Type.getType(descriptors.getOrDefault(held, "I")).getSize() == 2);
            after[other] = held == stored || overlaps ? null : held;
        }
        after[slot] = stored;
        return after;
    }

    private void merge(Instruction target, @Nullable Local[] state, Set<Instruction> open) {
        @Nullable Local[] known = before.get(target);
        @Nullable Local[] merged = known == null ? state : known;
        for (int slot = 0; known != null && known != state && slot < known.length; slot++) {
            if (known[slot] != null && known[slot] != state[slot]) {
                merged = merged == known ? known.clone() : merged;
                merged[slot] = null;
            }
        }
        if (merged != known) {
            before.put(target, merged);
            open.add(target);
        }
    }
}
