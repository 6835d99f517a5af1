package io.github.seamline.command;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.command.RecordedShop.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.testng.SkipException;
import org.testng.annotations.Test;

/** {@code seamline replay} with no class path, in a project that the Gradle of {@code -Dforks.gradle} compiles. */
public class GradleClassPathTest extends BuildToolTestCase {
    /** The recordings lie in one module, and the code in a sibling that has no build file and folders of its own. */
    @Test
    public void aSlipInASiblingModuleIsCompiledAndCaught() throws Exception {
        String gradle = System.getProperty("forks.gradle");
        if (gradle == null) {
            throw new SkipException("Set -Dforks.gradle to the path of the gradle command.");
        }
        RecordedShop shop = shopWithASlip();
        layOutModules(shop);
        Path home = Path.of("target", "gradle-home").toAbsolutePath();
        Files.writeString(
                shop.file("gradlew"),
                "exec '%s' --no-daemon --offline --gradle-user-home '%s' \"$@\"\n".formatted(gradle, home));

        Run run = shop.seamline(RecordedShop.JDK, List.of("replay", "--html", "report.html"));

        assertCatchesTheSlip(shop, run, "Gradle");
        assertThat("no folder of Maven's is made", !Files.exists(shop.file("till/target")));
    }

    private static void layOutModules(RecordedShop shop) throws IOException {
        Files.writeString(shop.file("settings.gradle"), "include 'till', 'stock'");
        Files.writeString(shop.file("gradle.properties"), """
                org.gradle.configuration-cache=true
                org.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC
                """);
        Files.writeString(shop.file("build.gradle"), """
                subprojects { apply plugin: 'java' }
                project(':stock') {
                    sourceSets.main.java.srcDirs = ['java']
                    compileJava.options.encoding = 'UTF-8'
                }
                """);
        Files.writeString(
                Files.createDirectories(shop.file("till")).resolve("build.gradle"),
                "dependencies { implementation project(':stock') }");
        Files.delete(shop.file("src/main/java/shop/RecordAll.java"));
        Files.move(
                shop.file("src/main/java"),
                Files.createDirectories(shop.file("stock")).resolve("java"));
        Files.move(shop.file("src"), shop.file("till/src"));
    }
}
