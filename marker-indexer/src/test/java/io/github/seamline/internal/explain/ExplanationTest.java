package io.github.seamline.internal.explain;

import static java.util.stream.Collectors.joining;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.testng.Assert.expectThrows;

import io.github.seamline.internal.source.SourceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What explain finds in a region, and which regions it refuses. In the tables, [ and ] alone are the two labels. */
public class ExplanationTest {
    private static final String LINES = """
            class Foo {
                void one(int n) {
                    n++;

                    Runnable r = () -> {
                        one(1);
                    };
                    if (n > 0) {
                        n = 1
                            + 2;
                    } else {
                        n = 3;
                    }
                }

                void two() { // <TWO>
                    one(/* <LOST> */ 2); /* <TWICE> */ /* <TWICE> */
                }
            }
            """;

    @DataProvider
    public Object[][] data() {
        return new Object[][] {
            // The body of m(int a, int b, List<String> list), then its reads, writes and changes.
            {"[ int x = a; int y = x; ] use(y);", "a", "y", ""},
            {"[ a = 1; b += a; ] use(a + b);", "b", "a b", ""},
            {"[ a = 1; ] a = 2; use(a);", "", "", ""},
            {"[ if (b > 0) a = 1; use(a); ]", "b a", "", ""},
            {"[ if (b > 0) a = 1; else a = 2; use(a); ]", "b", "", ""},
            {"[ if (b > 0 && (a = 2) > 1) use(a); ]", "b", "", ""},
            {"while (a < 9) { [ a++; b++; ] }", "a b", "a b", ""},
            {"while (a < 9) { int x; [ x = 1; ] }", "", "", ""},
            {"while (a < 9) { use(b); [ a++; } ]", "a b", "", ""},
            {"if (a > 0) { [ use(a); } else { use(b); } ]", "a", "", ""},
            {"[ while (true) { a = 1; break; } use(a); ]", "", "", ""},
            {"[ try { a = risky(); } catch (Exception e) { } use(a); ]", "a", "", ""},
            {"[ try { a = risky(); } finally { use(b); } use(a); ]", "b", "", ""},
            {"try { [ a = 1; ] return; } finally { use(a); }", "", "a", ""},
            {"[ switch (b) { case 1: a = 1; case 2: use(a); } ]", "b a", "", ""},
            {"[ switch (b) { case 1 -> a = 1; default -> a = 2; } use(a); ]", "b", "", ""},
            {"[ int x = switch (b) { case 1: yield a; default: yield 0; }; ] use(x);", "b a", "x", ""},
            {"[ total += a; this.count = Foo.shared; ]", "total a shared", "total count", ""},
            {"int total = 0; [ this.total = total; ]", "total", "total", ""},
            {"[ { int total = 1; use(total); } use(count); ]", "count", "", ""},
            {"[ if (list instanceof Object total) use(total); ]", "list", "", "list"},
            {"if (list instanceof Object total) use(1); [ total++; ]", "total", "total", ""},
            {
                "[ inherited = Math.max(a, Integer.MAX_VALUE); java.util.List.of(); ]",
                "a Integer.MAX_VALUE",
                "inherited",
                ""
            },
            {"[ list.add(null); ]", "list", "", "list"},
            {"[ use(list.size()); ]", "list", "", ""},
            {"int[] cells = {1}; [ cells[a] = b; ] use(cells[0]);", "cells a b", "", "cells"},
            {"int[] cells = {1}; [ cells[a] = b; ]", "cells a b", "", ""},
            {"[ for (Line line : lines) line.reset(); ]", "lines", "", "lines"},
            {"[ Line first = lines.get(0); first.price = a; ]", "lines a", "", "first lines"},
            {"Line first = lines.get(0); [ first.reset(); ]", "first", "", "first lines"},
            {"Line own = new Line(); Line same = own; [ own.reset(); ] use(same);", "own", "", "own"},
            {"[ lines.stream().forEach(line -> line.reset()); ]", "lines", "", "lines"},
            {"[ lines.stream().forEach(Line::reset); ]", "lines", "", "lines"},
            {"[ for (String name : list) name.trim(); ]", "list", "", ""},
            {"[ bump(); ]", "count", "count", ""},
            {"[ int x = a; ] run(() -> use(x));", "a", "x", ""},
            {"[ run(() -> { int count = a; total = count; }); ]", "a", "total", ""},
            {"[ run(list::clear); ]", "list", "", "list"},
            {"[ run(new Runnable() { int a = 1; public void run() { use(a + b); } }); ]", "b", "", ""},
        };
    }

    @Test(dataProvider = "data")
    public void findsTheDataThatGoesInAndOut(String body, String reads, String writes, String changes)
            throws IOException {
        Explanation region = explain(body);

        assertThat(
                List.of(names(region.reads), names(region.writes), names(region.changes)),
                contains(reads, writes, changes));
    }

    @DataProvider
    public Object[][] escapes() {
        return new Object[][] {
            {"[ if (a > 0) return; if (b > 0) throw new Error(); ]", "return; throw new Error();"},
            {"while (a > 0) { [ if (b > 0) continue; if (b < 0) break; ] }", "continue; break;"},
            {"[ while (a > 0) { if (b > 0) continue; break; } ]", ""},
            {"out: while (a > 0) { [ switch (b) { case 1: break; case 2: break out; } ] }", "break out;"},
            {"[ run(() -> { return; }); ]", ""},
            {"[ try { throw new Error(); } catch (Error e) { } ]", ""},
        };
    }

    @Test(dataProvider = "escapes")
    public void findsTheStatementsThatMissTheEnd(String body, String escapes) throws IOException {
        assertThat(names(explain(body).escapes), is(escapes));
    }

    @Test
    public void listsEachCalleeOnce() throws IOException {
        assertThat(
                names(explain("use(0); [ use(1); use(2); list.stream().map(String::trim); new Foo(); ] risky();")
                        .calls),
                is("use list.stream stream(...).map String::trim new Foo"));
    }

    @Test
    public void saysWhatItCannotSupply() throws IOException {
        Explanation region = explain("Invoice invoice = open(); [ invoice.charge(a); ]");

        assertThat(region.notes, hasItem("Supply Invoice invoice: no value could be made for it."));
        assertThat(region.test, containsString("// Supply Invoice invoice"));
    }

    @Test
    public void refusesARegionThatHoldsTheCallOfSuper() throws IOException {
        Path file = write("class Foo { Foo(int n) {\n super();\n n++;\n} }");

        assertThat(
                expectThrows(SourceException.class, () -> Explanation.of(file, null, "2", "3", null))
                        .getMessage(),
                endsWith("Start it below that call."));
    }

    @Test
    public void stopsTheCodeThatMissesTheEnd() throws IOException {
        String test = explain("while (a > 0) { [ if (b > 0)\ncontinue;\nif (a > 1) { ] }\nsendMail(); }").test;

        assertThat(
                test,
                stringContainsInOrder(
                        "returnAt(line(Foo.class, 5).optional());", "returnAt(line(Foo.class, 9).optional());"));
    }

    @Test
    public void aLineWithoutCodeMeansTheNextStatement() throws IOException {
        assertThat(Explanation.of(write(LINES), null, "3", "4", null).to.line, is(5));
    }

    @DataProvider
    public Object[][] refusals() {
        return new Object[][] {
            {
                "3",
                "TWO",
                "The ends are not in one body: line 3 is in Foo.one (lines 2 to 14), and <TWO> (line 16) is in Foo.two"
            },
            {"3", "6", "line 6 is in a lambda in Foo.one"},
            {"8", "3", "would end at line 3, above its start at line 8. Swap the two."},
            {"3", "3", "There is no code between line 3 and line 3."},
            {"9", "12", "No way leads from line 9 to line 12."},
            {
                "3",
                "10",
                "No statement starts at Foo.java:10. Use a label, or a line that one starts on, such as 9 or 12."
            },
            {"3", "99", "Foo.java has no line 99"},
            {"TWO", "LOST", "The label <LOST> (Foo.java:17) is inside an expression"},
            {"TWO", "TWICE", "The label <TWICE> is a duplicate"},
        };
    }

    @Test(dataProvider = "refusals")
    public void refusesEndsThatBoundNoRegion(String from, String to, String message) throws IOException {
        Path file = write(LINES);

        assertThat(
                expectThrows(SourceException.class, () -> Explanation.of(file, null, from, to, null))
                        .getMessage(),
                containsString(message));
    }

    private static Explanation explain(String body) throws IOException {
        String labelled = (body + " ").replace("[ ", "\n// <A>\n").replace(" ] ", "\n// <B>\n");
        return Explanation.of(
                write(
                        "class Foo extends Unknown { static int shared; int total, count; java.util.List<Line> lines; void bump() { count++; }\nvoid m(int a, int b, java.util.List<String> list) {"
                                + labelled + "} }"),
                null,
                "A",
                "B",
                null);
    }

    private static Path write(String source) throws IOException {
        return Files.writeString(
                Files.createTempDirectory(Files.createDirectories(Path.of("target", "trees")), "region")
                        .resolve("Foo.java"),
                source);
    }

    private static String names(List<Finding> findings) {
        return findings.stream().map(finding -> finding.name).collect(joining(" "));
    }
}
