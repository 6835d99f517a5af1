package io.github.seamline.internal.explain;

import static java.util.stream.Collectors.joining;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What goes into the test that explain writes: its runner, its inputs and its answers. */
public class GeneratedTestTest {
    private static final String SERVICE = "service/src/main/java/s/Foo.java";

    @DataProvider
    public Object[][] builds() {
        String boot =
                "<artifactId>spring-boot-starter-parent</artifactId>\n<version>%s</version> spring-boot-starter-test";
        return new Object[][] {
            {"service/pom.xml", "<project/>", TestRunner.TESTNG},
            {"service/pom.xml", "<!-- org.testng --> <artifactId>junit</artifactId>", TestRunner.JUNIT4},
            {"pom.xml", "<artifactId>junit-jupiter</artifactId>", TestRunner.JUNIT5},
            {"service/pom.xml", boot.formatted("1.5.22.RELEASE"), TestRunner.JUNIT4},
            {"service/pom.xml", boot.formatted("2.7.18"), TestRunner.JUNIT5},
            {"service/build.gradle", "testImplementation 'junit:junit:4.13'", TestRunner.JUNIT4},
            {"service/src/test/java/s/OldTest.java", "import org.junit.jupiter.api.*;", TestRunner.JUNIT5},
        };
    }

    @Test(dataProvider = "builds")
    public void isWrittenForTheProjectsRunner(String file, String text, TestRunner runner) throws IOException {
        assertThat(explain("", "void m(int n)", "n++;", file, text).runner, is(runner));
    }

    @Test
    public void theTestsOfAModuleOutweighItsBuildFile() throws IOException {
        Explanation region = explain(
                "",
                "void m(int n)",
                "n++;",
                "service/pom.xml",
                "junit-jupiter",
                "service/src/test/java/OldTest.java",
                "import org.junit.Test;");

        assertThat(region.test, stringContainsInOrder("import org.junit.Test;", "@Rule", "new SeamlineRule()"));
    }

    @Test
    public void aClassOfASiblingModuleIsMadeAndFilled() throws IOException {
        Explanation region = explain(
                "",
                "void m(List<m.Item> items)",
                "for (m.Item each : items) total += each.getName().length();",
                "pom.xml",
                "<project/>",
                "libs/model/src/main/java/m/Item.java",
                "package m; public class Item { String name; public String getName() { return name; } }");

        assertThat(region.test, containsString("fill(new Item(), \"name\", \"text\")"));
        assertThat(region.recordingFlag, is(nullValue()));
    }

    @Test
    public void aPartThatCannotBeMadeIsNamedWithTheFlagThatRecordsIt() throws IOException {
        Explanation region = explain("", "void m(List<m.Item> items)", "total = items.size();");

        assertThat(region.notes, hasItem("Supply List<m.Item> items: no value could be made for the m.Item in it."));
        assertThat(region.recordingFlag, is("-Dseamline.record=s.Foo#m"));
    }

    @DataProvider
    public Object[][] roles() {
        return new Object[][] {
            {"interface Rates { int of(); } Rates rates;", "total = rates.of();", "collaborator"},
            {"@Service static class Tax { void add() {} } Tax tax;", "tax.add();", "collaborator"},
            {"@Autowired lib.Jdbc jdbc;", "jdbc.update(\"x\");", "collaborator"},
            {"java.sql.Connection connection;", "connection.commit();", "collaborator"},
            {"static class Cart { void add() {} } Cart cart;", "cart.add();", "plain"},
            {"List<String> names;", "names.add(\"x\");", "plain"},
            {"", "log.info(\"x\");", "logger"},
            {"", "new Date(); new Date(0);", "clock plain"},
            {"", "UUID.randomUUID(); System.identityHashCode(this);", "chance chance"},
        };
    }

    @Test(dataProvider = "roles")
    public void tellsCollaboratorsFromPlainCalls(String members, String code, String roles) throws IOException {
        assertThat(
                explain(members, "void m()", code).calls.stream()
                        .map(call -> call.role)
                        .collect(joining(" ")),
                is(roles));
    }

    @DataProvider
    public Object[][] inputs() {
        return new Object[][] {
            {"int n", "if (n < LIMIT) return; total = n;", ".with(\"n\", 71)"},
            {"int[] cells", "total = cells[2];", "new int[] {2, 3, 4}"},
            {"String text", "total = Integer.parseInt(text);", ".with(\"text\", \"1\")"},
            {"String text", "if (!text.equals(\"a\\n\\\"\")) return; total++;", ".with(\"text\", \"a\\012\\\"\")"},
            {"Object thing", "total = ((int[]) thing).length;", "new int[] {1}"},
            {"int a, int b", "check(a, b); total = a;", ".with(\"b\", 2)"},
            {
                "List<String> names",
                "total = names.stream().mapToInt(name -> Integer.parseInt(name) / name.length()).sum();",
                "asList(\"1\", \"11\")"
            },
        };
    }

    @Test(dataProvider = "inputs")
    public void choosesInputsThatLeadToTheEnd(String parameters, String code, String input) throws IOException {
        String members =
                "static final int LIMIT = 7 * 10; void check(int a, int b) { if (a < 1 || a >= b) throw new Error(); }";

        assertThat(explain(members, "void m(" + parameters + ")", code).test, containsString(input));
    }

    @Test
    public void aRepositorysInheritedMethodIsAnsweredWithItsEntity() throws IOException {
        Explanation region = explain(
                "static class Pet {} interface Pets extends lib.JpaRepository<Pet, Long> {} Pets pets;",
                "void m(long id)",
                "pets.save(pets.findById(id).get());");

        assertThat(region.test, stringContainsInOrder("\"findById\"", "Optional.ofNullable(new Foo.Pet())"));
    }

    @Test
    public void saysWhatToSupplyIfNoSampleLeadsToTheEnd() throws IOException {
        assertThat(
                explain("", "void m(int n)", "while (n * n != 7) total++;").notes,
                hasItem("Supply other values for n, total: no samples were found that lead to END."));
    }

    @Test
    public void onlyALoopThatMayNotEndGetsATimeLimit() throws IOException {
        assertThat(
                explain("", "void m(Calendar day, int year)", "while (day.get(1) != year) day.add(1, 1);").test,
                stringContainsInOrder("timed(() -> {", "did not end within 10 s. \" + ADVICE"));
        assertThat(explain("", "void m(int n)", "while (n-- > 0) total++;").test, not(containsString("timed(")));
    }

    @DataProvider
    public Object[][] callsThatNoOutputShows() {
        return new Object[][] {
            {"Collections.shuffle(names);", "Collections.class, \"shuffle\""},
            {"names.forEach(name -> check(name));", "List.class, \"forEach\""},
        };
    }

    @Test(dataProvider = "callsThatNoOutputShows")
    public void aCallThatNoOutputShowsIsPinnedByName(String code, String callee) throws IOException {
        assertThat(
                explain("void check(String name) {}", "void m(List<String> names)", code).test,
                containsString("captureAt(call(Foo.class, " + callee + ")"));
    }

    @Test
    public void aMethodOfAnAnonymousClassIsNotTakenForOneOfTheClassAroundIt() throws IOException {
        Explanation region =
                explain("void step() {}", "void m()", "new Object() { void step() {} void run() { step(); } }.run();");

        assertThat(region.test, not(containsString("\"step\"")));
        assertThat(region.notes, hasItem(startsWith("The call of step on line 3 is not pinned")));
    }

    @Test
    public void aCallBehindAGuessOrInALambdaThatDoesNotRunIsNamed() throws IOException {
        String code = "check();\nRunnable later = () -> { check(); };\nif (lib.Flags.isOn()) { check(); }";

        assertThat(
                explain("void check() {}", "void m()", code).notes,
                hasItem(startsWith("The samples may not reach the calls on lines 4, 5.")));
    }

    @Test
    public void anAliasThatHasNoValueYetIsNotCaptured() throws IOException {
        String test = explain(
                        "",
                        "void m(int[] cells)",
                        "int[] other; cells[0] = 7;\n// <B>\nother = cells; total = other[0];")
                .test;

        assertThat(test, containsString("captureAt(END, \"cells\");"));
    }

    @Test
    public void localsThatAreNoOutputsAreNotPinned() throws IOException {
        assertThat(
                explain("", "void m(int n)", "int twice = 2 * n; if (twice > 9) throw new Error();").test,
                not(containsString("assertThat(end, matchesSnapshot")));
    }

    @Test
    public void choosingInputsRunsNothingThatHasAnEffect() throws IOException {
        Path file = Files.createTempDirectory(Files.createDirectories(Path.of("target", "trees")), "effect")
                .resolve("made")
                .toAbsolutePath();
        String name = TestDraft.literal(file.toString());

        explain(
                "",
                "void m()",
                "new java.io.File(" + name + ").mkdir(); new java.io.FileWriter(" + name + "); new Formatter(" + name
                        + "); System.setProperty(\"seamline.simulated\", \"yes\"); total = new long[2000000000].length + \"x\".repeat(2000000000).length();");

        assertThat(Files.exists(file), is(false));
        assertThat(System.getProperty("seamline.simulated"), is(nullValue()));
    }

    /** Explains some code in a method of a service, beside other files given as a path and a text each. */
    private static Explanation explain(String members, String header, String code, String... files) throws IOException {
        Path root = Files.createTempDirectory(Files.createDirectories(Path.of("target", "trees")), "build");
        // Ends the search for builds further out, which would find this project's own.
        Files.createDirectory(root.resolve(".git"));
        for (int i = 0; i < files.length; i += 2) {
            write(root.resolve(files[i]), files[i + 1]);
        }
        write(
                root.resolve(SERVICE),
                "package s; import java.util.*; class Foo { int total; " + members + " " + header + " {\n// <A>\n"
                        + code + (code.contains("<B>") ? "" : "\n// <B>") + "\n} }");
        return Explanation.of(root.resolve(SERVICE), null, "A", "B", null);
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
