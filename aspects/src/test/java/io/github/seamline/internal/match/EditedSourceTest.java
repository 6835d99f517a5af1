package io.github.seamline.internal.match;

import static io.github.seamline.harness.Compiler.*;
import static io.github.seamline.internal.match.CompiledSample.ofClass;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.harness.Compiler;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** An edit of one operator or constant is noticed, and what compilers fold away is not taken for one. */
public class EditedSourceTest {
    private static final List<Compiler> COMPILERS = List.of(JAVAC, JAVAC_8, ECJ);

    /** A statement, a part of it, and what that is changed to after compiling. */
    private static final String[][] EDITS = {
        {"use(n + k);", "+", "-"},
        {"use(n * k);", "*", "/"},
        {"use(n % 7);", "%", "/"},
        {"use(n + k - n * 2);", "n + k - n", "n - k + n"},
        {"use(n << k);", "<<", ">>"},
        {"use(n & k);", "&", "|"},
        {"use(-n);", "-n", "n"},
        {"use(n);", "(n)", "(-n)"},
        {"n += k;", "+=", "-="},
        {"n += k;", "+=", "="},
        {"n += 2;", "+=", "-="},
        {"n++;", "++", "--"},
        {"use(rate * size);", "*", "+"},
        {"if (n < k) a();", "<", "<="},
        {"if (n < k) a();", "<", ">"},
        {"if (n < k) a();", "<", ">="},
        {"if (n == k) a();", "==", "!="},
        {"if (n == k) a();", "==", "<"},
        {"if (n > 0 && k > 0) a();", "&&", "||"},
        {"if (test()) a();", "(test", "(!test"},
        {"use(n < k);", "<", ">="},
        {"use(n == k);", "==", "!="},
        {"use(n > 0 && k > 0);", "&&", "||"},
        {"use(n > k ? n : k);", ">", "<="},
        {"use(n + 10);", "10", "11"},
        {"use(rate + 10);", "10", "11"},
        {"use(n * k + 10);", "10", "11"},
        {"if (n > 1) a();", "> 1", "> 0"},
        {"if (n > 0) a();", "> 0", "> 2"},
        {"use(5);", "5", "-5"},
        {"use(5);", "5", "0"},
        {"use(0.25);", "0.25", "0.26"},
        {"use(true);", "(true", "(false"},
        {"use('x');", "'x'", "'y'"},
        {"use(\"a b\");", "a b", "a c"},
        {"use(\"total \" + n);", "total", "sum"},
        {"use(test() ? 10 : 20);", "20", "21"},
    };

    private static final String[] FOLDED = {
        "use(2 * 3 + n);",
        "use(LIMIT * 2);",
        "use(LIMIT > 1 ? n + 1 : n - 1);",
        "n += -1;",
        "n -= LIMIT;",
        "n = n + 1;",
        "use(0 < n);",
        "use(n | 0);",
        "use(test() & false);",
        "use(test() == true);",
        "use(new int[] {0, 1});",
        "use(\"a\" + 1 + 'c' + n);",
        "use(\"\" + n);",
        "use(~n);",
        "use(-2147483648);",
        "use(0.1f);",
        "use((byte) 200);",
        "use(!(n < k));",
        "use(n + 1 > 0 && false);",
        "assert n + 1 > 0;",
        "if (n + 1 > k) {}",
    };

    private final Map<Compiler, CompiledSample> samples = new EnumMap<>(Compiler.class);

    @DataProvider
    public Object[][] edits() {
        return COMPILERS.stream()
                .flatMap(compiler -> IntStream.range(0, EDITS.length).mapToObj(i ->
                        new Object[] {compiler, i, EDITS[i][0], EDITS[i][0].replace(EDITS[i][1], EDITS[i][2])}))
                .toArray(Object[][]::new);
    }

    @DataProvider
    public Object[] compilers() {
        return COMPILERS.toArray();
    }

    @Test(dataProvider = "edits")
    public void anEditWithinALineIsNoticed(Compiler compiler, int index, String before, String after) {
        assertThat(
                sample(compiler)
                        .edited(method(index, before), method(index, after))
                        .complaints(),
                hasSize(1));
    }

    @Test(dataProvider = "compilers")
    public void anEditedConstantFieldIsNoticed(Compiler compiler) {
        assertThat(
                sample(compiler).edited("LIMIT = 40", "LIMIT = 41").complaints(),
                contains("the class has LIMIT = 40, and the source another value"));
    }

    @Test(dataProvider = "compilers")
    public void theSourceAsItWasCompiledFits(Compiler compiler) {
        assertThat(sample(compiler).complaints(), is(empty()));
        assertThat(compile(compiler, List.of(FOLDED)).complaints(), is(empty()));
    }

    private CompiledSample sample(Compiler compiler) {
        return samples.computeIfAbsent(
                compiler,
                key -> compile(key, Arrays.stream(EDITS).map(edit -> edit[0]).toList()));
    }

    private static CompiledSample compile(Compiler compiler, List<String> statements) {
        return ofClass(
                compiler,
                "static final int LIMIT = 40;\nint rate, size;\n"
                        + IntStream.range(0, statements.size())
                                .mapToObj(i -> method(i, statements.get(i)))
                                .collect(Collectors.joining()));
    }

    private static String method(int index, String statement) {
        return "void m" + index + "(int n, int k) {\n" + statement + "\nuse(n);\n}\n";
    }
}
