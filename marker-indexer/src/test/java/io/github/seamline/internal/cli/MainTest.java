package io.github.seamline.internal.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The commands' output and exit codes. */
public class MainTest {
    private static final String FOO = """
            class Foo {
                int foo(int n, String... rest) {
                    // <A>
                    int sum = n;
                    // <B>
                    return sum;
                }
            }
            """;

    private record Result(int code, String out, String err) {}

    private Path root;

    @BeforeMethod
    public void makeFolder() throws IOException {
        root = Files.createTempDirectory(Files.createDirectories(Path.of("target", "trees")), "tree ");
    }

    @Test
    public void listShowsPlaceMethodAndVariables() throws IOException {
        write("Foo.java", FOO);
        write("Plain.java", "class Plain { does not parse, but has no label: \"// <C>\" }");

        Result result = run("list", root);

        assertThat(
                result.out.lines().toList(),
                contains(
                        "Foo.java:3: <A> in Foo.foo: int n, String... rest",
                        "Foo.java:5: <B> in Foo.foo: int n, String... rest, int sum",
                        "2 labels in 1 of 2 files."));
        assertThat(result.code, is(0));
    }

    @Test
    public void listPrintsJsonInAscii() throws IOException {
        write("Foo.java", "class Foo { Runnable r = () -> { /* <\u00c4> */ var v = 1; }; }");

        assertThat(
                run("list", "--json", root.resolve("Foo.java"))
                        .out
                        .replaceAll("\\s*\n\\s*", "")
                        .replaceAll("\"file\": \"[^\"]*Foo.java\",", ""),
                matchesPattern(
                        "\\Q{\"files\": 1,\"labels\": [{\"name\": \"\\u00c4\",\"line\": 1,\"method\": \"a lambda in \\E.*\\Q\",\"variables\": [],\"problem\": null}],\"problems\": []}\\E"));
    }

    @Test
    public void jsonEscapesQuotesBackslashesAndControlCharacters() {
        assertThat(Json.text("a\"b\\c\n\t"), is("\"a\\\"b\\\\c\\n\\u0009\""));
    }

    @Test
    public void listGoesOnPastAFileThatDoesNotParseAndThenFails() throws IOException {
        write("Bad.java", "class Bad { void f() { // <X>\n int n = ; } }");
        write("Foo.java", FOO);

        Result result = run("list", root);

        assertThat(result.out, containsString("<A>"));
        assertThat(result.err, startsWith("Bad.java: error: Bad.java:2 does not parse"));
        assertThat(result.code, is(1));
    }

    @Test
    public void skipsBuildOutputButNotAPackageOfThatName() throws IOException {
        for (String file : List.of(
                "target/generated/Foo.java", "build/Foo.java", ".git/Foo.java", "src/main/java/build/Foo.java")) {
            write(file, FOO);
        }

        assertThat(
                run("list", root).out,
                allOf(startsWith("src/main/java/build/Foo.java:3"), containsString("in 1 of 1 file.")));
        assertThat(run("list", root.resolve("target")).out, startsWith("target/generated/Foo.java:3"));
    }

    @Test
    public void readsAFileOnceThoughPathsOverlap() throws IOException {
        write("Foo.java", FOO);

        assertThat(
                run("check", root, root.resolve("Foo.java"), root.resolve("."))
                        .out
                        .strip(),
                is("2 labels in 1 of 1 file: 0 errors, 0 warnings."));
    }

    @Test
    public void readsASourcesJar() throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(root.resolve("a-sources.jar")))) {
            jar.putNextEntry(new ZipEntry("p/Foo.java"));
            jar.write(FOO.getBytes("UTF-8"));
        }

        assertThat(run("list", root.resolve("a-sources.jar")).out, startsWith("a-sources.jar!/p/Foo.java:3: <A>"));
    }

    @Test
    public void warnsOfAGuessedEncodingUntilItIsNamed() throws IOException {
        Files.writeString(
                root.resolve("Foo.java"), FOO.replace("<A>", "<\u0416\u0443\u043a>"), Charset.forName("windows-1251"));

        assertThat(
                run("list", root).err,
                allOf(containsString("Foo.java:3: warning"), containsString("--encoding=<charset>")));
        Result named = run("list", "--encoding", "windows-1251", root);
        assertThat(named.out, startsWith("Foo.java:3: <\u0416\u0443\u043a>"));
        assertThat(named.err, is(""));
    }

    @DataProvider
    public Object[][] faults() {
        return new Object[][] {
            {"<B>", "<A>", "Foo.java:5: error: The label <A> is a duplicate of the one on line 3."},
            {"= n;", "= /* <C> */ n;", "Foo.java:4: error: The label <C> is inside an expression"},
            {"Foo {", "Foo { // <C>", "Foo.java:1: error: The label <C> is outside any method"},
            {"return sum;", "return sum;\n// <C>", "Foo.java:7: error: The label <C> is in dead code"},
            {"= n;", "= ;", "Foo.java: error: Foo.java:4 does not parse"},
        };
    }

    @Test(dataProvider = "faults")
    public void checkFailsOn(String old, String replacement, String message) throws IOException {
        write("Foo.java", FOO.replace(old, replacement));

        Result result = run("check", root);

        assertThat(result.out, allOf(startsWith(message), containsString("1 error, 0 warnings")));
        assertThat(result.code, is(1));
        assertThat(
                run("check", "--json", root).out,
                allOf(containsString("\"errors\": 1,"), containsString("\"severity\": \"error\"")));
    }

    @Test
    public void checkPassesOverTheNamesThatItIsToldToIgnore() throws IOException {
        write("Foo.java", "// <editor-fold>\n// <bean>\n" + FOO);

        assertThat(run("check", "--ignore=bean", root).out, containsString("1 error"));
        assertThat(run("check", "--ignore=bean,editor-fold", root).code, is(0));
    }

    @Test
    public void checkOnlyWarnsOfOneNameInTwoFiles() throws IOException {
        write("Bar.java", FOO.replace("<B>", ""));
        write("Foo.java", FOO);

        Result result = run("check", root);

        assertThat(result.out, startsWith("Foo.java:3: warning: The label <A> is also at Bar.java:3."));
        assertThat(result.code, is(0));
    }

    @Test
    public void explainPrintsItsFindingsAndThenTheTest() throws IOException {
        write("Foo.java", FOO);

        assertThat(
                run("explain", root.resolve("Foo.java"), "A", "B").out,
                stringContainsInOrder(
                        "Foo.foo in Foo.java, from <A> (line 3) to <B> (line 5)",
                        "Reads",
                        "int n  parameter, line 4",
                        "Writes, used later",
                        "int sum  local, line 4",
                        "public class FooFooTest"));
        assertThat(
                run("explain", "--json", root.resolve("Foo.java"), "A", "B").out,
                stringContainsInOrder(
                        "\"reads\"", "\"name\": \"n\"", "\"writes\"", "\"name\": \"sum\"", "\"test\": \"import"));
    }

    @Test
    public void explainRefusesOnStandardErrorAlone() throws IOException {
        write("Foo.java", FOO);

        assertThat(
                run("explain", root.resolve("Foo.java"), "A", "Z"),
                is(new Result(1, "", "seamline: There is no label <Z> in Foo.java. It has <A>, <B>.\n")));
    }

    @DataProvider
    public Object[][] misuse() {
        return new Object[][] {
            {"", "Missing required subcommand"},
            {"lst", "list"},
            {"list nowhere", "nowhere does not exist."},
            {"list --encoding=klingon", "'klingon' is no charset"},
            {"explain Foo.java A", "TO"},
            {"explain . A B", "is not a file"},
        };
    }

    @Test(dataProvider = "misuse")
    public void misuseEndsWithCodeTwo(String arguments, String message) {
        Result result = run((Object[]) (arguments.isEmpty() ? new String[0] : arguments.split(" ")));

        assertThat(result.err, containsString(message));
        assertThat(result.code, is(2));
    }

    @Test
    public void helpNamesTheCommandsAndExitCodes() {
        assertThat(run("--help").out, stringContainsInOrder("list", "check", "explain", "Exit codes"));
        assertThat(run("explain", "--help").out, stringContainsInOrder("FILE", "FROM", "TO", "--encoding", "--json"));
    }

    @Test
    public void coloursOnlyATerminalThatWantsIt() throws IOException {
        write("Foo.java", FOO);

        assertThat(runOn(true, Map.of(), "list", root).out, containsString("\u001b[1m<A>"));
        assertThat(runOn(true, Map.of("NO_COLOR", ""), "--help").out, containsString("\u001b"));
        assertThat(runOn(true, Map.of("NO_COLOR", "1"), "list", root).out, not(containsString("\u001b")));
        assertThat(runOn(true, Map.of("TERM", "dumb"), "--help").out, not(containsString("\u001b")));
        assertThat(runOn(true, Map.of(), "list", "--json", root).out, not(containsString("\u001b")));
    }

    @Test
    public void progressShowsOnlyOnATerminalAfterAWhileAndIsErased() {
        assertThat(progress(true, 600), is("\rReading: 5 of 9 files\r" + " ".repeat(21) + "\r"));
        assertThat(progress(true, 100), is(""));
        assertThat(progress(false, 600), is(""));
    }

    private static String progress(boolean isTerminal, long millis) {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new Progress(
                new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), true, isTerminal, Map.of()),
                clock::get)) {
            clock.set(millis);
            progress.read(5, 9);
        }
        return err.toString();
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    private Result run(Object... arguments) {
        return runOn(false, Map.of(), arguments);
    }

    private Result runOn(boolean isTerminal, Map<String, String> environment, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err), isTerminal, false, environment),
                List.of(arguments).stream().map(String::valueOf).toArray(String[]::new));
        return new Result(code, relative(out), relative(err));
    }

    private String relative(StringWriter output) {
        String separator = root.getFileSystem().getSeparator();
        return output.toString()
                .replace(root + separator, "")
                .replace(separator, "/")
                .replace(System.lineSeparator(), "\n");
    }
}
