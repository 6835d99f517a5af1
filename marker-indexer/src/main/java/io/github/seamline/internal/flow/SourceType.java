package io.github.seamline.internal.flow;

import io.github.seamline.internal.index.Body;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A class of any kind, anonymous ones too, and its routines other than lambdas. */
public final class SourceType {
    /** Its binary name without the package, as in {@link Body#type}. */
    public final String name;

    /** Its name for people. */
    public final String title;

    public final Lines lines;

    /** The names of the locals in scope around it, then around each class further out. */
    public final List<Set<String>> enclosingLocals;

    public final List<Routine> routines = new ArrayList<>();

    /** The values of the final fields whose initialisers are made of literals alone, as numbers or strings. */
    public final Map<String, Object> constants = new LinkedHashMap<>();

    public SourceType(String name, String title, Lines lines, List<Set<String>> enclosingLocals) {
        this.name = name;
        this.title = title;
        this.lines = lines;
        this.enclosingLocals = enclosingLocals;
    }
}
