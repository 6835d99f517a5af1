package io.github.seamline.consumers;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the tutorial tells its reader to do: the commands in its {@code console} blocks, and its {@code diff} blocks. */
final class Tutorial {
    private static final Pattern BLOCK = Pattern.compile("```(console|diff)\n(.*?)```", Pattern.DOTALL);

    sealed interface Step permits Command, Edit {}

    /** A line for the shell, and the output that the page shows for it. */
    record Command(String line, String shown) implements Step {
        /** A line of {@code ...} matches any lines. Any date matches any other, and so does the name of a recording. */
        boolean matches(String output) {
            return withoutVarying(output)
                    .matches(withoutVarying(shown)
                            .lines()
                            .map(each -> each.equals("...") ? "(?s:.*\n)?" : Pattern.quote(each) + "\n")
                            .collect(joining()));
        }

        private static String withoutVarying(String text) {
            return text.replaceAll("pass-\\p{XDigit}{8}", "pass").replaceAll("\\d{4}-\\d\\d-\\d\\d", "date");
        }
    }

    /** One hunk of a diff. */
    record Edit(String before, String after) implements Step {}

    final String text;

    Tutorial() throws IOException {
        text = Files.readString(Docs.ROOT.resolve("docs/tutorial.md")).replace("\r\n", "\n");
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            if (block.group(1).equals("diff")) {
                Stream.of(block.group(2).split("(?m)^@@\n"))
                        .forEach(hunk -> steps.add(new Edit(side(hunk, '+'), side(hunk, '-'))));
            } else {
                Stream.of(block.group(2).split("(?m)^\\$ "))
                        .skip(1)
                        .map(command -> command.split("\n", 2))
                        .forEach(parts -> steps.add(new Command(parts[0], parts[1])));
            }
        }
        return steps;
    }

    private static String side(String hunk, char signOfOtherSide) {
        return hunk.lines()
                .filter(line -> line.charAt(0) != signOfOtherSide)
                .map(line -> line.substring(1) + "\n")
                .collect(joining());
    }
}
