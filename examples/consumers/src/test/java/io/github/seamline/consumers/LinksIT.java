package io.github.seamline.consumers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** The links of the README and the docs to pages, headings, pictures and source files. */
public class LinksIT {
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)\\)");

    @Test
    public void eachLeadsToAFileAndAHeadingThatExist() throws IOException {
        List<String> links = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link : LINK.matcher(proseOf(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                links.add(link.group());
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty() || anchorsOf(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group().substring(1));
                }
            }
        }

        assertThat(links, hasItem("](docs/tutorial.md)"));
        assertThat(broken, is(empty()));
    }

    @Test
    public void theReadmeListsEachPage() throws IOException {
        String readme = Files.readString(Docs.ROOT.resolve("README.md"));

        for (Path page : pages().subList(1, pages().size())) {
            assertThat(readme, containsString("(docs/" + page.getFileName() + ")"));
        }
    }

    /** The README comes first. */
    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Docs.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Docs.ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static String proseOf(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    /** Makes the anchors of headings as GitHub does. */
    private static List<String> anchorsOf(Path page) throws IOException {
        return proseOf(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
