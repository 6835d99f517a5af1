package io.github.seamline.consumers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the README and the page on set-up tell a user to copy. */
final class Docs {
    static final Path ROOT = Path.of(System.getProperty("consumers.root"));

    private static final Pattern PLACEHOLDER = Pattern.compile("(?:<!--|//) snippet: (\\w+)(?: -->)?");

    private final String readme;
    private final String text;

    Docs() throws IOException {
        readme = Files.readString(ROOT.resolve("README.md"));
        text = readme + Files.readString(ROOT.resolve("docs/setup.md"));
    }

    /** Puts a snippet in the place of each comment such as {@code <!-- snippet: surefire -->} in a build file. */
    String fillIn(String buildFile, String fileName, boolean flag) {
        return PLACEHOLDER
                .matcher(buildFile)
                .replaceAll(comment -> Matcher.quoteReplacement(
                        fileName.equals("pom.xml")
                                ? forMaven(comment.group(1), flag)
                                : forGradle(comment.group(1), fileName.endsWith(".kts") ? "kotlin" : "groovy", flag)));
    }

    /** Returns the one block of code in a language that holds some words. */
    String block(String language, String words) {
        return only(text, "```" + language + "\\R([^`]*" + Pattern.quote(words) + "[^`]*)```");
    }

    /** Returns the source of the test class in the README's opening example. */
    String exampleTest() {
        return only(readme, "```java\\R(import [^`]*class FooTest.*?)```");
    }

    /** Returns the arguments of the Maven command that installs Seamline. */
    String[] installArguments() {
        return only(readme, "`mvn ([^`]*install)`").split(" ");
    }

    private String forMaven(String snippet, boolean flag) {
        return switch (snippet) {
            case "testng", "junit" -> block("xml", "<artifactId>seamline-" + snippet);
            case "surefire" -> flag ? block("xml", "-javaagent") : only(readme, "```xml\\R(<plugin>.*?)```");
            case "argLine" -> flag ? block("xml", "<argLine/>") : "";
            default -> throw new IllegalArgumentException(snippet);
        };
    }

    private String forGradle(String snippet, String language, boolean flag) {
        return switch (snippet) {
            case "testng", "junit" -> block("groovy", "testImplementation(\"io.github.seamline:seamline-" + snippet);
            case "repositories" -> block("groovy", "mavenLocal");
            case "tests" -> block(language, "inputs.files");
            case "flag" -> flag ? block(language, "-javaagent") : "";
            default -> throw new IllegalArgumentException(snippet);
        };
    }

    private static String only(String text, String regex) {
        List<String> found = Pattern.compile(regex, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat("what matches " + regex + " in the docs", found, hasSize(1));
        return found.get(0);
    }
}
