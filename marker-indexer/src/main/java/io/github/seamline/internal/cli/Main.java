package io.github.seamline.internal.cli;

import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.source.SourceException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;

/** The command line's entry point, and its exit codes. */
@Command(
        name = "seamline",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Lists and checks labels, explains the code between two points, and replays recordings.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done, and nothing is wrong.",
            "1:A label, a file or a region is at fault, or a replay has failed.",
            "2:An argument is wrong, or a path does not exist.",
            "3:Seamline itself has failed."
        })
public final class Main {
    public static final int DONE = 0;
    public static final int FAULT = 1;
    static final int USAGE = 2;
    static final int CRASH = 3;

    private Main() {}

    /** Runs a command, and ends the process with its exit code. */
    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    /** Does the same, with one more command that another module provides. */
    public static void runAndExit(String[] arguments, Function<Terminal, Object> furtherCommand) {
        Terminal terminal = Terminal.ofProcess();
        System.exit(run(commands(terminal).addSubcommand(furtherCommand.apply(terminal)), terminal, arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        return run(commands(terminal), terminal, arguments);
    }

    private static CommandLine commands(Terminal terminal) {
        return new CommandLine(new Main())
                .addSubcommand(new ListCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new ExplainCommand(terminal));
    }

    private static int run(CommandLine commands, Terminal terminal, String[] arguments) {
        CommandLine line = commands.setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(terminal.out)
                .setErr(terminal.err)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.hasColour ? Ansi.ON : Ansi.OFF))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.err.println("seamline: Out of memory. Give Java more, as in java -Xmx2g -jar ...");
            return CRASH;
        } finally {
            terminal.out.flush();
            terminal.err.flush();
        }
    }

    private static int report(Exception failure, Terminal terminal) {
        if (failure instanceof UsageException || failure instanceof SourceException) {
            terminal.err.println("seamline: " + CommonOptions.messageOf(failure));
            return failure instanceof UsageException ? USAGE : FAULT;
        }
        failure.printStackTrace(terminal.err);
        return CRASH;
    }

    /** Reads the version that the build has written. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                return new String[] {
                    "Seamline " + Backports.strip(new String(Backports.readAllBytes(in), StandardCharsets.UTF_8))
                };
            }
        }
    }
}
