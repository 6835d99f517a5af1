package io.github.seamline.internal.command;

import io.github.seamline.internal.cli.Main;

/** The command line of the agent jar: the commands that read source, and {@code replay}. */
public final class AgentCommands {
    private AgentCommands() {}

    /** Runs a command, and ends the process with its exit code. */
    public static void main(String[] arguments) {
        Main.runAndExit(arguments, ReplayCommand::new);
    }
}
