package io.github.seamline.internal.command;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.cli.UsageException;
import io.github.seamline.internal.jdk.Backports;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts a build tool, and words its failure. */
final class BuildProcess {
    private static final int LOG_LINES_SHOWN = 12;

    private final String tool;
    private final Path log;

    BuildProcess(String tool, Path log) {
        this.tool = tool;
        this.log = log;
    }

    /** Returns the name of a script's file on this system. */
    static String scriptName(String name, String suffixOnWindows) {
        return File.separatorChar == '\\' ? name + suffixOnWindows : name;
    }

    /** Returns where a script would be in each folder of the {@code PATH}. */
    static Stream<File> onPath(String script) {
        String path = System.getenv("PATH");
        return Stream.of(path == null ? new String[0] : path.split(File.pathSeparator))
                .map(folder -> new File(folder, script));
    }

    /** Runs the first of some scripts that exists, and waits for it to succeed. */
    void run(Stream<File> scripts, List<String> arguments, Path folder) throws IOException, InterruptedException {
        File script = scripts.filter(File::isFile)
                .findFirst()
                .orElseThrow(() -> new UsageException(tool + " is not on the PATH, and " + folder
                        + " has no wrapper for it. Install " + tool + ", or pass --class-path."));
        List<String> command = new ArrayList<>();
        if (!script.canExecute()) {
            // A wrapper loses that permission in a zip file, or when it is committed on Windows.
            command.add("sh");
        }
        command.add(script.getAbsolutePath());
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        if (process.waitFor() != 0) {
            String printed =
                    new String(Files.readAllBytes(log), Charset.defaultCharset()).replaceAll("\u001b\\[[0-9;]*m", "");
            throw new SeamlineException(tool + " could not compile " + folder
                    + ", so nothing was replayed. Mend that, give "
                    + tool + " what it needs with --build-arg, or pass --class-path. " + RecordingRun.shown(log)
                    + " begins:\n"
                    + Backports.lines(printed.trim()).limit(LOG_LINES_SHOWN).collect(Collectors.joining("\n")));
        }
    }
}
