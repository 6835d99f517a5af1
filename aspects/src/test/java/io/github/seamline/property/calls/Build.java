package io.github.seamline.property.calls;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import java.util.List;

/**
 * One of the ways in which a program is built. Seeds take turns through them.
 *
 * @param debug whether the class files have lines and the names of locals
 * @param source whether Seamline can find the source
 */
record Build(Compiler compiler, boolean debug, boolean source) {
    private static final List<Compiler> COMPILERS =
            List.of(Compiler.JAVAC, Compiler.JAVAC_8, Compiler.OLD_JAVAC, Compiler.ECJ);

    static Build of(long seed) {
        Compiler compiler = System.getProperty("calls.compiler") == null
                ? COMPILERS.get((int) (seed & 3))
                : Compiler.fromProperty("calls.compiler");
        return new Build(compiler, (seed & 4) == 0, (seed & 8) == 0);
    }

    Project compile(List<Sample> samples) {
        Project project = Library.writeTo(Project.create("calls"));
        samples.forEach(sample -> project.source(sample.name() + ".java", sample.source()));
        project.compile(compiler, debug ? "-g" : "-g:none");
        return source ? project : project.deleteSources();
    }

    @Override
    public String toString() {
        return compiler + (debug ? " -g" : " -g:none") + (source ? "" : ", no source");
    }
}
