package io.github.seamline.consumers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What the README tells a user to copy. */
final class Readme {
    static final Path ROOT = Path.of(System.getProperty("consumers.root"));

    private final String text;

    Readme() throws IOException {
        text = Files.readString(ROOT.resolve("README.md"));
    }

    /** Puts the README's XML in the place of each comment such as {@code <!-- README: plugin -->}. */
    String fillIn(String pom) {
        for (String element : List.of("dependency", "plugin", "argLine")) {
            pom = pom.replace("<!-- README: " + element + " -->", only("```xml\\R(<" + element + "[/>].*?)```"));
        }
        return pom;
    }

    /** Returns the source of the test class in the opening example. */
    String exampleTest() {
        return only("```java\\R(import [^`]*class FooTest.*?)```");
    }

    /** Returns the arguments of the Maven command that installs Seamline. */
    String[] installArguments() {
        return only("`mvn ([^`]*install)`").split(" ");
    }

    private String only(String regex) {
        List<String> found = Pattern.compile(regex, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat("what matches " + regex + " in the README", found, hasSize(1));
        return found.get(0);
    }
}
