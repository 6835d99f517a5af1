package io.github.seamline.internal.flow;

import io.github.seamline.internal.index.Outline;
import io.github.seamline.internal.source.SourceText;
import java.util.ArrayList;
import java.util.List;

/** Everything that the indexer knows of one source file. */
public final class SourceModel {
    public final SourceText text;
    public final Outline outline;
    public final List<SourceType> types = new ArrayList<>();

    /** Every routine, lambdas too. */
    public final List<Routine> routines = new ArrayList<>();

    /** The imports of types, such as {@code a.B} and {@code a.*}. */
    public final List<String> imports = new ArrayList<>();

    public final List<String> staticImports = new ArrayList<>();

    public SourceModel(SourceText text, Outline outline) {
        this.text = text;
        this.outline = outline;
    }
}
