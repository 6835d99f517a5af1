package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.GuardKind;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * The handlers and slots that a matched method has for each guard of its source: each try, try-with-resources and
 * synchronized statement. Code that is woven into a guard needs its handlers, and code that leaves it needs its slots.
 */
public final class Guards {
    private final MethodMatch match;
    private final Map<Guard, Map<Piece, List<Handler>>> handlers = new HashMap<>();

    /** The handlers that a tool has put around the whole body, such as that of after-throwing advice. */
    private final List<Handler> aroundWholeBody = new ArrayList<>();

    private @Nullable BitSet bypassed;

    public Guards(MethodMatch match) {
        this.match = match;
        List<Instruction> written = match.code.instructions.stream()
                .filter(instruction -> !instruction.isReturn()
                        && !instruction.usesTemporary()
                        && !instruction.isTransparent
                        && !instruction.isAdded
                        && !instruction.isRestored
                        && match.ownersOf(instruction).stream().allMatch(Piece::isWritten))
                .collect(Collectors.toList());
        for (Handler handler : match.code.handlers) {
            Piece piece = match.innermostOwnerOf(Code.entryOf(handler));
            Guard guard = piece.serves;
            if (guard == null
                    && (Code.entryOf(handler).isAdded ? !handler.coversOnlyAddedCode() : !isOnOneCall(handler))
                    && written.stream().allMatch(instruction -> handler.distanceTo(instruction.index) == 0)) {
                aroundWholeBody.add(handler);
            } else if (guard != null
                    && piece.kind != PieceKind.CLOSE
                    && (piece.kind != PieceKind.CLOSE_HANDLER || coversBody(handler, guard))) {
                handlers.computeIfAbsent(guard, key -> new LinkedHashMap<>())
                        .computeIfAbsent(piece, key -> new ArrayList<>())
                        .add(handler);
            }
        }
    }

    /** Returns the handlers that a statement within a guard would have, if it were compiled next to an edge. */
    public List<Handler> around(@Nullable Guard innermost, Edge near) {
        List<Handler> around = new ArrayList<>();
        for (Guard guard = innermost; guard != null; guard = guard.outside.guard) {
            around.addAll(of(guard, near));
        }
        around.addAll(aroundWholeBody);
        return around;
    }

    /**
     * Returns a guard's own handlers. A statement within a finally block is compiled once for each copy of the block;
     * the copy nearest to the edge is meant then.
     */
    public List<Handler> of(Guard guard, Edge near) {
        List<Handler> own = new ArrayList<>();
        for (List<Handler> copies :
                handlers.getOrDefault(guard, Collections.emptyMap()).values()) {
            int nearest = copies.stream()
                    .mapToInt(handler -> distance(handler, near))
                    .min()
                    .getAsInt();
            Handler first = copies.stream()
                    .filter(handler -> distance(handler, near) == nearest)
                    .findFirst()
                    .get();
            boolean single = guard.outside.copy == null;
            copies.stream()
                    .filter(handler -> single
                            || handler.entry == first.entry
                            || (guard.kind == GuardKind.RESOURCES && overlap(handler, first)))
                    .forEach(own::add);
        }
        return own;
    }

    /** Returns whether the compiler kept every handler that an exception within a guard would need. */
    public boolean isComplete(Guard guard) {
        return handlers.getOrDefault(guard, Collections.emptyMap()).size() >= Math.max(1, guard.catches)
                || (guard.kind == GuardKind.FINALLY && isEmpty(guard));
    }

    /**
     * Returns whether a {@code finally} block does nothing. One that holds only a {@code break} has no code either,
     * but is not empty, since it discards the exception.
     */
    public boolean isEmpty(Guard guard) {
        return match.routine.pieces.stream()
                .filter(piece -> piece.kind == PieceKind.SAVE && piece.serves == guard)
                .flatMap(save ->
                        new Reach(Objects.requireNonNull(save.next), piece -> Collections.emptyList()).pieces.stream())
                .allMatch(first -> first.kind == PieceKind.RETHROW && first.serves == guard);
    }

    /** Returns the gaps of the {@code finally} blocks that an exception can pass by, as their handlers were left out. */
    public BitSet bypassedByExceptions() {
        if (bypassed == null) {
            bypassed = findBypassed();
        }
        return bypassed;
    }

    /**
     * Returns the {@code finally} blocks that the compiler gave no handler, though an exception can arise in their
     * {@code try}: from its code, or, if the block is empty, from an injection.
     */
    List<Guard> bypassed() {
        return match.routine.pieces.stream()
                .filter(piece -> piece.kind == PieceKind.SAVE)
                .map(save -> Objects.requireNonNull(save.serves))
                .filter(guard -> !handlers.containsKey(guard)
                        && match.code.instructions.stream()
                                .anyMatch(instruction -> !instruction.isReturn()
                                        && isWithin(instruction, guard)
                                        && ((instruction.mayThrow() && !instruction.isRestored) || isEmpty(guard))))
                .collect(Collectors.toList());
    }

    private BitSet findBypassed() {
        BitSet gaps = new BitSet();
        for (Guard guard : bypassed()) {
            match.routine.gaps.stream()
                    .filter(step -> step.setting.isWithin(Objects.requireNonNull(guard.exceptionalCopy)))
                    .forEach(step -> gaps.set(step.gap));
        }
        return gaps;
    }

    /** Returns the slots of a guard's lock or resources, in the order of opening; null if one is not in a slot. */
    public @Nullable List<Integer> slotsOf(Guard guard, Edge near, Map<Local, Integer> held) {
        List<Integer> slots = new ArrayList<>();
        for (int i = 0; i < guard.openers.size(); i++) {
            Local local = guard.kind == GuardKind.RESOURCES ? guard.resources.get(i) : null;
            Piece opener = guard.openers.get(i);
            Integer slot = local != null && opener.assigns == local ? held.get(local) : null;
            slot = slot != null ? slot : lastStore(opener, near);
            slot = slot != null || local == null ? slot : held.get(local);
            if (slot == null) {
                return null;
            }
            slots.add(slot);
        }
        return slots;
    }

    private @Nullable Integer lastStore(Piece opener, Edge near) {
        int limit = near.from == null ? 0 : near.from.index;
        for (int i = limit; i >= 0; i--) {
            Instruction store = match.code.instructions.get(i);
            // The opener may also store a null, into the compiler's slot for the first exception.
            boolean isNull = store.previous != null && store.previous.opcode == Opcodes.ACONST_NULL;
            if (store.opcode == Opcodes.ASTORE
                    && !isNull
                    && !store.isAdded
                    && match.ownersOf(store).stream().anyMatch(piece -> piece.content == opener.content)) {
                return store.slot();
            }
        }
        return null;
    }

    private static boolean isOnOneCall(Handler handler) {
        boolean sneakyThrows = handler.entry.name().equals("$ex") || handler.entry.opcode == Opcodes.ATHROW;
        return !sneakyThrows && handler.endsWithCall();
    }

    private boolean coversBody(Handler handler, Guard guard) {
        return handler.covered.stream().anyMatch(instruction -> isWithin(instruction, guard));
    }

    boolean isWithin(Instruction instruction, Guard guard) {
        return match.ownersOf(instruction).stream().anyMatch(piece -> piece.setting.isWithin(guard));
    }

    private static boolean overlap(Handler first, Handler second) {
        return first.distanceTo(second.covered.get(0).index) == 0 || second.distanceTo(first.covered.get(0).index) == 0;
    }

    private static int distance(Handler handler, Edge edge) {
        return Math.min(handler.distanceTo(edge.to.index), handler.distanceTo(edge.from == null ? 0 : edge.from.index));
    }
}
