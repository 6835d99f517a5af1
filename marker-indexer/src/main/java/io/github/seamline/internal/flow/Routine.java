package io.github.seamline.internal.flow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The flow of all the source that one JVM method is made from. A constructor's includes the initialisers. */
public final class Routine {
    /** The JVM name; {@code lambda} for a lambda. */
    public final String name;

    /** The index of its own body in the outline. */
    public final int body;

    /** The lines of its declaration. */
    public final Lines lines;

    public final List<Local> parameters;

    /** The parameters, and for a lambda the locals around it. */
    public final LocalScope scope;

    public final Link entry = new Link();
    public final List<Piece> pieces = new ArrayList<>();
    public final List<GapStep> gaps = new ArrayList<>();

    /** The loops that a skip can lead on to their next pass, even if the compiler made no way there. */
    public final List<LoopRepeat> loops = new ArrayList<>();

    /** The lambdas directly within it. */
    public final Set<Routine> lambdas = new LinkedHashSet<>();

    /** The locals in scope at its closing brace. */
    public LocalScope outermost;

    /** Where it starts in the source's code. */
    public int offset;

    /** For a lambda, the offset of the outermost expression around it. Lambdas of one expression share it. */
    public int expression;

    /**
     * Whether a lambda is compiled once and in source order. That is not so in an initialiser, in a loop's header or in
     * a {@code finally} block, whose code a compiler may move or repeat.
     */
    public boolean isInSourceOrder = true;

    /** Whether it is static code, or a lambda in static code. */
    public boolean isStatic;

    /** Whether the compiler, not the programmer, declares it. */
    public boolean isImplicit;

    public Routine(String name, int body, Lines lines, List<Local> parameters, LocalScope scope) {
        this.name = name;
        this.body = body;
        this.lines = lines;
        this.parameters = parameters;
        this.scope = scope;
        this.outermost = scope;
    }
}
