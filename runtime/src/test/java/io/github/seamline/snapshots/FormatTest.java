package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;

import io.github.seamline.Capture;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.state.Literals;
import io.github.seamline.snapshots.fixtures.Samples;
import io.github.seamline.snapshots.fixtures.Shop;
import io.github.seamline.snapshots.fixtures.Shop.Order;
import io.github.seamline.snapshots.fixtures.Shop.Pair;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The text of format 2. The sample files of each format are kept for ever, and every release must go on matching them. */
public class FormatTest extends SnapshotFolder {
    static final Path SAMPLES = Path.of("src", "test", "resources", "snapshots", "format-2");

    /** Returns the lines of a text, without the settings, which say whether they are this machine's default. */
    static List<String> portableLines(String text) {
        return text.lines()
                .filter(line -> !line.matches("value\\[\\d+]\\.(kind|weeks|zone) = .*"))
                .toList();
    }

    @DataProvider
    Object[] samples() {
        return Samples.all().keySet().toArray();
    }

    @Test(dataProvider = "samples")
    public void writesTheSampleFile(String name) throws IOException {
        assertThat(
                portableLines(textOf(Samples.all().get(name))),
                is(portableLines(Files.readString(SAMPLES.resolve(name + ".snap")))));
    }

    @Test(dataProvider = "samples")
    public void readsTheSampleFile(String name) throws IOException {
        // Equal bytes would match without being read.
        for (Path folder : List.of(SAMPLES, SAMPLES.resolveSibling("format-1"))) {
            store(name, (Files.readString(folder.resolve(name + ".snap")) + "\n").getBytes(StandardCharsets.UTF_8));

            printed(() -> assertThat(Samples.all().get(name), snapshot(name)));
            assertThat(hit("other", 1), not(snapshot(name)));
        }
    }

    @Test
    public void aCaptureIsOneValueALineUnderItsFullPath() {
        assertThat(textOf(hit(hit("order", new Order("Ada", "12.50"), "n", 10), "n", 11)), is("""
                # seamline snapshot, format 2
                # hit 1
                n = 10
                order = new io.github.seamline.snapshots.fixtures.Shop$Order
                order.created = 0L
                order.customer = "Ada"
                order.lines = list
                order.lines[0] = new io.github.seamline.snapshots.fixtures.Shop$Line
                order.lines[0].order = same as order
                order.lines[0].price = 12.50
                order.status = io.github.seamline.snapshots.fixtures.Shop$Status.OPEN
                # hit 2
                n = 11
                # end
                """));
    }

    @Test
    public void differentValuesNeverGiveTheSameText() {
        List<Object> values = new ArrayList<>(Samples.literals());
        values.addAll(List.of(List.of(), Set.of(), Map.of(), new int[0], new long[0], new Object[0], Optional.empty()));
        Set<String> texts = new HashSet<>();
        values.forEach(value -> texts.add(textOf(value)));
        assertThat(texts, hasSize(values.size()));
    }

    @Test
    public void everyFloatingPointNumberReadsBackAsItself() {
        Random random = new Random(3);
        double[] numbers = random.longs(3000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        double[] read = textOf(numbers)
                .lines()
                .filter(line -> line.startsWith("value["))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf('=') + 2)))
                .toArray();
        assertThat(read, is(numbers));
    }

    @Test
    public void aDoubleWithFewDecimalsHasTheDigitsThatItWasWrittenWith() {
        Random random = new Random(4);
        List<BigDecimal> decimals = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            decimals.add(BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(10)));
        }
        List<Double> doubles = decimals.stream().map(BigDecimal::doubleValue).toList();

        List<String> shown = textOf(doubles)
                .lines()
                .filter(line -> line.startsWith("value["))
                .map(line -> line.substring(line.indexOf('=') + 2))
                .toList();

        assertThat(shown, is(doubles.stream().map(Literals::of).toList()));
    }

    @Test
    public void aLargeSetOfIdsIsSortedByNumber() {
        Set<Integer> ids = new HashSet<>(List.of(Integer.MIN_VALUE, Integer.MAX_VALUE, 0));
        new Random(6).ints(2000).forEach(ids::add);

        assertThat(textOf(ids), is(textOf(List.copyOf(new TreeSet<>(ids))).replace("= list", "= set")));
    }

    @Test
    public void theClassOfAJdkContainerDoesNotShow() {
        assertThat(textOf(new LinkedList<>(List.of(1))), is(textOf(Collections.unmodifiableList(Arrays.asList(1)))));
        assertThat(textOf(new TreeSet<>(Set.of(1, 2))), is(textOf(new LinkedHashSet<>(List.of(2, 1)))));
    }

    @Test
    public void sharingAndDepthKeepTheTextLinear() {
        Object diamonds = 1;
        for (int i = 0; i < 100; i++) {
            diamonds = new Pair(diamonds, diamonds);
        }
        assertThat(textOf(diamonds).length(), lessThan(100_000));
        assertThat(
                textOf(Shop.chain(10_000, 0)).length(),
                lessThan(11 * textOf(Shop.chain(1_000, 0)).length()));
    }

    private static Object[] saved(String how, Function<String, byte[]> save) {
        return new Object[] {how, save};
    }

    private static Object[] edited(String how, Function<String, String> edit) {
        return saved(how, text -> edit.apply(text).getBytes(StandardCharsets.UTF_8));
    }

    @DataProvider
    Object[][] harmlessChanges() {
        return new Object[][] {
            edited("CRLF", text -> text.replace("\n", "\r\n")),
            edited("CR", text -> text.replace("\n", "\r")),
            edited("byte-order mark", text -> "\ufeff" + text),
            edited("no last line end", String::strip),
            edited("space and blank lines", text -> text.replace("\n", " \t\n\n  ")),
            saved("UTF-16 with a mark", text -> text.getBytes(StandardCharsets.UTF_16)),
            saved("UTF-16LE", text -> text.getBytes(StandardCharsets.UTF_16LE))
        };
    }

    @Test(dataProvider = "harmlessChanges")
    public void howAFileWasSavedChangesNothing(String how, Function<String, byte[]> save) throws IOException {
        store("saved", save.apply(textOf(new Order("Zoë ", "1.00"))));
        assertThat(how, new Order("Zoë ", "1.00"), snapshot("saved"));
        assertThat(failure(new Order("Zoë", "1.00"), snapshot("saved")), containsString("1 value differs"));
    }

    @DataProvider
    Object[][] damage() {
        return new Object[][] {
            edited("is empty", text -> ""),
            edited("has format 3, which is newer than format 2", text -> text.replace("format 2", "format 3")),
            edited(
                    "has a merge marker at line 3",
                    text -> text.replace("value.created", "<<<<<<< HEAD\nvalue.created")),
            edited("line 1, \"hello\", should be '# seamline snapshot, format 2'", text -> "hello\n" + text),
            edited("cut off after line 9", text -> text.replace("# end\n", "")),
            edited("line 11, \"x = 1\", follows '# end'", text -> text + "x = 1\n"),
            edited("line 3, \"value.created\", is not 'path = value'", text -> text.replace(" = 0L", "")),
            edited("has a quote that is not closed", text -> text.replace("ë\"", "")),
            edited("repeats a path", text -> text.replace("0L\n", "0L\nvalue.created = 1L\n")),
            edited("line 7 refers to a path that is not there", text -> text.replace("same as value", "same as x")),
            edited("line 3 holds a control character", text -> text.replace("0L", "\0\0")),
            edited("\"# hit 1\", is out of place", text -> text.replace("# end", "# hit 1\n# end")),
            saved("is not UTF-8 at line 4", text -> text.getBytes(StandardCharsets.ISO_8859_1))
        };
    }

    @Test(dataProvider = "damage")
    public void aDamagedFileIsRefusedAndKeptUntilAnUpdate(String message, Function<String, byte[]> save)
            throws IOException {
        Order order = new Order("Zoë", "1.00");
        String sound = textOf(order);
        byte[] damaged = save.apply(sound);
        store("damaged", damaged);

        assertThat(
                refusal(() -> snapshot("damaged").matches(order)),
                allOf(containsString("damaged.snap "), containsString(message), containsString("snapshots=update")));
        assertThat(Files.readAllBytes(file("damaged")), is(damaged));

        mode("update");
        printed(() -> assertThat(order, snapshot("damaged")));
        assertThat(Files.readString(file("damaged")), is(sound));
    }

    @Test
    public void noSingleDamagedByteCrashesTheReaderOrGoesUnseen() throws IOException {
        Random random = new Random(5);
        Capture capture = hit(hit("chain", Shop.chain(40, "x"), "order", new Order("Ada", "1.00")), "m", Map.of(1, 2));
        byte[] sound = textOf(capture).getBytes(StandardCharsets.UTF_8);
        String replacements = "\"'\\[]#@=.x0";
        for (int i = 0; i < 600; i++) {
            byte[] damaged = sound.clone();
            int at = random.nextInt(sound.length);
            damaged[at] = (byte) replacements.charAt(random.nextInt(replacements.length()));
            store("damaged", damaged);
            try {
                assertThat("byte " + at, not(snapshot("damaged")).matches(capture), is(damaged[at] != sound[at]));
            } catch (SeamlineException e) {
                assertThat(e.getMessage(), containsString("It has been left as it is"));
            }
        }
    }
}
