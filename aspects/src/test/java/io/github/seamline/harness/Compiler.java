package io.github.seamline.harness;

import io.github.seamline.harness.Jdk.Outcome;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntBiFunction;
import java.util.spi.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The compilers whose output Seamline must understand. */
public enum Compiler {
    /** The javac of the JDK that runs the tests, for that JDK. */
    JAVAC,
    /** The same javac with {@code --release 8}. */
    JAVAC_8,
    /** The javac of JDK 8, which built most old jars. Its code for try-with-resources is not that of later ones. */
    OLD_JAVAC,
    /** Eclipse's compiler. It keeps unused locals, as it does in the IDE. */
    ECJ,
    /** The javac of JDK 25, for the JDK that runs the tests. The test is skipped if none is installed. */
    JAVAC_25;

    private static final int RUNNING = Runtime.version().feature();

    /** Returns the compiler that a system property names, in either case, or javac. */
    public static Compiler fromProperty(String name) {
        return valueOf(System.getProperty(name, "javac").toUpperCase(Locale.ROOT));
    }

    /** Returns those that differ from each other on the running JDK. */
    public static List<Compiler> distinct() {
        return RUNNING == 25 ? List.of(JAVAC, JAVAC_8, OLD_JAVAC, ECJ) : List.of(values());
    }

    /** Returns the version of the language that it accepts. */
    public int release() {
        return this == JAVAC_8 || this == OLD_JAVAC ? 8 : RUNNING;
    }

    Outcome run(Path folder, List<String> options) {
        List<String> arguments = new ArrayList<>(List.of("-nowarn", "-proc:none"));
        arguments.addAll(this == ECJ ? List.of("-" + release(), "-preserveAllLocals") : releaseOption());
        arguments.addAll(options);
        if (this == ECJ) {
            return inProcess(arguments, (out, all) -> BatchCompiler.compile(all, out, out, null) ? 0 : 1);
        }
        if (this == OLD_JAVAC) {
            return inProcess(arguments, OldJavac::compile);
        }
        if (this == JAVAC_25 && RUNNING != 25) {
            arguments.addAll(0, List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "--release", "" + RUNNING));
            return Jdk.version25().run("javac", folder, arguments);
        }
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        return inProcess(arguments, (out, all) -> javac.run(out, out, all));
    }

    private List<String> releaseOption() {
        return this == JAVAC_8 ? List.of("--release", "8") : List.of();
    }

    private static Outcome inProcess(List<String> arguments, ToIntBiFunction<PrintWriter, String[]> compiler) {
        StringWriter output = new StringWriter();
        int exitCode = compiler.applyAsInt(new PrintWriter(output, true), arguments.toArray(String[]::new));
        return new Outcome(exitCode, output.toString());
    }
}
