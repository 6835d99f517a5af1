package io.github.seamline.replay;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Point;
import io.github.seamline.Region;
import io.github.seamline.Seamline;
import io.github.seamline.replay.fixtures.Dao;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Checks each rule in {@code src/test/resources/replay/rules}. A rule is a line {@code == name}, the members of a {@link
 * Program}, and steps that start with {@code --}.
 *
 * <p>The program is run without and with recording, which must give the same outcome unless the step {@code varies} is
 * there. The recording must have no note, unless a step {@code notes:} expects one. It must then replay in a new class
 * loader without reaching the collaborator, unless the step {@code unreplayable} is there. The other steps are:
 *
 * <ul>
 *   <li>{@code outside:}, {@code inside:}, {@code anyOrder:}, {@code ignoring:}, {@code omitting:} and {@code between:}
 *       (two labels, or {@code entry} or {@code exit}) set the region up.
 *   <li>{@code has:} and {@code lacks:} look at the file, and {@code prints:} at what recording printed.
 *   <li>{@code refactoring: a => b ;; c => d} replaces texts, and must pass. {@code slip:} does the same and must fail,
 *       and {@code refused:} must be refused. Each {@code says:} looks at the message of the last failure.
 * </ul>
 */
public class RulesTest extends RecordingTestCase {
    private static final Pattern OPTION =
            Pattern.compile("outside|inside|anyOrder|ignoring|omitting|between|varies|unreplayable");

    private record Step(String verb, String text) {
        String[] edits() {
            return Stream.of(text.split(" ;; "))
                    .flatMap(edit -> Stream.of(edit.split(" =>", 2)))
                    .map(String::trim)
                    .toArray(String[]::new);
        }
    }

    private record Rule(String name, String members, List<Step> steps) {
        boolean has(String verb) {
            return steps.stream().anyMatch(step -> step.verb.equals(verb));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @DataProvider
    public Object[] rules() throws IOException {
        List<Rule> rules = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/replay/rules"))) {
            for (Path file : files.sorted().toList()) {
                Stream.of(Files.readString(file).split("(?m)^== "))
                        .skip(1)
                        .forEach(text -> rules.add(parse(file, text)));
            }
        }
        Pattern wanted = Pattern.compile(System.getProperty("replay.rules", ""));
        return rules.stream().filter(rule -> wanted.matcher(rule.name).find()).toArray();
    }

    @Test(dataProvider = "rules")
    void theRuleHolds(Rule rule) throws Exception {
        Program program = new Program(rule.members);
        String unrecorded = String.valueOf(program.reloaded().use());
        Object[] outcome = new Object[1];
        String printed = record(regionOf(rule, program), () -> outcome[0] = program.use());
        if (!rule.has("varies")) {
            assertThat("the outcome while it is recorded", String.valueOf(outcome[0]), is(unrecorded));
        }
        if (!rule.has("notes")) {
            assertThat(printed, not(containsString("may not replay")));
        }
        int realCalls = Dao.REAL_CALLS.get();
        Region again = regionOf(rule, program.reloaded());
        String message = "";
        if (rule.has("unreplayable")) {
            message = difference(again::replay);
        } else {
            again.replay();
        }
        List<String> failures = new ArrayList<>();
        for (Step step : rule.steps) {
            try {
                switch (step.verb) {
                    case "has" -> assertThat(text(), containsString(step.text));
                    case "lacks" -> assertThat(text(), not(containsString(step.text)));
                    case "prints" -> assertThat(printed, containsString(step.text));
                    case "notes" -> assertThat(List.of(printed, text()), everyItem(containsString(step.text)));
                    case "refactoring" ->
                        regionOf(rule, program.edited(step.edits())).replay();
                    case "slip" -> message = difference(regionOf(rule, program.edited(step.edits()))::replay);
                    case "refused" -> message = refusal(regionOf(rule, program.edited(step.edits()))::replay);
                    case "says" -> assertThat(message, containsString(step.text));
                    default -> assertThat(step.verb, matchesPattern(OPTION));
                }
            } catch (AssertionError | RuntimeException e) {
                failures.add(step.verb + ": " + step.text + "\n" + e);
            }
        }
        assertThat(String.join("\n", failures), failures.isEmpty());
        assertThat("calls that reached the collaborator in a replay", Dao.REAL_CALLS.get() - realCalls, is(0));
    }

    private static Rule parse(Path file, String text) {
        List<String> lines = text.lines().toList();
        List<Step> steps = new ArrayList<>();
        StringBuilder members = new StringBuilder();
        for (String line : lines.subList(1, lines.size())) {
            if (line.startsWith("-- ")) {
                String[] parts = line.substring(3).split(": ", 2);
                steps.add(new Step(parts[0], parts.length == 1 ? "" : parts[1]));
            } else {
                members.append(line).append('\n');
            }
        }
        return new Rule(file.getFileName() + ": " + lines.get(0), members.toString(), steps);
    }

    private static Region regionOf(Rule rule, Program program) throws ClassNotFoundException {
        Region region = program.region();
        for (Step step : rule.steps) {
            region = switch (step.verb) {
                case "between" ->
                    Seamline.region(
                            pointOf(program, step.text.split(" ")[0]),
                            pointOf(program, step.text.split(" ")[1]));
                case "outside" -> region.outside(program.type(step.text));
                case "inside" -> region.inside(program.type(step.text));
                case "anyOrder" -> region.anyOrder(step.text.equals("Dao") ? Dao.class : program.type(step.text));
                case "ignoring" -> region.ignoring(step.text);
                case "omitting" -> region.omitting(step.text);
                default -> region;
            };
        }
        return region;
    }

    private static Point pointOf(Program program, String name) throws ClassNotFoundException {
        return switch (name) {
            case "entry" -> Seamline.entry(program.subject(), "run");
            case "exit" -> Seamline.exit(program.subject(), "run");
            default -> Seamline.label(program.subject(), name);
        };
    }
}
