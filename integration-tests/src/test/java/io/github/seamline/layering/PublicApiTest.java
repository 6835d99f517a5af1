package io.github.seamline.layering;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Nothing leaves the public API of a release. Each has its {@link ApiListing} in {@code src/test/resources/api}. */
public class PublicApiTest {
    @DataProvider
    Object[] releases() throws IOException {
        try (Stream<Path> listings = Files.list(Path.of("src/test/resources/api"))) {
            return listings.toArray();
        }
    }

    @Test(dataProvider = "releases")
    public void allThatWasReleasedIsStillThere(Path listing) throws IOException {
        List<String> released = Files.readAllLines(listing);

        assertThat(released, hasItem("io.github.seamline.Seamline: is a class"));
        assertThat(
                "what has left the API of " + listing.getFileName(),
                String.join("\n", released.stream().filter(fact -> !holds(fact)).toList()),
                is(emptyString()));
    }

    private static boolean holds(String fact) {
        try {
            return ApiListing.of(Class.forName(fact.substring(0, fact.indexOf(':'))))
                    .contains(fact);
        } catch (ClassNotFoundException gone) {
            return false;
        }
    }
}
