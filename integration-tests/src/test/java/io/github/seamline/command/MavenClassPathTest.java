package io.github.seamline.command;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.command.RecordedShop.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.Test;

/** {@code seamline replay} with no class path, in a project that real Maven compiles. */
public class MavenClassPathTest extends BuildToolTestCase {
    private static final String PARENT = """
            <groupId>shop</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
            <modules><module>till</module><module>stock</module></modules>
            <properties>
              <maven.compiler.release>17</maven.compiler.release>
              <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
            </properties>
            <build><plugins>
              <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
              <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
            </plugins></build>
            """;
    private static final String MODULE = """
            <parent><groupId>shop</groupId><artifactId>all</artifactId><version>1</version></parent>
            <artifactId>%s</artifactId>
            """;

    /** The recordings lie in one module, and the code in a sibling that has folders of its own. */
    @Test
    public void aSlipInASiblingModuleIsCompiledAndCaught() throws Exception {
        RecordedShop shop = modules(shopWithASlip());

        Run run = replay(shop);

        assertCatchesTheSlip(shop, run, "Maven");
    }

    @Test
    public void codeThatDoesNotCompileIsNamedAndNothingIsReplayed() throws Exception {
        RecordedShop shop = modules(new RecordedShop());
        Files.writeString(shop.file("stock/java/shop/Stock.java"), "class Stock {");

        Run run = replay(shop);

        assertThat(run.err(), stringContainsInOrder("Maven could not compile", "Stock.java"));
        assertThat(run.out(), is(""));
        assertThat(run.exitCode(), is(1));
    }

    @Test
    public void theRecordingsOfAModuleThatAPropertyNamesAreFound() throws Exception {
        RecordedShop shop = modules(new RecordedShop());
        writePom(
                shop.file(""),
                "<properties><front>till</front></properties><modules><module>${front}</module></modules>");

        Run run = shop.seamline(RecordedShop.JDK, List.of("replay", "--test"));

        assertThat(run.toString(), run.out(), containsString("replaysTotalTwo"));
    }

    private static Run replay(RecordedShop shop) throws Exception {
        String repository = "--build-arg=-Dmaven.repo.local=" + System.getProperty("maven.repository");
        return shop.seamline(RecordedShop.JDK, List.of("replay", repository, "--html", "report.html"));
    }

    private static RecordedShop modules(RecordedShop shop) throws IOException {
        writePom(shop.file(""), PARENT);
        writePom(shop.file("stock"), MODULE.formatted("stock") + """
                <build><sourceDirectory>java</sourceDirectory><outputDirectory>web/classes</outputDirectory></build>
                """);
        writePom(shop.file("till"), MODULE.formatted("till") + """
                <dependencies>
                  <dependency><groupId>shop</groupId><artifactId>stock</artifactId><version>1</version></dependency>
                </dependencies>
                """);
        Files.delete(shop.file("src/main/java/shop/RecordAll.java"));
        Files.move(shop.file("src/main/java"), shop.file("stock/java"));
        Files.move(shop.file("src"), shop.file("till/src"));
        return shop;
    }

    private static void writePom(Path folder, String content) throws IOException {
        Files.writeString(
                Files.createDirectories(folder).resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion>" + content + "</project>");
    }
}
