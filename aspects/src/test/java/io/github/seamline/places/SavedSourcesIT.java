package io.github.seamline.places;

import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.line;
import static io.github.seamline.Seamline.open;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;

import io.github.seamline.Capture;
import io.github.seamline.Scope;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import java.nio.charset.Charset;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** However a file was saved, its labels and lines are those of the clean file. */
public class SavedSourcesIT {
    private static final String CLEAN = """
            package shop;

            class Till {
                static int total(int n) {
                    int sum = 0; // COMMENT
                    String text = "TEXT";
                    for (int i = 1; i <= n; i++) {
                        /* COMMENT*/
                        sum += i; // <ADD>
                        // <PASS> COMMENT
                    }
                    return sum + text.length();
                }
            }
            """;

    @DataProvider
    public Object[][] files() {
        return new Object[][] {
            {"clean", "UTF-8", CLEAN},
            {"CRLF", "UTF-8", CLEAN.replace("\n", "\r\n")},
            {"CR", "UTF-8", CLEAN.replace("\n", "\r")},
            {"mixed line ends", "UTF-8", CLEAN.replace(";\n", ";\r\n").replace("{\n", "{\r")},
            {"no last line end", "UTF-8", CLEAN.strip()},
            {"tabs and form feeds", "UTF-8", CLEAN.replace("    ", "\t").replace("return", "\freturn")},
            {"end-of-file mark", "UTF-8", CLEAN + (char) 0x1a},
            {"emoji", "UTF-8", prose("😀 \u2028 \u0085", "😀")},
            {"UTF-16 with a mark", "UTF-16", prose("Größe", "é")},
            {"UTF-16LE with a mark", "x-UTF-16LE-BOM", prose("Größe", "é")},
            {"UTF-16LE", "UTF-16LE", prose("Größe", "é")},
            {"UTF-16BE", "UTF-16BE", prose("Größe", "é")},
            {"ISO-8859-1", "ISO-8859-1", prose("Größe à côté", "é")},
            {"windows-1252", "windows-1252", prose("“5 €” … –", "€")},
            // The second byte of each last character is that of a backslash.
            {"GBK", "GBK", prose("计算总和 乗", "text")},
            {"GBK in a string", "GBK", prose("总和", "乗")},
            {"Shift_JIS", "Shift_JIS", prose("合計を計算 表", "text")},
            {"Shift_JIS in a string", "Shift_JIS", prose("合計", "表")},
            {"escaped names", "UTF-8", CLEAN.replace("sum", "s\\u0075m").replace("n) {", "n) \\uu007b")},
            {"an escaped comment", "UTF-8", CLEAN.replace("// <PASS>", "\\u002f/ \\u003cPASS>")},
            {"an escaped line end", "UTF-8", CLEAN.replace("int sum = 0; // COMMENT", "// \\u000a int sum = 0;")},
            {"no escape", "UTF-8", prose("C:\\\\users", "\\\\u0022")},
            {"labels in strings", "UTF-8", prose("no <PASS>", "// <PASS> /* <ADD> */")},
        };
    }

    @Test(dataProvider = "files")
    public void givesTheCleanFilesResult(String name, String encoding, String text) {
        Project project = Project.create("saved").source("shop/Till.java", text.getBytes(Charset.forName(encoding)));
        assertWorks(project.compile(Compiler.JAVAC, "-encoding", encoding));
    }

    /** Javac rejects the mark, and ECJ accepts it. */
    @Test
    public void aUtf8ByteOrderMarkIsIgnored() {
        assertWorks(Project.create("saved")
                .source("shop/Till.java", "\uFEFF" + CLEAN)
                .compile(Compiler.ECJ));
    }

    @Test
    public void aPathMayHoldSpacesAndAccents() {
        boolean accents = Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode('é');
        Project project = Project.create(accents ? "mon café 100% + #1" : "my shop 100% + #1");
        assertWorks(project.source("shop/Till.java", CLEAN).compile(Compiler.JAVAC));
    }

    @Test
    public void aFolderNeedNotMatchItsPackage() {
        String other = CLEAN.replace("package shop", "package office").replace("sum += i", "sum -= i");
        assertWorks(Project.create("saved")
                .source("old/code/Till.java", CLEAN)
                .source("another/Till.java", other)
                .compile(Compiler.JAVAC));
    }

    @Test
    public void aFileMayHoldSeveralTopLevelClasses() {
        String text = CLEAN.replace("shop;\n\n", "shop;\nclass Shop { static int total(int n) { return 0; } }\n");
        assertWorks(Project.create("saved").source("shop/Shop.java", text).compile(Compiler.JAVAC));
    }

    @Test
    public void namesMayBeOfAnyScript() {
        String text = CLEAN.replace("PASS", "合計:Größe").replace("sum", "größe");
        Class<?> till = Project.create("saved")
                .source("shop/Till.java", text)
                .compile(Compiler.JAVAC)
                .load("shop.Till");
        try (Scope scope = open()) {
            Capture pass = captureAt(label(till, "合計:Größe"), "größe");
            Subject.call(till, "total", 3);
            assertThat(pass.all("größe"), contains(1, 3, 6));
        }
    }

    private static String prose(String comment, String string) {
        return CLEAN.replace("COMMENT", comment).replace("TEXT", string);
    }

    private static void assertWorks(Project project) {
        Class<?> till = project.load("shop.Till");
        try (Scope scope = open()) {
            Capture add = captureAt(label(till, "ADD"), "sum");
            Capture pass = captureAt(label(till, "PASS"), "sum");
            Capture end = captureAt(line(till, 12), "sum");
            Subject.call(till, "total", 3);
            assertThat(add.all("sum"), contains(0, 1, 3));
            assertThat(pass.all("sum"), contains(1, 3, 6));
            assertThat(end.all("sum"), contains(6));
        }
    }
}
