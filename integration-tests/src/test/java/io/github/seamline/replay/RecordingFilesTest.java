package io.github.seamline.replay;

import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.region;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.emptyString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.github.seamline.Region;
import io.github.seamline.Scope;
import io.github.seamline.Seamline;
import io.github.seamline.SeamlineException;
import io.github.seamline.replay.fixtures.Dao;
import io.github.seamline.replay.fixtures.Gate;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The modes, and files that have been saved in another way, damaged or written at the same time. */
public class RecordingFilesTest extends RecordingTestCase {
    private static final Region ORDER = region(Gate.class, "order");

    private static String order(String name) {
        return record(ORDER, () -> new Gate(new Dao()).order(name));
    }

    @Test
    public void anExistingRecordingIsKeptUnlessTheModeIsUpdate() throws IOException {
        mode("verify");
        assertThat(order("tea"), is(emptyString()));
        assertThat(files(), is(empty()));

        mode("record");
        assertThat(order("tea"), containsString("recorded Gate.order in " + file()));
        assertThat(order("coffee"), is(emptyString()));
        assertThat(text(), containsString("\"tea\""));

        mode("update");
        order("coffee");
        assertThat(text(), containsString("\"coffee\""));
    }

    @Test
    public void anyNameIsAFileInTheRegionsFolder() {
        List<String> names = List.of("../up", ".hidden", "a/b \"c\" 100%", "größe", "nul");
        printedBy(() -> {
            try (Scope scope = Seamline.open()) {
                for (String name : names) {
                    ORDER.record(name);
                    new Gate(new Dao()).order(name);
                }
            }
        });

        assertThat(ORDER.recordings(), is(names.stream().sorted().toList()));
        assertThat(
                files().stream().map(Path::getParent).distinct().toList(),
                contains(folder.resolve(Gate.class.getName()).resolve("order-String")));
        names.forEach(ORDER::replay);
    }

    @Test
    public void theNumbersOfObjectsMayBeEditedFreely() throws IOException {
        order("tea");
        assertThat(text(), stringContainsInOrder("#1 ", "#2 ", "#3 "));

        Files.writeString(file(), text().replace("#1", "#999999999").replace("#3", "#1"));

        ORDER.replay();
    }

    @DataProvider
    public Object[][] savedInAnotherWay() {
        return new Object[][] {
            {"", "\r\n", "UTF-8"},
            {"", "\r", "UTF-8"},
            {"\ufeff", "\n", "UTF-8"},
            {"", " \t\n\n", "UTF-8"},
            {"\ufeff", "\r\n", "UTF-16LE"},
            {"\ufeff", "\n", "UTF-16BE"},
            {"", "\n", "UTF-16LE"},
        };
    }

    @Test(dataProvider = "savedInAnotherWay")
    public void lineEndsAndEncodingsChangeNothing(String mark, String lineEnd, String encoding) throws IOException {
        order("Grüße\r\n€");
        String text = text();

        Files.write(file(), (mark + text.replace("\n", lineEnd)).getBytes(encoding));
        ORDER.replay();

        Files.write(file(), (mark + text.replaceFirst("€", "£").replace("\n", lineEnd)).getBytes(encoding));
        assertThat(difference(ORDER::replay), containsString("recorded \"Grüße\\r\\n€\", now \"Grüße\\r\\n£\""));
    }

    @DataProvider
    public Object[][] damage() {
        return new Object[][] {
            {"(?s).*", "", "it is empty"},
            {"# seamline recording", "# seamline snapshot", "it is no recording"},
            {"format 1", "format 2", "it has format 2, and this version of Seamline reads up to format 1"},
            {"(?s)output.*", "", "it is cut off"},
            {"input\n", "input\n<<<<<<< HEAD\n", "line 7: it has the markers of a merge conflict"},
            {"\ninput", "\ncolour red\ninput", "line 6: \"input\" or a line of the header is expected"},
            {"\"tea\"", "\"tea", "line 9: a text is not quoted as in Java"},
            {"\"tea\"", "tea", "line 9: a value is expected"},
            {"\"tea\"", "\"t\0a\"", "line 9 holds a control character"},
            {"\n  \\$1", "\n\t\\$1", "line 9: \"output\" is expected, or the line is indented wrongly"},
            {"#2\n", "#99\n", "the object #99 is named, but never defined"},
            {"#2 collaborator", "#1 collaborator", "line 8: #1 is defined twice"},
            {"#2 collaborator", "#2 friend", "line 8: \"friend\" is no kind of object"},
            {"\"tea\"", "LocalDate(\"tomorrow\")", "LocalDate(\"tomorrow\") is no value"},
            {"zone .*", "zone Atlantis", "this JDK does not know the time zone Atlantis"},
            {"Gate.order", "Gate.show", "it is one of io.github.seamline.replay.fixtures.Gate.show"},
        };
    }

    @Test(dataProvider = "damage")
    public void aDamagedFileIsRefusedWithTheCauseAndKept(String pattern, String replacement, String cause)
            throws IOException {
        order("tea");
        String damaged = text().replaceFirst(pattern, replacement);
        Files.writeString(file(), damaged);
        mode("update");

        assertThat(refusal(ORDER::replay), stringContainsInOrder(file().toString(), cause));
        assertThat(text(), is(damaged));
    }

    @Test
    public void aLegacyEncodingIsRefused() throws IOException {
        order("Grüße");
        Files.write(file(), text().getBytes(StandardCharsets.ISO_8859_1));

        assertThat(refusal(ORDER::replay), containsString("is not UTF-8 at line 9. Save it as UTF-8"));
    }

    @Test
    public void aFileThatIsCutAnywhereIsRefused() throws IOException {
        order("tea");
        Path file = file();
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length - 1; length += 7) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThat(refusal(ORDER::replay), matchesPattern(".* it is (empty|no recording|cut off).*"));
        }
    }

    /** Some edits leave a valid recording, but none may end in anything else than a result or a worded refusal. */
    @Test
    public void noEditOfALineCrashesAReplay() throws IOException {
        order("tea");
        Path file = file();
        List<String> lines = Files.readAllLines(file);
        List<UnaryOperator<String>> edits = List.of(
                line -> "",
                line -> line + "\n" + line,
                line -> "  " + line,
                line -> line.substring(0, line.length() * 3 / 4),
                line -> line.replaceFirst("#[0-9]+", "#1"),
                line -> line.replaceFirst(" = .*", " = null"),
                line -> line.replaceFirst(" = .*", " = 1.5d"));
        int noticed = 0;
        for (int at = 0; at < lines.size(); at++) {
            for (UnaryOperator<String> edit : edits) {
                List<String> edited = new ArrayList<>(lines);
                edited.set(at, edit.apply(lines.get(at)));
                Files.write(file, edited);
                try {
                    ORDER.replay();
                } catch (SeamlineException | AssertionError e) {
                    assertThat(e.getMessage(), containsString(file.toString()));
                    noticed++;
                }
            }
        }
        assertThat(noticed, is(greaterThan(3 * lines.size())));
    }

    @Test
    public void oneDamagedFileDoesNotHideADifferenceInAnother() throws IOException {
        order("tea");
        Files.writeString(file().resolveSibling("cut.rec"), text().substring(0, 200));
        Files.writeString(file().resolveSibling("other.rec"), text().replaceFirst("tea", "pot"));

        assertThat(
                difference(ORDER::replay),
                stringContainsInOrder("2 of 3 recordings", "cut.rec", "cut off", "\"other\"", "other arguments"));
    }

    @Test
    public void aFolderThatCannotBeWrittenFailsTheTestAndNotTheCode() throws IOException {
        System.setProperty(
                "seamline.recordingDir",
                Files.createFile(folder.resolve("a file")).toString());
        List<String> results = new ArrayList<>();

        String message = refusal(() -> record(ORDER, () -> results.add(new Gate(new Dao()).order("tea"))));

        assertThat(message, stringContainsInOrder("cannot be written", "seamline.recordingDir"));
        assertThat(results, contains("item 1103"));
    }

    /** Each thread has a scope of its own, and all replace one file while the others read it. */
    @Test
    public void aFileIsWholeWhileManyThreadsWriteIt() {
        Region take = region(Gate.class, "take");
        mode("update");
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Callable<Object>> writers = IntStream.range(0, 64)
                .mapToObj(number -> Executors.callable(() -> {
                    try (Scope scope = Seamline.open()) {
                        take.record("pass");
                        new Gate(new Dao(number)).take("x".repeat(200_000 + number));
                    }
                    take.replay("pass");
                }))
                .toList();

        printedBy(() -> {
            for (Future<Object> writer : threads.invokeAll(writers)) {
                writer.get();
            }
        });

        threads.shutdown();
        assertThat(files(), contains(file()));
    }

    @Test
    public void anUpdateGivesTheFileThatRecordingAgainWould() throws Exception {
        Program program = new Program("""
                static String user;
                @Service static class Audit { String log(Object what) { return user == null ? "" : "logged"; } }
                Audit audit = new Audit();
                Object run() {
                    Item item = dao.find(1);
                    // <A>
                    user = "ann";
                    String logged = audit.log(new StringReader("ann"));
                    item.count = 1;
                    // <B>
                    return logged;
                }
                """);
        Program changed = program.edited("ann", "bob", "count = 1", "count = 2");
        Function<Class<?>, Region> stretch = subject -> region(label(subject, "A"), label(subject, "B"));
        mode("update");
        record(stretch.apply(changed.subject()), changed::use);
        String recordedAgain = text();
        record(stretch.apply(program.subject()), program::use);

        printedBy(stretch.apply(changed.subject())::replay);

        assertThat(text(), is(recordedAgain));
    }

    @Test
    public void anUpdateKeepsWhatContainersAndComparedValuesNeed() throws Exception {
        Program program = new Program("""
                Object use() { return run("open", Set.of(1, 2, 3), new HashMap<>(64)); }
                Object run(String status, Set<Integer> fixed, Map<String, String> roomy) { return status == "open" ? 1 : 0; }
                """);
        record(program.region(), program::use);
        String recorded = text();
        mode("update");

        printedBy(program.edited("? 1", "? 2").region()::replay);

        assertThat(recorded, stringContainsInOrder("same \"open\"", "ImmutableCollections$SetN", "buckets = 64"));
        assertThat(text(), is(recorded.replace("$result = 1", "$result = 2")));
    }
}
