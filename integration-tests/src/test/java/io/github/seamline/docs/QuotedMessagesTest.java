package io.github.seamline.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** A user searches the troubleshooting page for the words of a message, so the page must have the words that the code has. */
public class QuotedMessagesTest {
    private static final List<String> MODULES =
            List.of("marker-indexer", "runtime", "aspects", "testng-listener", "junit");
    private static final Pattern QUOTE = Pattern.compile("`([^`]+)`");

    @Test
    public void eachQuotedMessageIsInTheCode() throws IOException {
        String constants = textOfClassFiles();
        List<String> quotes = quotes();

        assertThat(quotes, hasItem("There is no label"));
        assertThat(quotes.stream().filter(quote -> !constants.contains(quote)).toList(), is(empty()));
    }

    /** Returns what the first column of each table quotes, split where a part varies. */
    private static List<String> quotes() throws IOException {
        return Files.readAllLines(Path.of("../docs/troubleshooting.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split(" \\| ")[0])
                .filter(cell -> !cell.endsWith("from the JVM"))
                .flatMap(cell -> QUOTE.matcher(cell).results())
                .flatMap(quote -> Arrays.stream(quote.group(1).split("…")))
                .map(String::strip)
                .toList();
    }

    /** Unlike the source, a class file has no comments, and holds a message in one piece however its lines were wrapped. */
    private static String textOfClassFiles() throws IOException {
        StringBuilder text = new StringBuilder();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "target/classes"))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    text.append(new String(Files.readAllBytes(file), UTF_8));
                }
            }
        }
        return text.toString();
    }
}
