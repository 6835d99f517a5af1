package io.github.seamline.internal.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the text of a piece says about the code that a compiler makes of it. */
public final class Content {
    /** Every identifier in its text. */
    public final Set<String> names = new HashSet<>();

    /** The locals that it assigns or increments. */
    public final List<String> assigned = new ArrayList<>(0);

    /** The methods that it calls whenever it runs. */
    public final List<String> calls = new ArrayList<>();

    /** The methods that it may call. */
    public final List<String> possibleCalls = new ArrayList<>();

    /** The numbers, without sign, and the strings that must stand in its code as they are. */
    public final List<Object> literals = new ArrayList<>();

    /** Whether it does something, whenever it runs, that no compiler may leave out. */
    public boolean hasEffect;

    /** Whether its code may branch within itself. */
    public boolean branches;

    /** Whether it creates an object or a lambda, which may load locals that it does not name. */
    public boolean captures;

    /** Whether its code may go on after a store or a call has emptied the operand stack. */
    public boolean hasParts;

    public boolean hasMethodReference;
}
